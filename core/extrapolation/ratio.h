#pragma once

#include "core/extrapolation/level.h"
#include "core/extrapolation/sequence.h"
#include "core/kernels/differences.h"
#include "core/kernels/vector_algebra.h"
#include "core/methods/iteration_map.h"

#include <array>

namespace aitken {

/// The last two differences of a sequence, d = y₁ − y₀ and d′ = y₂ − y₁, compared.
template <class T>
struct Differences {
    T projection;     ///< ⟨d′, d⟩ / ⟨d, d⟩
    T normRatio;      ///< ‖d′‖ / ‖d‖, with the sign of ⟨d′, d⟩
    double olderNorm; ///< ‖d‖
};

/// ⟨d, d⟩, ⟨d′, d⟩ and ⟨d′, d′⟩ for the newest three terms, each difference passed through `scaled` first.
template <class T, class Scale>
std::array<Precise<T>, 3> differenceProducts(const Sequence<T>& y, Scale scaled) {
    using P = Precise<T>;
    std::array<P, 3> sums{P(0), P(0), P(0)};
    for (int i = 0; i < sizeOf(y[0]); ++i) {
        const P older = scaled(P(y[1][i] - y[2][i]), 0);
        const P newer = scaled(P(y[0][i] - y[1][i]), 1);
        sums[0] += older * older;
        sums[1] += older * newer;
        sums[2] += newer * newer;
    }
    return sums;
}

/// Whether ⟨d, d⟩ is so far from the ends of the range that `compareDifferences` will not read the oldest
/// term again.
template <class P>
bool isModerate(const P& olderSquared, double bound = 1e100) {
    return olderSquared > 1 / bound && olderSquared < bound;
}

/// From the unscaled `differenceProducts`. The ratios are not finite if d = 0.
template <class T>
Differences<T> compareDifferences(const Sequence<T>& y, std::array<Precise<T>, 3> sums) {
    using P = Precise<T>;
    std::array<P, 2> scale{P(1), P(1)};
    if (isModerate(sums[0]) && !isSafeSumOfSquares(sums[2])) {
        const P size = distance(y[0], y[1]) / sqrt(sums[0]);
        return {static_cast<T>(sums[1] / sums[0]), static_cast<T>(sums[1] < 0 ? -size : size),
                static_cast<double>(sqrt(sums[0]))};
    }
    if (!isSafeSumOfSquares(sums[0]) || !isSafeSumOfSquares(sums[2])) {
        scale = {distance(y[1], y[2]), distance(y[0], y[1])};
        sums = differenceProducts(
            y, [&](const P& value, int which) { return scale[which] == 0 ? value : value / scale[which]; });
    }
    const P growth = scale[1] / scale[0];
    const P size = sqrt(sums[2] / sums[0]) * growth;
    return {static_cast<T>(sums[1] / sums[0] * growth), static_cast<T>(sums[1] < 0 ? -size : size),
            static_cast<double>(sqrt(sums[0]) * scale[0])};
}

/// The end of a task that sums the products of a sequence's last differences. ⟨d′, d′⟩ gives the newest
/// term's change too.
inline kernels::Follower::Finish productKeeper(Sequence<double>& y) {
    y.newest().products.emplace();
    return [&y](const kernels::Follower::Sums& sums) {
        y.newest().products = sums;
        if (std::optional<StepNorms>& norms = y.newest().norms)
            norms->change = isSafeSumOfSquares(sums[2]) ? sqrt(sums[2]) : distance(y[0], y[1]);
    };
}

inline kernels::Follower::Task productsTask(const Sequence<double>& y, kernels::Follower::Finish finish) {
    return {0,
            [&](kernels::Range rows) {
                return kernels::differenceProductsOf(rows, {y[2], y[1], y[0]});
            },
            std::move(finish)};
}

/// Has the follower of a sequence's newest term sum those products, where that applies.
template <class T>
void compareWith(kernels::Follower& follower, Sequence<T>& y) {
    if constexpr (std::is_same_v<T, double>) {
        if (y.length() > 2 && isTuned<T>(sizeOf(y[0])))
            follower.add(productsTask(y, productKeeper(y)));
    }
}

/// Has it take the term's norms. This comes after any comparison, which spares it the change.
template <class T>
void measureWith(kernels::Follower& follower, const IterationMap<T>& map, Sequence<T>& y) {
    if (auto& term = y.newest(); y.length() > 1)
        map.measureWith(follower, term.x, term.products ? nullptr : &y[1], term.norms);
}

/// Needs three terms.
template <class T>
Differences<T> compareDifferences(const Sequence<T>& y) {
    if constexpr (std::is_same_v<T, double>) {
        std::optional<kernels::Follower::Sums> sums = y.newest().products;
        if (!sums && isTuned<T>(sizeOf(y[0])))
            kernels::Follower(productsTask(y, [&](const auto& totals) {
                sums = totals;
            })).catchUp(sizeOf(y[0]));
        if (sums)
            return compareDifferences(y, {(*sums)[0], (*sums)[1], (*sums)[2]});
    }
    return compareDifferences(y, differenceProducts(y, [](const Precise<T>& value, int) { return value; }));
}

/// A ratio is noise when the rounding errors of the three terms could move it by more than 2 %
/// (or by 0.002, for a ratio near zero).
template <class T>
Ratio judgeRatio(double ratio, double olderNorm, const Sequence<T>& y) {
    if (!isfinite(ratio))
        return {};
    const double doubt = std::hypot(y.noise(0), (1 + ratio) * y.noise(1), ratio * y.noise(2)) / olderNorm;
    return {ratio, !(doubt <= 0.02 * std::max(abs(ratio), 0.1))};
}

/// The rounding error of y₀ + d / (1 − λ) when λ is measured from the same three terms: the result's
/// derivatives by y₂, y₁ and y₀ are 1, −2λ and λ², over (1 − λ)².
template <class T>
double extrapolatedNoise(double ratio, const Sequence<T>& y) {
    const double gain = 1 / (1 - ratio);
    const double noise = std::hypot(gain * gain * y.noise(0), 2 * ratio * gain * gain * y.noise(1),
                                    ratio * gain * ratio * gain * y.noise(2));
    return isfinite(noise) ? noise : y.noise(0);
}

} // namespace aitken

#include "core/run/ratio_limits.h"

#include "core/run/setting_rules.h"

#include <algorithm>

namespace aitken {
namespace {

constexpr int maxModes = 16;

/// A geometric term c·vᵏ of the error.
struct Mode {
    Complex value;
    std::map<int, int> powers;
    bool isEstimate = false;

    RatioLimit asLimit() const { return {value.real(), powers, isEstimate}; }
};

bool isSame(Complex a, Complex b) {
    return std::abs(a - b) <= 1e-9 * std::abs(a);
}

/// The largest of the distinct nonzero eigenvalues.
std::vector<Mode> modesOf(const Spectrum& spectrum) {
    std::vector<Mode> modes;
    for (int k = 0; k < sizeOf(spectrum.eigenvalues) && sizeOf(modes) < maxModes; ++k) {
        const Eigenvalue& eigenvalue = spectrum.eigenvalues[k];
        if (std::abs(eigenvalue.value) > 0 &&
            (modes.empty() || !isSame(modes.back().value, eigenvalue.value)))
            modes.push_back({eigenvalue.value, {{k, 1}}, eigenvalue.isEstimate});
    }
    return modes;
}

/// a · b / d.
Mode product(Mode a, const Mode& b, const Mode& d) {
    a.value *= b.value / d.value;
    a.isEstimate = a.isEstimate || b.isEstimate || d.isEstimate;
    for (const auto& [index, power] : b.powers)
        a.powers[index] += power;
    for (const auto& [index, power] : d.powers)
        a.powers[index] -= power;
    std::erase_if(a.powers, [](const auto& entry) { return entry.second == 0; });
    return a;
}

/// Aitken's formula is a quotient. It cancels the dominant mode d, and expanding its denominator multiplies
/// the other modes by any number of factors (mode / d).
std::vector<Mode> afterExtrapolation(const std::vector<Mode>& modes) {
    // Few of the products are ever taken, so each is made only then.
    struct Pending {
        double size = 0;
        int mode = 0;
        int earlier = -1; ///< the result that it multiplies, if any
    };
    std::vector<Pending> pending;
    std::vector<Mode> result;
    const auto addEach = [&](double factor) {
        for (int mode = 1; mode < sizeOf(modes); ++mode)
            pending.push_back({factor * std::abs(modes[mode].value), mode, sizeOf(result) - 1});
    };
    addEach(1);
    while (!pending.empty() && sizeOf(result) < maxModes) {
        const auto largest = std::ranges::max_element(pending, {}, &Pending::size);
        Mode next = largest->earlier < 0
                        ? modes[largest->mode]
                        : product(result[largest->earlier], modes[largest->mode], modes.front());
        pending.erase(largest);
        if (std::ranges::any_of(result, [&](const Mode& mode) { return isSame(mode.value, next.value); }))
            continue;
        result.push_back(std::move(next));
        addEach(std::abs(result.back().value / modes.front().value));
    }
    return result;
}

/// How far apart two ratios are: as a fraction of the second, or near 1 of its distance from 1.
double gapBetween(double ratio, double limit) {
    return std::abs(ratio - limit) /
           std::min(std::abs(limit), std::max(5 * std::abs(1 - std::abs(limit)), 1e-9));
}

/// The last trustworthy ratio of an order that is close to the one before it.
std::optional<double> settledRatio(const History& history, int order) {
    for (int sweep = history.lastSweep(); sweep >= history.stride(); --sweep) {
        const Ratio ratio = ratioPerSweep(history, sweep, order);
        const Ratio before = ratioPerSweep(history, sweep - history.stride(), order);
        if (!ratio.isNoise && !before.isNoise && gapBetween(before.value, ratio.value) <= 0.02)
            return ratio.value;
    }
    return std::nullopt;
}

/// An even stride cannot tell −λ from λ.
Spectrum seenThrough(int stride, Spectrum spectrum) {
    for (Eigenvalue& eigenvalue : spectrum.eigenvalues)
        if (stride % 2 == 0 && eigenvalue.value.imag() == 0)
            eigenvalue.value = std::abs(eigenvalue.value);
    return spectrum;
}

} // namespace

std::vector<RatioLimit> predictRunningLimits(const Spectrum& spectrum, int orders) {
    std::vector<RatioLimit> limits;
    for (std::vector<Mode> modes = modesOf(spectrum); !modes.empty() && sizeOf(limits) < orders;
         modes = sizeOf(limits) < orders ? afterExtrapolation(modes) : modes) {
        if (modes.size() > 1 && isSame(std::abs(modes[0].value), std::abs(modes[1].value)))
            break;
        limits.push_back(modes.front().asLimit());
    }
    return limits;
}

std::vector<RatioLimit> findRatioLimits(const Run& run, const Spectrum& given, int atLeast) {
    const Spectrum spectrum = seenThrough(run.history.stride(), given);
    const int orders = run.history.orderCount() - 1;
    std::vector<RatioLimit> candidates;
    int leading = 0;
    const std::vector<Mode> modes = modesOf(spectrum);
    for (int k = 0; k < sizeOf(modes); ++k) {
        if (modes[k].value.imag() == 0) {
            candidates.push_back(modes[k].asLimit());
            candidates.back().isModulus =
                given.eigenvalues[modes[k].powers.begin()->first].value != modes[k].value;
            leading += static_cast<int>(k < std::max(orders, atLeast));
        }
    }
    if (acceleratorOf(run.settings).usesRatio)
        std::ranges::copy_if(predictRunningLimits(spectrum, orders), std::back_inserter(candidates),
                             &RatioLimit::isGhost);

    for (int order = orders; order >= 1 && !candidates.empty(); --order) {
        if (const auto settled = settledRatio(run.history, order)) {
            const auto gap = [&](const RatioLimit& limit) { return gapBetween(*settled, limit.value); };
            if (const auto nearest = std::ranges::min_element(candidates, {}, gap); gap(*nearest) <= 0.03)
                nearest->order = order;
        }
    }
    candidates.erase(std::remove_if(candidates.begin() + leading, candidates.end(),
                                    [](const RatioLimit& limit) { return !limit.order; }),
                     candidates.end());
    return candidates;
}

double perSweep(double ratio, int stride) {
    if (stride == 1)
        return ratio;
    return ratio < 0 && stride % 2 == 0 ? noValue
                                        : std::copysign(std::pow(std::abs(ratio), 1.0 / stride), ratio);
}

Ratio ratioPerSweep(const History& history, int sweep, int order) {
    const Ratio& ratio = history.sample(sweep, order).ratio;
    return history.isFresh(sweep, order) ? Ratio{perSweep(ratio.value, history.stride()), ratio.isNoise}
                                         : Ratio();
}

Ratio changeRatio(const Run& run, int sweep) {
    if (sweep < 2)
        return {};
    return {run.history.sample(sweep, 0).change / run.history.sample(sweep - 1, 0).change,
            run.relativeResidual(sweep) < 1000 * roundoffOf(run.settings.precision)};
}

std::optional<int> firstNoisyOrder(const Run& run) {
    for (int order = 1; order < run.history.orderCount(); ++order)
        if (run.history.sample(run.sweeps(), order).ratio.isNoise)
            return order;
    return std::nullopt;
}

} // namespace aitken

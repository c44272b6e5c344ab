#include "core/kinds/equation/root.h"

#include <utility>

namespace aitken {
namespace {

bool isLostInRounding(const RootValues<Wide>& f, const Wide& x, const Wide& value) {
    return abs(value) <= 1000 * Wide(f.rounding(x));
}

/// The secant method on f/f′, of which every root of f is a simple zero.
std::optional<Wide> zeroOfCorrection(const RootValues<Wide>& f, double guess) {
    const double reach = std::max(std::abs(guess), 1.0);
    Wide x = guess;
    Wide before = x;
    Wide last = 0;
    for (int step = 0; step < 40 && abs(x) < 1e4 * reach; ++step) {
        const Wide value = f(x);
        if (!isfinite(value) && step > 0) { // beyond the edge of the domain, where a root may lie
            if (abs(x) < 1e-12 * abs(before) && f(Wide(0)) == 0)
                return Wide(0);
            x = (x + before) / 2;
            continue;
        }
        if (isLostInRounding(f, x, value))
            return x;
        const Wide correction = value / f.slope(x);
        const Wide move = step == 0 ? correction : correction * (x - before) / (correction - last);
        if (!isfinite(move))
            break;
        if (abs(move) <= 1e-96 * (abs(x) > 1e-96 ? abs(x) : Wide(1)))
            return x - move;
        before = std::exchange(x, x - move);
        last = correction;
    }
    return std::nullopt;
}

/// The power of the distance by which |f| grows on one side. NaN outside the domain, and 0 within rounding.
double powerBeside(const RootValues<Wide>& f, const Wide& x, double distance) {
    const Wide near = f(x + distance);
    if (!isfinite(near))
        return noValue;
    const auto growth = static_cast<double>(f(x + 2 * distance) / near);
    return isLostInRounding(f, x + distance, near) || !(growth > 0) ? 0 : std::log2(growth);
}

} // namespace

std::optional<Root> findRoot(const RootFunction& function, double guess) {
    const RootValues<Wide> f(function);
    const std::optional<Wide> x = std::isfinite(guess) ? zeroOfCorrection(f, guess) : std::nullopt;
    if (!x)
        return std::nullopt;
    const double size = static_cast<double>(abs(*x));
    // Rounding blurs a root of multiplicity m over 100/m digits, so the distance grows until f stands clear
    // of it.
    for (const double share : {1e-92, 1e-45, 1e-28, 1e-20, 1e-14, 1e-9}) {
        const double distance = share * (size > share ? size : 1);
        const double right = powerBeside(f, *x, distance);
        const double left = powerBeside(f, *x, -distance);
        if (const double power = std::fmin(left, right);
            power > 0.05 && std::isfinite(power) && !(std::abs(left - right) > 0.02))
            return Root{size > distance ? *x : Wide(0), distance,
                        std::abs(power - std::round(power)) < 0.02 ? std::round(power) : power};
    }
    return std::nullopt;
}

std::optional<double> findOtherSign(const RootFunction& function, double from) {
    const RootValues<double> f(function);
    const double sign = f(from) < 0 ? -1 : 1;
    for (const double distance : {1.0, 2.0, 3.0, 0.5, 0.1, 5.0, 10.0, 20.0, 100.0, 1e3, 1e4, 1e6})
        for (const double x : {from + distance, from - distance})
            if (const double value = sign * f(x); value <= 0 && std::isfinite(value))
                return x;
    return std::nullopt;
}

} // namespace aitken

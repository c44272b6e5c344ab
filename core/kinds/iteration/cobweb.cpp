#include "core/kinds/iteration/cobweb.h"

#include "core/kinds/iteration/typed_sweep.h"
#include "core/run/setting_rules.h"

#include <algorithm>

namespace aitken {

double Cobweb::g(double x) const {
    const FixedPointMap& map = *run_.setup.source.iteration()->map;
    return map.rules[0].formula(map.withConstants({x}));
}

double Cobweb::swept(double x) const {
    Vector next{x};
    sweepTyped(*run_.setup.source.iteration()->map, run_.settings, next);
    return next[0];
}

double Cobweb::origin(int sweep) const {
    return at(sweep - 1, run_.history.record(sweep - 1).endsCycle ? run_.history.orderCount() - 1 : 0);
}

std::array<Point, 3> Cobweb::corners(int sweep) const {
    const double from = origin(sweep);
    return {{{from, from}, {from, swept(from)}, {at(sweep), at(sweep)}}};
}

std::vector<Point> Cobweb::secant(int sweep) const {
    if (!acceleratorOf(run_.settings).isLadder || run_.history.stride() > 1 || sweep < 2 ||
        std::isnan(at(sweep, 1)) ||
        (!acceleratorOf(run_.settings).usesRatio && run_.settings.acceleration != Acceleration::Shanks))
        return {};
    std::vector<Point> points{corners(sweep - 1)[1], corners(sweep)[1], {at(sweep, 1), at(sweep, 1)}};
    std::ranges::sort(points, {}, &Point::x);
    return points;
}

Interval Cobweb::frame(const Vector& fixedPoint) const {
    constexpr double runaway = 8;
    Interval range{at(0), at(0)};
    const auto include = [&](double x) { range = {std::min(range.lower, x), std::max(range.upper, x)}; };
    for (const double x : {fixedPoint.empty() ? noValue : fixedPoint[0], swept(at(0))})
        if (std::abs(x) < 1e150)
            include(x);
    const double reach = runaway * range.length();
    for (int sweep = 1; sweep <= std::min(run_.sweeps(), 500) && std::abs(at(sweep) - at(0)) <= reach;
         ++sweep)
        include(at(sweep));
    const double room =
        range.length() > 1e-9 * std::abs(at(0)) ? 0.25 * range.length() : std::max(std::abs(at(0)) / 2, 1.0);
    return {range.lower - room, range.upper + room};
}

} // namespace aitken

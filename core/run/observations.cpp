#include "core/run/observations.h"

#include "core/run/setting_rules.h"

namespace aitken {

double observedOrder(const Run& run, int order) {
    const History& history = run.history;
    const bool byCycle = restarts(run.settings);
    const double floor = 1e3 * roundoffOf(run.settings.precision) * run.residualScale;
    Vector errors;
    for (int sweep = 0; sweep <= run.sweeps(); ++sweep) {
        if (byCycle ? sweep > 0 && !history.record(sweep).endsCycle : !history.isFresh(sweep, order))
            continue;
        const double error = history.sample(sweep, byCycle && sweep == 0 ? 0 : order).error;
        if (error <= floor || (history.sample(sweep, order).ratio.isNoise && !byCycle))
            break;
        if (!std::isnan(error))
            errors.push_back(error);
    }
    if (errors.size() < 3 || infoOf(run.settings.method).isErratic ||
        !(errors.back() < 1e-3 * errors.front()))
        return noValue;
    // Of three errors, the last of which is so many from the end.
    const auto orderOver = [&](int gap, int back = 0) {
        const auto ago = [&](int count) { return errors[sizeOf(errors) - 1 - back - count * gap]; };
        return ago(0) < ago(1) && ago(1) < ago(2)
                   ? std::pow(std::log(ago(0) / ago(1)) / std::log(ago(1) / ago(2)), 1.0 / gap)
                   : noValue;
    };
    // A fast method shows its order only in its last few steps, however long it wandered before them.
    if (errors.back() < 1e-2 * errors.end()[-2] && orderOver(1) > 1.3 &&
        (errors.size() == 3 || orderOver(1, 1) > 1.2))
        return orderOver(1);
    // Otherwise several steps at a time, since the errors of several unknowns may rise and fall.
    return orderOver(std::max(sizeOf(errors) / 4, 1));
}

bool keepsItsSize(const Run& run) {
    const auto rangeBefore = [&](int end) {
        Interval range{HUGE_VAL, 0};
        for (int sweep = end - run.sweeps() / 4; sweep < end; ++sweep) {
            const double residual = run.history.sample(sweep, 0).residual;
            range = {std::min(range.lower, residual), std::max(range.upper, residual)};
        }
        return range;
    };
    const Interval earlier = rangeBefore(run.sweeps() / 2);
    const Interval later = rangeBefore(run.sweeps());
    return std::max(earlier.lower, later.lower) <= (1 + 1e-9) * std::min(earlier.upper, later.upper) &&
           (std::abs(later.upper / earlier.upper - 1) < 0.25 ||
            std::abs(later.lower / earlier.lower - 1) < 0.01);
}

std::optional<int> periodOf(const Run& run) {
    constexpr int longest = 64;
    const int size = run.iteration().size();
    const auto repeatsAfter = [&](int period, double tolerance) {
        for (int sweep = run.sweeps(); sweep > run.sweeps() - period; --sweep)
            for (int slot = 0; slot < size; ++slot)
                if (!(std::abs(run.history.trace(sweep, 0, slot).value -
                               run.history.trace(sweep - period, 0, slot).value) <= tolerance))
                    return false;
        return true;
    };
    if (sizeOf(run.history.traced()) < size || run.sweeps() < 3)
        return std::nullopt;
    const double step = run.history.sample(run.sweeps(), 0).change;
    for (int period = 2;
         step > 1e-8 * run.residualScale && period <= longest && 2 * period <= run.sweeps() + 1; ++period)
        if (repeatsAfter(period, 1e-7 * step))
            return period;
    return std::nullopt;
}

} // namespace aitken

#include "core/run/mode_history.h"

#include "core/kernels/vector_algebra.h"
#include "core/run/replay.h"

namespace aitken {

ModeHistory followModes(const Run& run, const Cancellation& cancellation) {
    const Analysis& analysis = run.setup.analysis();
    if (analysis.size() > maxModeSize)
        return {.hasSolution = true, .found = {.limit = ErrorModes::Limit::TooLarge}};
    const Reference& solution = analysis.reference(cancellation);
    if (solution.x.empty() || solution.singular)
        return {};
    ModeHistory history{true, findModes(analysis, run.settings,
                                        difference(startVector(run.setup.start, analysis.size()), solution.x),
                                        cancellation)};
    if (history.found.modes.empty())
        return history;

    // The modes are measured in frames of doubles, whatever the run's precision.
    const double roundoff =
        std::max({roundoffOf(run.settings.precision), unitRoundoff<double>, solution.doubt / 8});
    const int stride = run.history.stride();
    const int interval = run.sweeps() <= maxModeRows ? 1 : stride * (run.sweeps() / stride / maxModeRows + 1);
    Replay replay;
    for (int sweep = 0; sweep <= run.sweeps(); sweep += interval) {
        const auto frame = replay.frameAt(run, sweep, cancellation);
        ModeHistory::Row row{sweep,
                             {history.found.modes.size(), Vector(frame->orders.size(), noValue)},
                             2 * roundoff * std::max(norm(frame->orders[0]), norm(solution.x))};
        for (int order = 0; order < sizeOf(frame->orders); ++order) {
            if (frame->orders[order].empty() || (interval == 1 && !run.history.isFresh(sweep, order)))
                continue;
            const Vector error = difference(frame->orders[order], solution.x);
            for (int mode = 0; mode < sizeOf(row.sizes); ++mode)
                row.sizes[mode][order] = history.found.modes[mode].sizeIn(error);
        }
        history.rows.push_back(std::move(row));
    }
    return history;
}

} // namespace aitken

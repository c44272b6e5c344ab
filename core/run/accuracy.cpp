#include "core/run/accuracy.h"

#include "core/base/invariant.h"
#include "core/kernels/chosen_norm.h"

namespace aitken {

Accuracy measureAccuracy(const Run& run, const Cancellation& cancellation) {
    AITKEN_INVARIANT(run.outcome && run.last);
    if (run.accuracy)
        return *run.accuracy;
    const Settings& settings = run.settings;
    const Vector& x = run.last->answer();
    Accuracy accuracy = run.iteration().check(
        {x, run.last->wideAnswer, run.setup.start, settings, run.sweeps(), run.measuresError()},
        cancellation);
    if (run.converged() && settings.stopRule != StopRule::Residual) {
        const double unit = settings.stopRule == StopRule::Change ? 1 : norm(x, settings.vectorNorm);
        const double promised =
            settings.tolerance * unit / (settings.stopRule == StopRule::Percent ? 100 : 1);
        accuracy.stoppedEarly = accuracy.error > 5 * promised && accuracy.error > 1e-13 * norm(x);
    }
    return accuracy;
}

} // namespace aitken

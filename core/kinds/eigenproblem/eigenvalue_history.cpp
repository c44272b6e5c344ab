#include "core/kinds/eigenproblem/eigenvalue_history.h"

#include "core/kinds/eigenproblem/eigen_iteration.h"
#include "core/kinds/sequence/sequence_iteration.h"
#include "core/problem/typed_sequence.h"
#include "core/run/replay.h"
#include "core/run/setting_rules.h"

namespace aitken {
namespace {

void climbLadderOfEigenvalues(const Run& run, Estimates& history, const Cancellation& cancellation) {
    const Vector& plain = history.orders[0];
    const auto terms =
        std::make_shared<const SequenceRule>(SequenceRule{.listed = {plain.begin() + 1, plain.end()}});
    const Settings settings{.method = MethodKind::Terms,
                            .acceleration = run.settings.acceleration,
                            .order = run.settings.order,
                            .stride = run.settings.stride};
    const Run ladder = solve({makeSequenceIteration(terms), {.value = plain[1]}}, settings,
                             {.keep = Keep::Nothing, .traced = {0}}, cancellation);
    for (int order = 1; order < sizeOf(history.orders); ++order)
        for (int sweep = 0; sweep <= ladder.sweeps(); ++sweep)
            history.orders[order][sweep + 1] = ladder.history.trace(sweep, order, 0).value;
}

} // namespace

std::shared_ptr<const Estimates> followEigenvalue(const Run& run, const Cancellation& cancellation) {
    const SparseMatrix& a = run.setup.source.sheet()->a;
    const PowerStep<double> step = powerStepOf(run.iteration(), run.settings);
    const Acceleration acceleration = run.settings.acceleration;
    const bool hasOwnLadder = !feedsBack(run.settings) &&
                              (acceleration == Acceleration::Aitken || acceleration == Acceleration::Shanks);
    const bool takesPlainSteps = acceleration == Acceleration::None || infoOf(acceleration).isLadder;
    Estimates history{std::vector(run.history.orderCount(), Vector(run.sweeps() + 1, noValue))};
    Replay replay;
    for (int sweep = 0; sweep <= run.sweeps(); ++sweep) {
        const std::shared_ptr<const Frame> frame = replay.frameAt(run, sweep, cancellation);
        for (int order = takesPlainSteps ? 1 : 0; !hasOwnLadder && order < sizeOf(frame->orders); ++order)
            if (!frame->orders[order].empty())
                history.orders[order][sweep] = eigenvalueAt(a, frame->orders[order]);
        if (takesPlainSteps && sweep < run.sweeps())
            history.orders[0][sweep + 1] = step.eigenvalueFrom(step(handedOn(*frame, run.history)).mu);
    }
    if (hasOwnLadder && run.sweeps() > 0 && std::isfinite(history.orders[0][1]))
        climbLadderOfEigenvalues(run, history, cancellation);
    return std::make_shared<const Estimates>(std::move(history));
}

double eigenvalueOf(const Run& run, const Estimates& history) {
    const double estimate = history.at(run.sweeps(), run.last->answerOrder);
    // A small residual vouches for the eigenvalue of the answer itself, and not for that of the step before.
    return run.metRule() || std::isnan(estimate)
               ? eigenvalueAt(run.setup.source.sheet()->a, run.last->answer())
               : estimate;
}

} // namespace aitken

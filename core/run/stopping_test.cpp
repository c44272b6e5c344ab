#include "core/run/stopping_test.h"

#include "core/kernels/chosen_norm.h"
#include "core/run/observations.h"
#include "core/run/setting_rules.h"
#include "core/run/stepper.h"

#include <utility>

namespace aitken {

std::optional<Outcome> StoppingTest::judge() {
    const int sweep = run_.sweeps();
    if (stepper_.hasBrokenDown())
        return Outcome::Breakdown;
    // A list of terms is followed to its end, as a given number of sweeps is.
    const std::optional<int> last = run_.iteration().lastSweep();
    const bool hasFixedLength = last || settings_.exactSweeps;
    if (hasFixedLength &&
        sweep >= std::min(last.value_or(sweepLimit), settings_.exactSweeps.value_or(sweepLimit)))
        return Outcome::Stopped;
    if (hasFixedLength || !meetsRule(sweep))
        return otherEnding(sweep, hasFixedLength);
    if (settings_.stopRule != StopRule::Residual || !options_.checksAnswer)
        return Outcome::Converged;

    std::optional<Accuracy> found = sweep >= nextCheck_ ? std::optional(checkAnswer(sweep)) : std::nullopt;
    const bool isDecided = found && (found->doubt == Doubt::None || found->isHopeless);
    if (!isDecided && !otherEnding(sweep, false))
        return std::nullopt;
    accuracy_ = found ? *found : checkAnswer(sweep);
    return accuracy_->doubt == Doubt::None ? Outcome::Converged : Outcome::Unverified;
}

Accuracy StoppingTest::checkAnswer(int sweep) {
    // Checks that keep failing are spaced out, so that they cost a run at most an eighth more sweeps.
    firstCheck_ = firstCheck_.value_or(sweep);
    nextCheck_ = sweep + 1 + (sweep - *firstCheck_) / 8;
    const int order = run_.history.record(sweep).answerOrder;
    const Vector* x = stepper_.doubleValues(order);
    const Vector copy = x ? Vector() : stepper_.values(order);
    const Accuracy found = (options_.checker ? *options_.checker : run_.iteration())
                               .check({x ? *x : copy, stepper_.wideValues(order), run_.setup.start, settings_,
                                       sweep, run_.measuresError(), options_.keep != Keep::Nothing, true},
                                      cancellation_);
    // The residual may rest at its rounding floor while the error still falls.
    if (const double error = std::fmin(found.relativeError, found.evenResidual); error < bestError_ / 2) {
        bestError_ = error;
        quietSince_ = sweep;
        quietStart_.clear();
    }
    return found;
}

std::optional<Outcome> StoppingTest::otherEnding(int sweep, bool hasFixedLength) {
    if (!stepper_.canGoOn())
        return Outcome::Undefined;
    if (hasFixedLength)
        return std::nullopt;
    if (hasStagnated(sweep))
        return Outcome::Stagnated;
    if (const auto& limits = options_.limits;
        limits && (sweep >= settings_.maxSweeps || stepper_.work() >= limits->work ||
                   run_.relativeResidual(sweep) > limits->growth * run_.relativeResidual(0)))
        return Outcome::MaxSweeps;
    if (isPlainlyTooSlow(sweep))
        return Outcome::MaxSweeps;
    if (sweep >= settings_.maxSweeps)
        return isDiverging(sweep) ? Outcome::Diverged : Outcome::MaxSweeps;
    return std::nullopt;
}

bool StoppingTest::meetsRule(int sweep) const {
    const int order = subject_ == Subject::Answer ? run_.history.record(sweep).answerOrder : 0;
    return run_.stoppingMeasure(sweep, order) <= settings_.tolerance;
}

/// No better residual for a long while, and then either no movement at all, or only jitter at the rounding
/// floor. A slow run can keep its residual there too, but it travels: it gets as far as its steps add up to.
bool StoppingTest::hasStagnated(int sweep) {
    // An extrapolation has a higher floor than the plain run, which may yet pass it.
    const Sample& plain = run_.history.sample(sweep, 0);
    if (const double residual = run_.history.answer(sweep).residual;
        residual < best_ || plain.residual < bestPlain_) {
        best_ = std::min(best_, residual);
        bestPlain_ = std::min(bestPlain_, plain.residual);
        quietSince_ = sweep;
        quietStart_.clear();
    }
    const int patience = std::max({50, sweep / 4, 4 * run_.history.stride()});
    pathLength_ += plain.change;
    if (quietStart_.empty() && sweep - quietSince_ >= patience / 2) {
        quietStart_ = stepper_.values(0);
        pathLength_ = 0;
    }
    if (sweep - quietSince_ < patience)
        return false;
    quietSince_ = sweep;
    const double travelled =
        distance(stepper_.values(0), std::exchange(quietStart_, {}), settings_.vectorNorm);
    return pathLength_ == 0 ||
           (travelled < pathLength_ / 4 &&
            isAtRoundingFloor(run_, stepper_.values(run_.history.record(sweep).answerOrder)));
}

/// The residual would miss the tolerance even with half as many sweeps again, at the faster of two paces: ρ,
/// and its own of late, since a start may lack the slowest modes.
bool StoppingTest::isPlainlyTooSlow(int sweep) const {
    constexpr int interval = 128;
    if (std::isnan(options_.spectralRadius) || settings_.stopRule != StopRule::Residual ||
        sweep < 2 * interval || sweep % interval != 0)
        return false;
    const int lately = sweep / 4;
    const double now = run_.relativeResidual(sweep);
    const double pace = std::min(options_.spectralRadius,
                                 std::pow(now / run_.relativeResidual(sweep - lately), 1.0 / lately));
    return now * std::pow(std::min(pace, 1.0), 1.5 * (settings_.maxSweeps - sweep)) >
           10 * settings_.tolerance;
}

/// Growth alone proves nothing: a matrix that is far from normal can grow an error for many sweeps before it
/// shrinks it.
bool StoppingTest::isDiverging(int sweep) const {
    const double growth = run_.history.sample(sweep, 0).residual / run_.history.sample(0, 0).residual;
    if (!(growth > 1) || (!infoOf(settings_.method).isStationary() && !run_.kind().isNonlinear))
        return false;
    // A fixed point repels only nearby: the iterates may then cycle or wander within bounds.
    if (run_.iteration().linear() == nullptr && keepsItsSize(run_))
        return false;
    // The method's spectrum says nothing about iterates that an accelerator rewrites.
    if (feedsBack(settings_))
        return growth > 1e6;
    const Diagnosis diagnosis = run_.iteration().diagnose(settings_, cancellation_);
    const bool mayBeBounded =
        (diagnosis.verdict == Verdict::Unknown || diagnosis.spectrum.radius <= 1 + 1e-12) && growth < 1e3;
    return diagnosis.verdict != Verdict::Converges && !mayBeBounded;
}

bool isAtRoundingFloor(const Run& run, const Vector& x) {
    return run.history.answer(run.sweeps()).residual <=
           1000 * roundoffOf(run.settings.precision) * run.iteration().residualTerms(x);
}

} // namespace aitken

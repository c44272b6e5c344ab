#include "core/io/report/sentences.h"

#include "core/base/vector_algebra.h"
#include "core/extrapolation/accelerator.h"
#include "core/io/report/typography.h"
#include "core/run/preparation.h"

namespace aitken {
namespace {

QString lambda(int index, int power) {
    return u'λ' + subscript(index + 1) + (power > 1 ? superscript(power) : QString());
}

int bestSweep(const Run& run) {
    int best = 0;
    for (int sweep = 1; sweep <= run.sweeps(); ++sweep)
        if (run.relativeResidual(sweep) < run.relativeResidual(best))
            best = sweep;
    return best;
}

} // namespace

QString Sentences::name(const Settings& settings) {
    const Settings used = effective(settings);
    QString text = used.method == MethodKind::ConjugateGradients ? tr("CG") : labelOf(used.method);
    if (used.ordering == Ordering::RedBlack && infoOf(used.method).usesOrdering)
        text = tr("Red-black %1").arg(text);
    if (infoOf(used.method).usesOmega && (used.omega != 1 || used.method != MethodKind::Jacobi))
        text += " ω = " + displayNumber(used.omega);
    const AcceleratorInfo& accelerator = infoOf(used.acceleration);
    if (used.acceleration != Acceleration::None)
        text += " + " + labelOf(used.acceleration);
    if (accelerator.maxOrder > 0)
        text += u' ' + QString::number(used.order);
    if (accelerator.isLadder && used.feedback == Feedback::Restarting)
        text += tr(", restarted");
    if (used.precision != Precision::Double)
        text += ", " + labelOf(used.precision).toLower();
    return text;
}

QString Sentences::orderName(const Settings& settings, int order) {
    if (order > 0)
        return tr("order %1").arg(order);
    if (settings.acceleration == Acceleration::None)
        return tr("plain");
    if (!infoOf(settings.acceleration).isLadder)
        return labelOf(settings.acceleration);
    return settings.feedback == Feedback::Watching ? tr("plain") : tr("iterate");
}

QString Sentences::highestOrderName(const Settings& settings) {
    return orderName(settings, infoOf(settings.acceleration).isLadder ? settings.order : 0);
}

QString Sentences::name(const RatioLimit& limit) {
    QString above;
    QStringList below;
    for (const auto& [index, power] : limit.powers) {
        if (power > 0)
            above += lambda(index, power);
        else
            below += lambda(index, -power);
    }
    if (!below.isEmpty())
        above += u'/' + (below.size() > 1 ? u'(' + below.join(QString()) + u')' : below.front());
    const QString text = above + (limit.isEstimate ? " ≈ " : " = ") + displayEigenvalue(limit.value);
    return limit.isGhost() ? tr("ghost %1").arg(text) : text;
}

QString Sentences::sweeps(const Settings& settings, int count) {
    if (infoOf(settings.method).stationary)
        return count == 1 ? tr("1 sweep") : tr("%1 sweeps").arg(displayCount(count));
    return count == 1 ? tr("1 step") : tr("%1 steps").arg(displayCount(count));
}

QString Sentences::verdict(const Analysis& analysis, const Settings& settings, const Diagnosis& diagnosis) {
    if (diagnosis.verdict == Verdict::Singular)
        return tr(
            "Singular: to working precision one equation follows from the others or contradicts them, so "
            "there is no unique solution. Change an entry.");
    if (diagnosis.verdict == Verdict::Undefined)
        return tr("Undefined. %1")
            .arg(fromUtf8(describeHindrance(analysis, settings.method, diagnosis.reason)));
    const QString method = labelOf(settings.method);
    const Spectrum& spectrum = diagnosis.spectrum;
    if (std::isnan(spectrum.radius))
        return tr("%1 converges, as A is symmetric and definite.").arg(method);

    const QString radius = (spectrum.radiusIsEstimate ? "ρ ≈ " : "ρ = ") + displayRadius(spectrum.radius);
    if (diagnosis.verdict == Verdict::Diverges)
        return spectrum.radius > 1 + 1e-12
                   ? tr("%1 diverges: %2, so each sweep multiplies the error by about that.")
                         .arg(method, radius)
                   : tr("%1 does not converge: %2, so part of the error never shrinks.").arg(method, radius);
    const QString pace =
        std::isnan(diagnosis.expectedSweeps)
            ? radius
            : tr("%1, about %2 sweeps").arg(radius, displayNumber(diagnosis.expectedSweeps, 3));
    if (diagnosis.reason == Reason::Dominant)
        return tr("%1 converges, as A is diagonally dominant: %2.").arg(method, pace);
    if (diagnosis.reason == Reason::Definite)
        return tr("%1 converges, as A is symmetric and definite: %2.").arg(method, pace);
    return tr("%1 converges, although neither dominance nor definiteness promises it: %2.").arg(method, pace);
}

QString Sentences::outcome(const Run& run) {
    const QString count = sweeps(run.settings, run.sweeps());
    const QString residual = displayNumber(run.relativeResidual(run.sweeps()), 2);
    if (!run.outcome)
        return tr("Running: %1 so far, relative residual %2.").arg(count, residual);
    switch (*run.outcome) {
    case Outcome::Converged: {
        if (run.settings.stopRule != StopRule::Residual)
            return tr("The %1 rule was met after %2, at a distance of %3 from the solution.")
                .arg(labelOf(run.settings.stopRule).toLower(), count,
                     std::isnan(run.history.answer(run.sweeps()).error)
                         ? tr("unknown size")
                         : displayNumber(run.history.answer(run.sweeps()).error, 2));
        if (run.settings.acceleration == Acceleration::None)
            return tr("Solved in %1.").arg(count);
        const int order = run.history.record(run.sweeps()).answerOrder;
        return tr("Solved in %1 by %2.")
            .arg(count, order > 0 || !infoOf(run.settings.acceleration).isLadder
                            ? orderName(run.settings, order)
                            : tr("the iterate itself"));
    }
    case Outcome::Stopped:
        return tr("Stopped as asked after %1, at a relative residual of %2.").arg(count, residual);
    case Outcome::Stagnated:
        return tr("Stagnated after %1 at a relative residual of %2: further sweeps gain nothing. Raise the "
                  "tolerance or the precision.")
            .arg(count, residual);
    case Outcome::MaxSweeps:
        return tr("Not solved within the limit of %1: the relative residual is %2.").arg(count, residual);
    case Outcome::Diverged:
        break;
    }
    QString text = tr("The run diverged: after %1 the relative residual is %2.").arg(count, residual);
    if (const int best = bestSweep(run);
        run.history.record(best).answerOrder > 0 && run.relativeResidual(best) < 1e-3)
        text += u' ' + tr("At sweep %1, order %2 had reached %3.")
                           .arg(best)
                           .arg(run.history.record(best).answerOrder)
                           .arg(displayNumber(run.relativeResidual(best), 2));
    return text;
}

QString Sentences::savings(const Runs& lowerOrders) {
    if (lowerOrders.empty() || !lowerOrders.front()->converged())
        return {};
    const Run& plain = *lowerOrders.front();
    QString text = tr("Plain %1 needs %2").arg(labelOf(plain.settings.method), displayCount(plain.sweeps()));
    if (lowerOrders.size() > 1 && lowerOrders[1]->converged())
        text += tr(", order 1 needs %1").arg(displayCount(lowerOrders[1]->sweeps()));
    return text + u'.';
}

QString Sentences::obstacle(const Run& run, const Diagnosis& diagnosis) {
    if (run.settings.acceleration != Acceleration::Aitken || diagnosis.verdict == Verdict::Singular)
        return {};
    const bool isOverRelaxed = run.settings.method == MethodKind::Sor && run.settings.omega > 1;
    switch (diagnosis.obstacle) {
    case Obstacle::ComplexPair:
        return isOverRelaxed ? tr("The dominant eigenvalues are a complex pair, so Aitken finds no single "
                                  "ratio: lower ω, or try deflation.")
                             : tr("The dominant eigenvalues are a complex pair, so Aitken finds no single "
                                  "ratio: try deflation, or Shanks of order 2.");
    case Obstacle::PlusMinusPair:
        return tr("The dominant eigenvalues are a ± pair, so Aitken finds no single ratio: try Gauss-Seidel, "
                  "or Shanks of order 2.");
    case Obstacle::Repeated:
        return tr("The dominant eigenvalue is repeated, or nearly, so the ratio settles slowly: try "
                  "deflation or Anderson.");
    case Obstacle::None:
        break;
    }
    const auto noisy = run.outcome && !run.converged() ? firstNoisyOrder(run) : std::nullopt;
    if (!noisy)
        return {};
    return tr("From order %1 up the differences have sunk to the rounding floor, so those ratios are noise: "
              "try %2.")
        .arg(*noisy)
        .arg(run.settings.feedback == Feedback::Watching ? tr("restarting, or more digits")
                                                         : tr("more digits"));
}

QString Sentences::earlyStop(const Run& run) {
    if (!run.converged() || run.settings.stopRule == StopRule::Residual || !run.last)
        return {};
    const Sample& last = run.history.answer(run.sweeps());
    const double promised = run.settings.stopRule == StopRule::Change
                                ? run.settings.tolerance
                                : run.settings.tolerance / 100 * norm(run.last->answer());
    if (!(last.error > 5 * promised && last.error > 1e-13 * norm(run.last->answer())))
        return {};
    return tr("That is far more than the tolerance suggests: a small change is not a small error. Stop on "
              "the residual instead.");
}

QString Sentences::missedShapes(const PlateGrid& grid) {
    if (grid.missedShapes.empty())
        return {};
    return tr("Shape %1 covers no point of the grid and has no effect: enlarge it, or use a finer grid.")
        .arg(grid.missedShapes.front() + 1);
}

QString Sentences::label(const Remedy& remedy) {
    switch (remedy.kind) {
    case RemedyKind::Reorder:
        return tr("Reorder equations");
    case RemedyKind::ChangeOmega:
        return tr("Use ω = %1").arg(displayNumber(remedy.settings.omega));
    case RemedyKind::ChangeMethod:
        return tr("Use %1").arg(remedy.settings.method == MethodKind::ConjugateGradients
                                    ? tr("CG")
                                    : labelOf(remedy.settings.method));
    case RemedyKind::Extrapolate:
        return tr("Aitken, order %1").arg(remedy.settings.order);
    case RemedyKind::SolveAnyway:
        break;
    }
    return tr("Solve it anyway");
}

QString Sentences::choice(const Remedy& remedy) {
    QString text = name(remedy.settings);
    if (remedy.rowOrder && remedy.rowOrder->size() > 12) {
        text = tr("%1, on the equations reordered for the largest diagonal").arg(text);
    } else if (remedy.rowOrder) {
        QStringList rows;
        for (const int row : *remedy.rowOrder)
            rows += QString::number(row + 1);
        text = tr("%1, on the equations in the order %2").arg(text, rows.join(", "));
    }
    return remedy.sweeps ? text + ": " + sweeps(remedy.settings, *remedy.sweeps) + u'.' : text + u'.';
}

} // namespace aitken

#include "core/io/report/sentences.h"

#include "core/extrapolation/accelerator.h"
#include "core/io/report/typography.h"
#include "core/kernels/residual.h"
#include "core/kernels/vector_algebra.h"
#include "core/run/preparation.h"

namespace aitken {
namespace {

QString lambda(int index, int power) {
    return u'λ' + subscript(index + 1) + (power > 1 ? superscript(power) : QString());
}

QString shortLabel(MethodKind method) {
    const MethodInfo& info = infoOf(method);
    return translatedLabel(info.abbreviation.source ? info.abbreviation : info.label);
}

/// To two digits, since the start decides the rest.
QString roughSweeps(double count) {
    if (count > 1e9)
        return Sentences::tr("%1 sweeps").arg(displayNumber(count, 2));
    const double unit = std::pow(10, std::max(std::floor(std::log10(count)) - 1, 0.0));
    return Sentences::sweeps({}, static_cast<int>(std::round(count / unit) * unit));
}

/// Why an accelerator spoilt a method that converges on its own.
QString harmOfFeedback(const Run& run, const Diagnosis& diagnosis) {
    const Settings& settings = run.settings;
    if (diagnosis.verdict != Verdict::Converges || !run.outcome || run.converged())
        return {};
    const bool isOneSided = splittingOf(settings) == Splitting::Forward;
    if (settings.acceleration == Acceleration::Chebyshev && isOneSided && run.outcome != Outcome::Stopped)
        return Sentences::tr(
            "Chebyshev needs a symmetric sweep, and this one runs one way: try SSOR or Jacobi.");
    if (run.outcome != Outcome::Diverged)
        return {};
    if (settings.acceleration == Acceleration::Chebyshev)
        return Sentences::tr("Chebyshev amplifies eigenvalues that are complex or outside its bounds: widen "
                             "them, or try Anderson.");
    if (infoOf(settings.acceleration).isLadder && settings.feedback == Feedback::Restarting)
        return Sentences::tr("Each restart amplifies the modes that it does not remove: skip more sweeps "
                             "before it, or only watch.");
    return {};
}

QString success(const Run& run, const QString& count) {
    const Settings& settings = run.settings;
    if (settings.stopRule != StopRule::Residual) {
        const QString met =
            Sentences::tr("The %1 rule was met after %2").arg(labelOf(settings.stopRule).toLower(), count);
        const double error = run.history.answer(run.sweeps()).error;
        return std::isnan(error) ? Sentences::tr("%1, at a relative residual of %2.")
                                       .arg(met, displayNumber(run.relativeResidual(run.sweeps()), 2))
                                 : Sentences::tr("%1, at a distance of %2 from the solution.")
                                       .arg(met, displayNumber(error, 2));
    }
    if (run.sweeps() == 0)
        return Sentences::tr("The start is already the solution.");
    if (settings.acceleration == Acceleration::None)
        return Sentences::tr("Solved in %1.").arg(count);
    if (!infoOf(settings.acceleration).isLadder)
        return Sentences::tr("Solved in %1 with %2.").arg(count, labelOf(settings.acceleration));
    int restarts = 0;
    for (int sweep = 1; sweep < run.sweeps(); ++sweep)
        restarts += static_cast<int>(run.history.record(sweep).endsCycle);
    if (restarts > 0)
        return Sentences::tr("Solved in %1, with %2 from order %3.")
            .arg(count, restarts == 1 ? Sentences::tr("1 restart")
                                      : Sentences::tr("%1 restarts").arg(displayCount(restarts)))
            .arg(settings.order);
    const int order = run.history.record(run.sweeps()).answerOrder;
    return order > 0 ? Sentences::tr("Solved in %1 by order %2.").arg(count).arg(order)
                     : Sentences::tr("Solved in %1, with no gain from extrapolation.").arg(count);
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
    QString text = shortLabel(used.method);
    if (used.ordering == Ordering::RedBlack && infoOf(used.method).usesOrdering())
        text = tr("Red-black %1").arg(text);
    if (infoOf(used.method).usesOmega && (used.omega != 1 || infoOf(used.method).usesOrdering()))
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
    if (infoOf(settings.method).isStationary())
        return count == 1 ? tr("1 sweep") : tr("%1 sweeps").arg(displayCount(count));
    return count == 1 ? tr("1 step") : tr("%1 steps").arg(displayCount(count));
}

QString Sentences::verdict(const Settings& settings, const Diagnosis& diagnosis) {
    if (diagnosis.verdict == Verdict::Singular)
        return tr(
            "Singular: to working precision one equation follows from the others or contradicts them, so "
            "there is no unique solution. Change an entry.");
    if (diagnosis.verdict == Verdict::Undefined)
        return tr("Undefined. %1").arg(fromUtf8(describe(*diagnosis.unmet, settings.method)));
    const bool isAlone = effective(settings).acceleration == Acceleration::None;
    const QString method = isAlone ? labelOf(settings.method) : tr("Plain %1").arg(labelOf(settings.method));
    const Spectrum& spectrum = diagnosis.spectrum;
    if (std::isnan(spectrum.radius))
        return tr("%1 converges, as A is symmetric and definite.").arg(method);

    const QString radius = (spectrum.radiusIsEstimate ? "ρ ≈ " : "ρ = ") + displayRadius(spectrum.radius);
    if (diagnosis.verdict == Verdict::Diverges && spectrum.radiusIsEstimate)
        return tr("%1 probably diverges: %2, by an estimate that passing growth can deceive.")
            .arg(method, radius);
    if (diagnosis.verdict == Verdict::Diverges)
        return spectrum.radius > 1 + 1e-12
                   ? tr("%1 diverges: %2, so each sweep multiplies the error by about that.")
                         .arg(method, radius)
                   : tr("%1 does not converge: %2, so part of the error never shrinks.").arg(method, radius);
    const QString pace = std::isnan(diagnosis.expectedSweeps)
                             ? radius
                             : tr("%1, about %2").arg(radius, roughSweeps(diagnosis.expectedSweeps));
    if (diagnosis.reason == Reason::Dominant)
        return tr("%1 converges, as A is diagonally dominant: %2.").arg(method, pace);
    if (diagnosis.reason == Reason::ChainedDominant)
        return tr("%1 converges, as A is weakly dominant with every row linked to a strict one: %2.")
            .arg(method, pace);
    if (diagnosis.reason == Reason::ColumnDominant)
        return tr("%1 converges, as A is diagonally dominant by columns: %2.").arg(method, pace);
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
    case Outcome::Converged:
        return success(run, count);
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
    if (lowerOrders.empty() || !lowerOrders.front()->converged() || lowerOrders.front()->sweeps() == 0)
        return {};
    const Run& plain = *lowerOrders.front();
    QString text = tr("Plain %1 needs %2").arg(labelOf(plain.settings.method), displayCount(plain.sweeps()));
    if (lowerOrders.size() > 1 && lowerOrders[1]->converged())
        text += tr(", order 1 needs %1").arg(displayCount(lowerOrders[1]->sweeps()));
    return text + u'.';
}

QString Sentences::obstacle(const Run& run, const Diagnosis& diagnosis) {
    if (QString harm = harmOfFeedback(run, diagnosis); !harm.isEmpty())
        return harm;
    if (run.settings.acceleration != Acceleration::Aitken || diagnosis.verdict == Verdict::Singular)
        return {};
    const bool isOverRelaxed = splittingOf(run.settings) == Splitting::Forward && run.settings.omega > 1;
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
    const bool gainedNothing = run.converged() && run.settings.feedback == Feedback::Watching &&
                               run.history.record(run.sweeps()).answerOrder == 0;
    if (gainedNothing && run.settings.ratio == RatioKind::Component && run.sweeps() > 100)
        return tr(
            "The ratios of single unknowns are too sensitive to rounding here: try the projection ratio.");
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
    if (!run.converged() || !run.last)
        return {};
    if (run.settings.stopRule == StopRule::Residual) {
        const double even = run.model().grid ? 0 : evenResidual(*run.model().system, run.last->answer());
        return even > std::max(1e3 * run.settings.tolerance, 1e-6)
                   ? tr("But the largest equations hide the others: with all scaled alike, the relative "
                        "residual "
                        "is %1. Divide each by its largest coefficient, or stop on the change.")
                         .arg(displayNumber(even, 2))
                   : QString();
    }
    const Sample& last = run.history.answer(run.sweeps());
    const double promised = run.settings.stopRule == StopRule::Change
                                ? run.settings.tolerance
                                : run.settings.tolerance / 100 * norm(run.last->answer());
    if (!(last.error > 5 * promised && last.error > 1e-13 * norm(run.last->answer())))
        return {};
    return tr("That is far more than the tolerance suggests: a small change is not a small error. Stop on "
              "the residual instead.");
}

QString Sentences::coarseGrid(const Plate& plate, const PlateGrid& grid) {
    if (std::abs(plate.gridHeight() - plate.height) > 0.02 * plate.height)
        return tr("Cells are square, so the plate is taken as %1 cm high, not %2: use more nodes.")
            .arg(displayNumber(plate.gridHeight()), displayNumber(plate.height));
    if (grid.missedShapes.empty())
        return {};
    return tr("Shape %1 covers no point of the grid and has no effect: enlarge it, or use a finer grid.")
        .arg(grid.missedShapes.front() + 1);
}

QString Sentences::failures(const Failures& failures) {
    const std::map<SideResult, QString> forms{
        {SideResult::Explanations, tr("The runs to compare with could not be made. %1")},
        {SideResult::Diagnosis, tr("The eigenvalues could not be found. %1")},
        {SideResult::BestOmega, tr("The best ω could not be found. %1")},
        {SideResult::Scan, tr("The scan of ω could not be finished. %1")},
        {SideResult::Picture, tr("The plate could not be drawn at this sweep. %1")}};
    QStringList sentences;
    for (const auto& [part, cause] : failures)
        sentences += forms.at(part).arg(fromUtf8(cause));
    return sentences.join(u' ');
}

QString Sentences::label(const Remedy& remedy) {
    switch (remedy.kind) {
    case RemedyKind::Reorder:
        return tr("Reorder equations");
    case RemedyKind::ChangeOmega:
        return tr("Use ω = %1").arg(displayNumber(remedy.settings.omega));
    case RemedyKind::ChangeMethod:
        return tr("Use %1").arg(shortLabel(remedy.settings.method));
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

#include "core/io/report/sentences.h"

#include "core/io/report/typography.h"
#include "core/run/setting_rules.h"
#include "core/run/setting_table.h"

namespace aitken {
namespace {

QString lambda(int index, int power) {
    return u'λ' + subscript(index + 1) + (power > 1 ? superscript(power) : QString());
}

QString shortLabel(MethodKind method) {
    const MethodInfo& info = infoOf(method);
    return translatedLabel(info.abbreviation.source ? info.abbreviation : info.label);
}

QString countText(bool isSwept, int count) {
    const Message form =
        isSwept ? Message::tr("%1 sweep(s)", nullptr, count) : Message::tr("%1 step(s)", nullptr, count);
    return fromUtf8(form.arg(displayCount(count).toStdString()));
}

} // namespace

QString Sentences::methodName(MethodKind method, const Problem& problem) {
    return hasOneFormula(problem) && infoOf(method).relaxes() && splittingOf({method}) != Splitting::Symmetric
               ? tr("Fixed-point iteration")
               : shortLabel(method);
}

QString Sentences::sweepName(const Settings& settings, const QString& method) {
    const Settings step = stepSettings(settings);
    if (infoOf(step.method).usesCycle)
        return step.levels == 2 ? tr("Two-grid cycle") : labelOf(step.cycle);
    return step.block == 1 ? method
           : step.block    ? tr("%1 in blocks of %2").arg(method).arg(*step.block)
                           : tr("Line %1").arg(method);
}

QString Sentences::name(const Settings& settings, const Problem& problem) {
    const Settings used = effective(settings);
    if (isPlainGmres(used) && used.precision == Precision::Double)
        return QStringLiteral("GMRES(%1)").arg(used.order);
    const bool isCycle = infoOf(used.method).usesCycle;
    QString text = isCycle ? labelOf(used.smoother) : sweepName(used, methodName(used.method, problem));
    if (used.ordering == Ordering::RedBlack && usesOrdering(used))
        text = tr("Red-black %1").arg(text);
    if (used.ordering == Ordering::TopDown && usesOrdering(used))
        text = tr("Top-down %1").arg(text);
    if (infoOf(used.method).usesOmega && (used.omega != 1 || (usesOrdering(used) && !isCycle)))
        text += " ω = " + displayNumber(used.omega);
    if (isCycle)
        text = QStringLiteral("%1 (%2, %3), %4")
                   .arg(sweepName(used, {}))
                   .arg(used.smoothing[0])
                   .arg(used.smoothing[1])
                   .arg(text);
    if (isCycle && used.levels && used.levels != 2)
        text = tr("%1, levels: %2").arg(text).arg(*used.levels);
    if (used.shift != 0)
        text = tr("%1, shift %2").arg(text, displayNumber(used.shift, 6));
    if (used.preconditioner != Preconditioner::None)
        text = tr("%1, preconditioned by %2").arg(text, labelOf(used.preconditioner));
    const AcceleratorInfo& accelerator = infoOf(used.acceleration);
    if (used.acceleration != Acceleration::None)
        text += " + " + labelOf(used.acceleration);
    if (accelerator.maxOrder > 0 || accelerator.needs == Knowledge::KnownSequences)
        text += u' ' + QString::number(used.order);
    if (used.stride != 1)
        text = used.stride ? tr("%1, stride %2").arg(text).arg(*used.stride)
                           : tr("%1, automatic stride").arg(text);
    if (accelerator.isLadder && !accelerator.hasFixedCycle && used.feedback == Feedback::Restarting)
        text = tr("%1, restarted").arg(text);
    if (used.precision != Precision::Double)
        text = (used.precision == Precision::Single ? tr("%1, single") : tr("%1, 100 digits")).arg(text);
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

QString Sentences::curveName(const Run& run, int order) {
    return run.settings.acceleration == Acceleration::None ? name(run) : orderName(run.settings, order);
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
    if (limit.isModulus)
        above = u'|' + above + u'|';
    const QString text = above + (limit.isEstimate ? " ≈ " : " = ") + displayEigenvalue(limit.value);
    return limit.isGhost() ? tr("ghost %1").arg(text) : text;
}

QString Sentences::sweeps(const Settings& settings, int count) {
    return countText(infoOf(settings.method).sweeps(), count);
}

QString Sentences::outcome(const Run& run) {
    return run.outcome == Outcome::MaxSweeps && !run.isSwept() ? tr("Out of steps") : labelOf(*run.outcome);
}

QString Sentences::sweeps(const Run& run, int count) {
    return countText(run.isSwept(), count);
}

QString Sentences::fullName(const Settings& settings, const Problem& problem) {
    QStringList others;
    for (const Setting& setting : settingTable()) {
        const std::string value = setting.valueIn(settings);
        if (setting.isInName || (setting.isOffered != nullptr && !setting.isOffered(problem)) ||
            !setting.appliesTo(settings) ||
            (setting.group == Setting::Group::Details && value == setting.valueIn({})) || value.empty())
            continue;
        const auto* choice = std::get_if<Setting::Choice>(&setting.field);
        others += tr("%1: %2").arg(translatedLabel(setting.label),
                                   choice ? translatedLabel(choice->values[choice->get(settings)].label)
                                          : fromUtf8(value));
    }
    return others.isEmpty() ? name(settings, problem)
                            : tr("%1 (%2)").arg(name(settings, problem), others.join("; "));
}

QString Sentences::label(const Remedy& remedy, const Settings& present) {
    const Settings& settings = remedy.settings;
    const bool isSameLadder =
        settings.acceleration == present.acceleration && settings.order == present.order;
    switch (remedy.kind) {
    case RemedyKind::Reorder:
        return tr("Reorder equations");
    case RemedyKind::ChangeOmega:
        return tr("Use ω = %1").arg(displayNumber(remedy.settings.omega));
    case RemedyKind::ChangeMethod:
        return tr("Use %1").arg(shortLabel(remedy.settings.method));
    case RemedyKind::Extrapolate: {
        QString text = isSameLadder ? QString() : tr("Aitken, order %1").arg(settings.order);
        if (settings.feedback != present.feedback)
            text = text.isEmpty() ? tr("Restart Aitken") : tr("%1, restarted").arg(text);
        if (settings.ratio != present.ratio || text.isEmpty())
            text = text.isEmpty() ? tr("Ratio: %1").arg(labelOf(settings.ratio))
                                  : tr("%1, ratio: %2").arg(text, labelOf(settings.ratio));
        return text;
    }
    case RemedyKind::ChangeAccelerator:
        return acceleratorOf(remedy.settings).usesRatio
                   ? tr("Use the projection ratio")
                   : tr("%1, order %2").arg(labelOf(remedy.settings.acceleration)).arg(remedy.settings.order);
    case RemedyKind::UseAccelerator: {
        const QString text = settings.acceleration == Acceleration::None    ? tr("Stop extrapolating")
                             : settings.acceleration == Acceleration::Known ? tr("Use known sequences")
                             : infoOf(settings.acceleration).maxOrder > 0 && settings.order != present.order
                                 ? tr("%1, order %2").arg(labelOf(settings.acceleration)).arg(settings.order)
                                 : tr("Use %1").arg(labelOf(settings.acceleration));
        return settings.precision == present.precision   ? text
               : settings.precision == Precision::Double ? tr("%1, double precision").arg(text)
                                                         : tr("%1, 100 digits").arg(text);
    }
    case RemedyKind::ChangeStart:
        return tr("Start from noise");
    case RemedyKind::ChangeGrid: {
        const QString text = tr("Use %1 × %2 nodes").arg(remedy.nodes->columns).arg(remedy.nodes->rows);
        return settings.method == present.method ? text
                                                 : tr("%1, with %2").arg(text, shortLabel(settings.method));
    }
    case RemedyKind::ChangeKind:
        return tr("Take it as: %1").arg(labelOf(remedy.problem->kind()));
    case RemedyKind::ChangeShift:
        return tr("Shift by %1").arg(displayNumber(remedy.settings.shift));
    case RemedyKind::ChangeStride:
        return tr("Use a stride");
    case RemedyKind::ChangePrecision:
        return remedy.settings.precision == Precision::Double ? tr("Use double precision")
                                                              : tr("Use 100 digits");
    case RemedyKind::SolveAnyway:
        break;
    }
    return tr("Solve it anyway");
}

QString Sentences::choice(const Remedy& remedy, const Problem& problem) {
    if (remedy.problem)
        return tr("%1.").arg(label(remedy, {}));
    QString text = fullName(remedy.settings, problem);
    if (remedy.rowOrder && remedy.rowOrder->size() > 12) {
        text = tr("%1, on the equations reordered for the largest diagonal").arg(text);
    } else if (remedy.rowOrder) {
        QStringList rows;
        for (const int row : *remedy.rowOrder)
            rows += QString::number(row + 1);
        text = tr("%1, on the equations in the order %2").arg(text, rows.join(", "));
    }
    if (remedy.start)
        text = tr("%1, from a start of noise").arg(text);
    if (remedy.nodes)
        text = tr("%1, on %2 × %3 nodes").arg(text).arg(remedy.nodes->columns).arg(remedy.nodes->rows);
    return remedy.sweeps ? tr("%1: %2.").arg(text, sweeps(remedy.settings, *remedy.sweeps))
                         : tr("%1.").arg(text);
}

} // namespace aitken

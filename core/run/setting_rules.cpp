#include "core/run/setting_rules.h"

#include <algorithm>

namespace aitken {
namespace {

std::vector<Named<MethodKind>> methodsFor(const KindInfo& kind) {
    std::vector<Named<MethodKind>> methods;
    std::ranges::copy_if(choices<MethodKind>(), std::back_inserter(methods),
                         [&](const auto& method) { return kind.suits(infoOf(method.value)); });
    return methods;
}

std::optional<std::string> objectionToAccelerator(const KindInfo& kind, const Settings& settings) {
    const AcceleratorInfo& accelerator = acceleratorOf(settings);
    const std::string name = accelerator.label.text();
    if (accelerator.needs == Knowledge::KnownSequences && !kind.termsAreGiven)
        return Message::tr("Known sequences are for a sequence or a series. Aitken works on any problem.")
            .arg();
    if (kind.termsAreGiven && feedsBack(settings))
        return Message::tr("The terms of a sequence are given, so they can only be watched, and %1 with "
                           "these settings would change them. Let Aitken, Shanks or known sequences watch.")
            .arg(name);
    if (kind.termsAreGiven && accelerator.needs == Knowledge::Eigenvalues)
        return Message::tr(
                   "%1 needs eigenvalues, and a sequence has none. Use known sequences such as 0.5^n.")
            .arg(name);
    if (accelerator.needs == Knowledge::Operators && !kind.isLinear)
        return Message::tr("%1 is for linear systems only. Anderson works on any iteration.").arg(name);
    return std::nullopt;
}

bool hasMemory(Acceleration acceleration) {
    return infoOf(acceleration).maxOrder > 0 && !infoOf(acceleration).isLadder;
}

} // namespace

Settings effective(Settings settings) {
    settings.omega = effectiveOmega(settings);
    if (!infoOf(settings.method).usesPreconditioner)
        settings.preconditioner = Preconditioner::None;
    if (infoOf(settings.method).requirement != Requirement::Eigenproblem)
        settings.shift = 0;
    if (!infoOf(settings.method).canBeAccelerated() ||
        (infoOf(settings.acceleration).maxOrder > 0 && settings.order == 0))
        settings.acceleration = Acceleration::None;
    if (!infoOf(settings.acceleration).isLadder)
        settings.stride = 1;
    if (const auto complete = infoOf(settings.acceleration).complete)
        complete(settings);
    return settings;
}

bool restarts(const Settings& settings) {
    return acceleratorOf(settings).isLadder && effective(settings).feedback == Feedback::Restarting;
}

bool feedsBack(const Settings& settings) {
    return acceleratorOf(settings).isLadder ? restarts(settings)
                                            : effective(settings).acceleration != Acceleration::None;
}

bool haveSameSweep(const Settings& a, const Settings& b) {
    return infoOf(a.method).relaxes() && infoOf(b.method).relaxes()
               ? stepSettings(withOmega(a, effectiveOmega(a))) ==
                     stepSettings(withOmega(b, effectiveOmega(b)))
               : stepSettings(a) == stepSettings(b);
}

bool isPlainGmres(const Settings& settings) {
    return settings.method == MethodKind::Richardson && settings.acceleration == Acceleration::Gmres;
}

std::optional<std::string> objectionTo(ProblemKind which, const Settings& settings) {
    const KindInfo& kind = infoOf(which);
    if (!kind.suits(infoOf(settings.method)))
        return Message::tr("The method “%1” is not for this kind of problem (%2). Choose one of %3.")
            .arg(infoOf(settings.method).label.text(), kind.label->text(),
                 allNames<MethodKind>(methodsFor(kind)));
    if (!kind.isLinear && settings.ordering != Ordering::Natural && usesOrdering(settings))
        return Message::tr("The lines of an iteration are swept in the order in which they are typed. Leave "
                           "the ordering natural.")
            .arg();
    if (!kind.isLinear && stepSettings(settings).block != 1)
        return Message::tr("Blocks are for linear systems only.").arg();
    if (effective(settings).shift != 0 && !takesShift(which))
        return Message::tr("A shift is for an eigenproblem, and a chain takes none.").arg();
    return objectionToAccelerator(kind, settings);
}

bool takesShift(ProblemKind kind) {
    return infoOf(kind).suits(infoOf(MethodKind::InversePower));
}

Settings suitedTo(const Problem& problem, Settings settings) {
    const KindInfo& kind = kindOf(problem);
    const Settings usual;
    if (!kind.suits(infoOf(settings.method))) {
        settings.method = kind.suits(infoOf(usual.method)) ? usual.method : methodsFor(kind).front().value;
        settings.omega = usual.omega;
    }
    if (!kind.isLinear)
        settings.ordering = usual.ordering;
    if (!kind.isLinear || (!settings.block && !problem.plate()))
        settings.block = usual.block;
    if (effective(settings).shift != 0 && !takesShift(problem.kind()))
        settings.shift = 0;
    if (problem.plate() && acceleratorOf(settings).usesRatio)
        settings = suitedToPlate(settings);
    if (kind.termsAreGiven)
        settings.feedback = Feedback::Watching;
    return objectionToAccelerator(kind, settings) ? withAcceleration(settings, Acceleration::Aitken)
                                                  : settings;
}

Settings withMethod(Settings settings, MethodKind method) {
    if (const Splitting next = infoOf(method).splitting;
        settings.method != method && (next == Splitting::AllAtOnce || next == Splitting::Other ||
                                      infoOf(settings.method).splitting == Splitting::Other))
        settings.omega = 1;
    settings.method = method;
    return settings;
}

Settings suitedToPlate(Settings settings) {
    if (settings.ratio == Settings().ratio && settings.stride == Settings().stride) {
        settings.ratio = RatioKind::Projection;
        settings.stride.reset();
    }
    return settings;
}

int fullMemoryOfGmres(int unknowns) {
    const int affordable = 256'000'000 / static_cast<int>(2 * sizeof(double)) / unknowns;
    return std::min({unknowns, std::max(affordable, 2), infoOf(Acceleration::Gmres).maxOrder});
}

Settings withDefaultsOfAccelerator(const Problem& problem, Settings settings, Acceleration former) {
    if (settings.acceleration == former)
        return settings;
    const int size = std::max(kindOf(problem).roughSize(problem), 1);
    if (settings.acceleration == Acceleration::Gmres)
        settings.order = fullMemoryOfGmres(size);
    else if (hasMemory(settings.acceleration)) // a step costs the square of the memory
        settings.order = std::min(size, size <= 200 ? 50 : 10);
    else if (hasMemory(former))
        settings.order = Settings().order;
    return problem.plate() && infoOf(settings.acceleration).usesRatio && !infoOf(former).usesRatio
               ? suitedToPlate(settings)
               : settings;
}

Settings withOmega(Settings settings, double omega) {
    settings.method = relaxedForm(settings.method);
    settings.omega = omega;
    return settings;
}

Settings withAcceleration(Settings settings, Acceleration acceleration) {
    settings.acceleration = acceleration;
    if (const int most = infoOf(acceleration).maxOrder; most > 0)
        settings.order = std::clamp(settings.order, 1, most);
    return settings;
}

} // namespace aitken

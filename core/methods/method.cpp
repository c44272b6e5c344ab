#include "core/methods/method.h"

#include "core/base/invariant.h"

#include <algorithm>

namespace aitken {

#define AITKEN_DECLARE_METHOD(kind, info) extern const MethodInfo info;
AITKEN_METHODS(AITKEN_DECLARE_METHOD)

namespace {

constexpr std::array methodTable{AITKEN_METHODS(AITKEN_ADDRESS)};

template <class Predicate>
MethodKind firstMethod(Predicate predicate) {
    const auto found =
        std::ranges::find_if(methodTable, [&](const MethodInfo* info) { return predicate(*info); });
    AITKEN_INVARIANT(found != methodTable.end());
    return static_cast<MethodKind>(found - methodTable.begin());
}

} // namespace

const MethodInfo& infoOf(MethodKind kind) {
    return *methodTable[static_cast<std::size_t>(kind)];
}

MethodKind relaxationWith(Splitting splitting) {
    return firstMethod([&](const MethodInfo& info) { return info.usesOmega && info.splitting == splitting; });
}

MethodKind relaxedForm(MethodKind kind) {
    const MethodInfo& info = infoOf(kind);
    return info.usesOmega ? kind : relaxationWith(info.isStationary() ? info.splitting : Splitting::Forward);
}

MethodKind methodRequiring(Requirement requirement) {
    return firstMethod([&](const MethodInfo& info) { return info.requirement == requirement; });
}

double effectiveOmega(const Settings& settings) {
    return infoOf(settings.method).usesOmega ? settings.omega : 1;
}

bool usesOrdering(const Settings& settings) {
    const MethodInfo& info = infoOf(settings.method);
    return info.usesCycle ? settings.smoother == Smoother::GaussSeidel
                          : info.splitting == Splitting::Forward || info.splitting == Splitting::Symmetric;
}

Settings stepSettings(const Settings& settings) {
    const MethodInfo& info = infoOf(settings.method);
    Settings step{.method = settings.method, .omega = effectiveOmega(settings)};
    if (usesOrdering(settings))
        step.ordering = settings.ordering;
    if (info.usesPreconditioner)
        step.preconditioner = settings.preconditioner;
    if (info.requirement == Requirement::Eigenproblem)
        step.shift = settings.shift;
    if (info.relaxes())
        step.block = settings.block;
    if (info.usesCycle) {
        step.smoother = settings.smoother;
        step.smoothing = settings.smoothing;
        step.levels = settings.levels;
        step.cycle = settings.cycle;
    }
    return step;
}

template <>
std::span<const Named<MethodKind>> choices() {
    static const auto all = choicesFrom<MethodKind>(methodTable);
    return all;
}

} // namespace aitken

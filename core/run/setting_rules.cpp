#include "core/run/setting_rules.h"

#include <algorithm>

namespace aitken {

Settings effective(Settings settings) {
    settings.omega = effectiveOmega(settings);
    if (!infoOf(settings.method).usesPreconditioner)
        settings.preconditioner = Preconditioner::None;
    if (!infoOf(settings.method).isStationary() ||
        (infoOf(settings.acceleration).maxOrder > 0 && settings.order == 0))
        settings.acceleration = Acceleration::None;
    if (!infoOf(settings.acceleration).isLadder)
        settings.stride = 1;
    return settings;
}

bool restarts(const Settings& settings) {
    return acceleratorOf(settings).isLadder && settings.feedback == Feedback::Restarting;
}

bool feedsBack(const Settings& settings) {
    return acceleratorOf(settings).isLadder ? restarts(settings)
                                            : effective(settings).acceleration != Acceleration::None;
}

bool haveSameSweep(const Settings& a, const Settings& b) {
    if (!infoOf(a.method).isStationary())
        return a.method == b.method && effective(a).preconditioner == effective(b).preconditioner;
    return splittingOf(a) == splittingOf(b) && effectiveOmega(a) == effectiveOmega(b) &&
           (a.ordering == b.ordering || !infoOf(a.method).usesOrdering());
}

Settings withMethod(Settings settings, MethodKind method) {
    if (infoOf(method).splitting == Splitting::AllAtOnce && settings.method != method)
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

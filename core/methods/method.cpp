#include "core/methods/method.h"

#include <algorithm>
#include <array>

namespace aitken {

// Each is defined in its method's file.
extern const MethodInfo jacobiInfo, gaussSeidelInfo, sorInfo, ssorInfo, conjugateGradientsInfo, multigridInfo;

const MethodInfo& infoOf(MethodKind kind) {
    static constexpr std::array all{&jacobiInfo, &gaussSeidelInfo,        &sorInfo,
                                    &ssorInfo,   &conjugateGradientsInfo, &multigridInfo};
    return **std::ranges::find(all, kind, &MethodInfo::kind);
}

double effectiveOmega(const Settings& settings) {
    return infoOf(settings.method).usesOmega ? settings.omega : 1;
}

} // namespace aitken

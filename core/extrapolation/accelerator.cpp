#include "core/extrapolation/accelerator.h"

#include <algorithm>
#include <array>

namespace aitken {

// Each is defined in its accelerator's file.
extern const AcceleratorInfo plainInfo, aitkenInfo, deflationInfo, shanksInfo, reducedRankInfo, andersonInfo,
    chebyshevInfo, gmresInfo;

const AcceleratorInfo& infoOf(Acceleration kind) {
    static constexpr std::array all{&plainInfo,       &aitkenInfo,   &deflationInfo, &shanksInfo,
                                    &reducedRankInfo, &andersonInfo, &chebyshevInfo, &gmresInfo};
    return **std::ranges::find(all, kind, &AcceleratorInfo::kind);
}

} // namespace aitken

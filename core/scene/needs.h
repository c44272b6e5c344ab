#pragma once

#include <set>

namespace aitken {

/// What a view needs beyond the run. The command line computes only what its exports need. The window always
/// computes what its verdict and controls use, and the errors and the scan only for a view that is on show.
enum class Need {
    Errors,
    Diagnosis,
    LowerOrders,
    Scan,
    ConstantScan,
    Pins,
    Picture,
    Line,       ///< a system's iterate against its index, as part of the picture
    Waves,      ///< and the error's sine coefficients
    Stages,     ///< of a multigrid cycle, also as part of the picture
    Polynomial, ///< likewise
    EveryUnknown,
    Replay,
    Modes,
    Refinement,
    FlowDoubts
};
using Needs = std::set<Need>;

/// Those that a picture holds only when they are asked for.
inline Needs extrasOfPicture(Needs needs) {
    std::erase_if(needs, [](Need need) {
        return need != Need::Waves && need != Need::Stages && need != Need::Polynomial;
    });
    return needs;
}

} // namespace aitken

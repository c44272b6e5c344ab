#pragma once

#include "core/analysis/analysis.h"

namespace aitken {

/// Why a method cannot take a step.
struct UnmetRequirement {
    enum class Kind {
        ZeroOnDiagonal,
        NotSymmetric,
        NotDefinite,
        NotPlate,
        OtherKind, ///< the method is not for A x = b
        Singular,  ///< so that neither reordering nor another method would help
        TooLarge,  ///< for the precision
        TooSmall,
        Breakdown ///< of a factorisation that the method makes

    };
    Kind kind = Kind::ZeroOnDiagonal;
    int row = 0;       ///< where it was found
    std::string cause; ///< of a breakdown
};

std::optional<UnmetRequirement> findUnmetRequirement(const Analysis& analysis, const Settings& settings,
                                                     const Cancellation& cancellation);

/// The cause, and the way out.
std::string describe(const UnmetRequirement& unmet, const Settings& settings);

/// Throws InputError if there is one.
void checkRequirements(const Analysis& analysis, const Settings& settings, const Cancellation& cancellation);

} // namespace aitken

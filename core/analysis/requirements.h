#pragma once

#include "core/analysis/analysis.h"

namespace aitken {

/// Why a method cannot take a step.
struct UnmetRequirement {
    enum class Kind { ZeroOnDiagonal, NotSymmetric, NotDefinite, NotPlate };
    Kind kind = Kind::ZeroOnDiagonal;
    int row = 0; ///< of the first zero
};

std::optional<UnmetRequirement> findUnmetRequirement(const Analysis& analysis, const Settings& settings,
                                                     const Cancellation& cancellation);

/// The cause, and the way out.
std::string describe(const UnmetRequirement& unmet, MethodKind method);

/// Throws InputError if there is one.
void checkRequirements(const Analysis& analysis, const Settings& settings, const Cancellation& cancellation);

} // namespace aitken

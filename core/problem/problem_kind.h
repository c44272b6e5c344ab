#pragma once

#include "core/base/names.h"

namespace aitken {

/// In the order of `Problem::subject`.
enum class ProblemKind { System, Plate, Iteration, Sequence, Eigenproblem };

/// Whether it comes to A x = b.
constexpr bool isLinear(ProblemKind kind) {
    return kind == ProblemKind::System || kind == ProblemKind::Plate;
}

template <>
std::span<const Named<ProblemKind>> choices();

} // namespace aitken

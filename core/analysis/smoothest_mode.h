#pragma once

#include "core/base/cancellation.h"
#include "core/problem/model.h"

#include <optional>

namespace aitken {

/// The least eigenvalue of A x = λ D x, where D is the diagonal of A, and its eigenvector.
struct SmoothestMode {
    double value = 0;
    Vector shape;
};

/// For a plate. It needs a third of the memory of Lanczos' method. Absent if it does not settle.
std::optional<SmoothestMode> findSmoothestMode(const Model& model, const Cancellation& cancellation);

} // namespace aitken

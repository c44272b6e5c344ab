#pragma once

#include "core/analysis/analysis.h"

namespace aitken {

/// For a symmetric matrix whose diagonal has one sign.
JacobiModes findJacobiModes(const Model& model, const Cancellation& cancellation);

} // namespace aitken

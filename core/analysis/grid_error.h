#pragma once

#include "core/analysis/analysis.h"

namespace aitken {

bool hasExactSolution(const Model& model);

/// By unknown: the solution of a plate's equations minus its exact formula; 0 at a node beyond the rim. No
/// sweep can lessen it. Empty without such a formula. Throws FormulaError where that has no value.
Vector gridErrors(const Analysis& analysis, const Cancellation& cancellation = {});

/// The largest of those in size.
std::optional<double> gridError(const Analysis& analysis, const Cancellation& cancellation = {});

} // namespace aitken

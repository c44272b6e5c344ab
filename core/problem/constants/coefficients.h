#pragma once

#include "core/problem/formula/linear_form.h"

namespace aitken {

/// By the place of its variable, or `LinearTerm::constant`.
using Coefficients = std::map<int, formula::Tokens>;

/// The formula that multiplies each unknown of a linear equation, and its right-hand side, in the user's own
/// spelling. The sides are resolved, and the first `unknowns` variables are the unknowns. Each formula has
/// its End.
Coefficients coefficientsOf(formula::TokenSpan left, formula::TokenSpan right, int unknowns);

} // namespace aitken

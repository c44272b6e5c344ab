#pragma once

#include "core/problem/formula/formula.h"

namespace aitken {

/// A multiple of one variable, or a constant. It is kept as a quotient, so that 1/3 stays a fraction.
struct LinearTerm {
    static constexpr int constant = -1;

    int variable = constant;
    double above = 1;
    double below = 1;

    double value() const { return above / below; }
};

/// Appends the terms whose sum is `sign` times the formula, as they are written. False if it is not linear.
bool addLinearTerms(const Formula& formula, double sign, std::vector<LinearTerm>& terms);

} // namespace aitken

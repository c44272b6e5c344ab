#pragma once

#include "core/problem/rules/rule_script.h"

namespace aitken {

/// A line that ties an unknown's value at one index to its values at others.
struct DifferenceEquation {
    const Statement* statement = nullptr;
    std::string unknown;
    std::string letter;
    std::set<int> offsets;
};

/// Of a script whose names are still in pieces. A recurrence, which gives its furthest term, is none.
std::optional<DifferenceEquation> differenceEquationIn(const Script& script);

RuleResult readDifferenceEquation(Script& script, const DifferenceEquation& equation);

} // namespace aitken

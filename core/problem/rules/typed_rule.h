#pragma once

#include "core/problem/rules/rule_script.h"

namespace aitken {

/// Whether the text sets a matrix's entries by formulas in i and j, or holds a difference equation. A
/// program's loops are no rule.
bool isRule(std::string_view text);

struct TypedRule : TypedText {
    explicit TypedRule(std::string typed);
    std::optional<RuleResult> result; ///< absent if there is a fault
    std::vector<std::string> remarks;
};

} // namespace aitken

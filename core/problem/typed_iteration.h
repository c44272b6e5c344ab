#pragma once

#include "core/problem/formula/sweep_lines.h"

namespace aitken {

inline constexpr int maxIterationSize = 20;

/// x ← g(x), with a formula for each unknown.
struct FixedPointMap {
    struct Rule {
        std::string text; ///< of the formula, without its marks and with its helpers written out
        Formula formula;
    };

    std::vector<std::string> variables; ///< the unknowns, and then the constants
    Vector constants;
    std::vector<Rule> rules;
    MarkedValues marks = MarkedValues::Either;

    int size() const { return sizeOf(rules); }
    /// What a formula is evaluated at.
    Vector withConstants(Vector x) const;
};

struct IterationText {
    FixedPointMap map;
    Vector start;                         ///< empty if no line gives it
    const Statement* startLine = nullptr; ///< the first that does
    std::string text;                     ///< the lines of the map, in plain text
    bool isWhole = false;                 ///< the script has no other lines
};

/// Adds to the script's remarks. Throws InputError, and LineError where one line is at fault.
IterationText readIteration(Script& script, UnusedLines unused);
/// For a text whose start is kept apart from it.
FixedPointMap readIterationInBox(Script& script);

struct TypedIteration : TypedText {
    explicit TypedIteration(std::string typed);
    std::optional<FixedPointMap> map; ///< absent if there is a fault
};

} // namespace aitken

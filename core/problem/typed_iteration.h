#pragma once

#include "core/problem/formula/definitions.h"

#include <map>

namespace aitken {

inline constexpr int maxIterationSize = 20;

/// Which values of the unknowns above it a line asks for, by marks such as xₙ and xₙ₊₁.
enum class MarkedValues { Either, Old, New };

/// x ← g(x), with a formula for each unknown.
struct FixedPointMap {
    struct Rule {
        std::string text; ///< of the formula, without its marks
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

/// A line such as `x0 = 1.5` among an iteration's.
struct StartLine {
    int line = 1;
    double value = 0;
};

struct IterationText {
    FixedPointMap map;
    std::map<int, StartLine> starts; ///< by unknown
};

/// Throws InputError, and LineError where one line is at fault.
IterationText readIterationText(std::string_view text);

struct TypedIteration : TypedText {
    explicit TypedIteration(std::string typed);
    std::optional<FixedPointMap> map; ///< absent if there is a fault
};

} // namespace aitken

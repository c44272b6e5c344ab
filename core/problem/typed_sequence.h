#pragma once

#include "core/problem/formula/definitions.h"

namespace aitken {

inline constexpr int maxListedTerms = 100'000;

/// The terms of a sequence: a list of them, a formula for each, or the partial sums of one.
struct SequenceRule {
    Vector listed;
    std::optional<Formula> formula; ///< absent for a list
    std::string formulaText;
    bool isSum = false;
    std::vector<std::string> variables; ///< the index, and then the constants
    Vector constants;
    int firstIndex = 1;
    std::optional<double> limit; ///< as the user gives it

    /// The term that comes `count` after the first, from the one before it. NaN if there is none.
    double term(int count, double previous) const;
    /// Whether a formula fails there because its value grows too large.
    bool overflowsAt(int count) const;
    /// What the formula is evaluated at.
    Vector valuesAt(int count) const;
};

struct SequenceText {
    SequenceRule rule;
    std::string text; ///< the lines that it is made from, in plain text
};

/// Adds to the script's remarks. Throws InputError, and LineError where one line is at fault.
SequenceText readSequence(Script& script, UnusedLines unused);

/// Whether a line is like `s(n) = …` or `sum(n) = …`, and so meant as a sequence.
bool definesSequence(const Script& script);

struct TypedSequence : TypedText {
    explicit TypedSequence(std::string typed);
    std::optional<SequenceRule> rule; ///< absent if there is a fault
};

} // namespace aitken

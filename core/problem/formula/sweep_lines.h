#pragma once

#include "core/problem/formula/definitions.h"

// What the lines of a system or an iteration say of the sweeps: where they start, and which values they use.

namespace aitken {

/// The start, gathered from lines such as x0 = 1, y_1 = 2, x^(0) = (1, 2) or a script's x = 1.
class GivenStart {
public:
    /// `areParameters` if the names are only those of g(x), so that any letter may stand for them.
    explicit GivenStart(std::span<const std::string> unknowns, bool areParameters = false)
        : unknowns_(unknowns), areParameters_(areParameters) {}

    /// Whether its name is that of a start.
    bool names(const Statement& assignment) const;
    /// False if the line gives no start, unless it `isForced` to. Throws LineError.
    bool take(const Statement& assignment, const Definitions& definitions, bool isForced = false);

    const Statements& lines() const { return lines_; }
    /// With 0 for an unknown that has none, which it says. Empty if no line gave any.
    Vector values(std::vector<Remark>& remarks) const;

private:
    int unknownNamedBy(std::string_view name) const;
    bool namesAll(const Statement& assignment, bool isList) const;

    formula::Scope unknowns_;
    bool areParameters_;
    std::map<int, double> values_;
    Statements lines_;
};

/// Which values of the unknowns above it a line asks for, by marks such as xₙ and xₙ₊₁.
enum class MarkedValues { Either, Old, New };

/// Follows the marks down the lines.
class SweepMarks {
public:
    /// Takes the resolved sides of a line, and returns the variable that it gives; −1 if it has no marks.
    /// Throws LineError unless a sweep of Jacobi or of Gauss-Seidel does what the marks say.
    int take(formula::TokenSpan left, formula::TokenSpan right, int line);

    MarkedValues values() const { return values_; }
    /// Whether a line makes an unknown from that unknown's own old value.
    bool isRecurrence() const { return isRecurrence_; }

private:
    std::set<int> given_;
    MarkedValues values_ = MarkedValues::Either;
    bool isRecurrence_ = false;
};

} // namespace aitken

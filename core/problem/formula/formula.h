#pragma once

#include "core/base/vector.h"
#include "core/problem/formula/vocabulary.h"

#include <span>
#include <string>
#include <string_view>

namespace aitken {

/// A formula as people type it: `x(4-x)`, `2πx²`, `sin x`, `|x|`, `if(x <= 2, 1, 0)`.
/// Immutable, so threads can share one.
class Formula {
public:
    static constexpr int maxLength = 2000; ///< in bytes
    static constexpr int maxDepth = 60;    ///< of brackets, signs and powers within one another

    /// Throws InputError, saying what is wrong. A variable hides a constant or a function of its name.
    Formula(std::string_view text, std::span<const std::string> variables);

    /// Takes a value for each variable. Not finite where the formula is undefined.
    double operator()(std::span<const double> values) const;

    /// The derivative by one variable, exact to rounding. Not finite where there is none.
    double slope(std::span<const double> values, int variable) const;
    /// Whether it has no value there because a number grows too large, and not because it is undefined.
    bool overflowsAt(std::span<const double> values) const;

    /// The operations in one evaluation.
    int cost() const { return sizeOf(terms_); }
    bool uses(int variable) const;
    bool isConstant() const;

    /// A node of the formula's tree. Its operands come before it, and the root is last.
    struct Term {
        enum class Kind { Number, Variable, Function, Operation, Choice };
        Kind kind = Kind::Number;
        double number = 0;
        formula::Function function;
        formula::Operation operation;
        int first = 0; ///< an operand, a choice's condition, or the variable's place
        int second = 0;
        int third = 0;
    };

private:
    /// Valid until this thread evaluates another formula.
    const Vector& valuesOfTerms(std::span<const double> values) const;

    std::vector<Term> terms_;
};

} // namespace aitken

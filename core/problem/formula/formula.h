#pragma once

#include "core/base/message.h"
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
    /// Of tokens that a Scope has resolved.
    explicit Formula(formula::TokenSpan tokens);
    /// Throws InputError if the text is past `maxLength`.
    static void checkLength(std::string_view text);

    /// Takes a value for each variable. Not finite where the formula is undefined. It looks past a pole, so
    /// that atan(y/x) has a value on the y axis.
    double operator()(std::span<const double> values = {}) const;
    Wide operator()(std::span<const Wide> values) const;
    /// The same, but NaN wherever a part such as ln 0 or 1/0 is undefined.
    double strictly(std::span<const double> values) const;
    Wide strictly(std::span<const Wide> values) const;

    /// The derivative by one variable, exact to rounding. Not finite where there is none.
    double slope(std::span<const double> values, int variable) const;
    Wide slope(std::span<const Wide> values, int variable) const;
    /// How far rounding and overflow inside the formula can have moved its value, to first order.
    double rounding(std::span<const double> values) const;
    double rounding(std::span<const Wide> values) const;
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
    std::span<const Term> terms() const { return terms_; }
    /// Whole sentences, for what could have been meant otherwise.
    std::span<const Label> assumptions() const { return assumptions_; }

private:
    std::vector<Term> terms_;
    std::vector<Label> assumptions_;
};

/// The finite value of a formula without variables; nothing if the text is no such formula.
std::optional<double> constantIn(std::string_view text);

} // namespace aitken

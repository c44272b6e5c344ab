#pragma once

#include "core/base/vector.h"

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

    bool uses(int variable) const;
    bool isConstant() const;

    /// A node of the formula's tree. Its operands come before it, and the root is last.
    struct Term {
        enum class Kind { Number, Variable, Function, Operation, Choice };
        Kind kind = Kind::Number;
        double number = 0;
        double (*function)(double) = nullptr;
        double (*operation)(double, double) = nullptr;
        int first = 0; ///< an operand, a choice's condition, or the variable's place
        int second = 0;
        int third = 0;
    };

private:
    std::vector<Term> terms_;
};

} // namespace aitken

#pragma once

#include "core/base/input_error.h"
#include "core/io/reading/unknown_names.h"

namespace aitken {

/// A term holds a function, a power or a product of unknowns.
class NotLinear : public InputError {
public:
    using InputError::InputError;
};

/// A multiple of one unknown, or a constant. It is kept as a quotient, so that 1/3 stays a fraction.
struct ParsedTerm {
    static constexpr int constant = -1;

    int unknown = constant;
    double above = 1;
    double below = 1;

    double value() const { return above / below; }
};

/// Parses the sides of equations: sums, products with constants, quotients and brackets.
class ExpressionParser {
public:
    /// Throws InputError, citing the term, for anything that is not linear.
    std::vector<ParsedTerm> parse(std::string_view side, int line);

    /// Refuses what only the whole system shows to be ambiguous, such as 2e+3 beside an unknown e.
    void checkAmbiguities() const;

    const UnknownNames& names() const { return names_; }
    /// The first line on which a term such as 1/2x was read as (1/2)x; 0 if none was.
    int lineOfLooseFraction() const { return lineOfLooseFraction_; }

private:
    using Terms = std::vector<ParsedTerm>;
    Terms sum(int depth);
    Terms product(int depth);
    Terms power(int depth);
    Terms primary(int depth);
    double number();
    double takeSigns();
    bool take(std::string_view token);
    [[noreturn]] void failNonLinear() const;
    [[noreturn]] void failUnexpected() const;

    struct Exponent {
        std::string number;
        char letter;
        int line;
    };
    UnknownNames names_;
    std::vector<Exponent> exponents_; ///< the first use of each letter
    bool hasDecimalComma_ = false;
    std::string mayBeGrouped_; ///< the first number such as 1.500
    int lineOfMayBeGrouped_ = 0;
    int lineOfLooseFraction_ = 0;
    std::string_view rest_;
    std::string_view term_; ///< from the start of the current outermost term
    int line_ = 0;
};

} // namespace aitken

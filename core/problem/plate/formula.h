#pragma once

#include "core/base/input_error.h"
#include "core/problem/plate/plate.h"

#include <memory>
#include <string>

namespace aitken {

/// A formula of a plate that cannot be read, or has no value somewhere.
class FormulaError : public InputError {
public:
    FormulaError(const std::string& message, std::string text)
        : InputError(message), formula(std::move(text)) {}
    std::string formula;
};

/// An edge's temperature: an expression in x and y (centimetres), with pi, e and the usual functions.
class Formula {
public:
    /// Throws InputError, saying what is wrong and where.
    explicit Formula(const std::string& text);
    ~Formula();

    /// Not finite where the expression is undefined.
    double at(Point point) const;

private:
    struct Parser;
    double constant_ = 0;
    std::unique_ptr<Parser> parser_; ///< null for a plain number
};

} // namespace aitken

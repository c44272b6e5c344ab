#pragma once

#include "core/base/input_error.h"
#include "core/problem/constants/constants.h"
#include "core/problem/plate/plate.h"

#include <map>

namespace aitken {

/// A formula of a plate that cannot be read, or has no value somewhere.
class FormulaError : public InputError {
public:
    FormulaError(const std::string& message, std::string text)
        : InputError(message), formula(std::move(text)) {}
    std::string formula;
};

/// Reads a formula in x and y. Throws InputError, saying what is wrong.
Formula formulaOfPosition(std::string_view text, const std::string& constants = {});

std::vector<Constant> constantsOf(const Plate& plate);
/// A name that one of its formulas uses, and that has no value.
std::optional<std::string> missingIn(const Plate& plate);

/// A formula in x and y whose faults say where on the plate it belongs.
class PlateFormula {
public:
    /// Throws FormulaError.
    PlateFormula(const FormulaText& text, std::string place, ConstantLines& constants);

    /// Not finite where the formula is undefined.
    double operator()(Point point) const {
        return constant_ ? *constant_ : formula_(std::array{point.x, point.y});
    }
    /// Throws FormulaError there instead.
    double at(Point point) const;
    bool isConstant() const { return constant_.has_value(); }

private:
    std::string text_;
    std::string place_;
    Formula formula_;
    std::optional<double> constant_;
};

/// Every formula that a plate uses. Throws FormulaError.
struct PlateFormulas {
    explicit PlateFormulas(const Plate& plate);

    /// The temperature, the flux or the power that an edge or a shape sets.
    std::map<Part, PlateFormula> ofParts;
    std::optional<PlateFormula> source;
    std::optional<PlateFormula> exact;
};

} // namespace aitken

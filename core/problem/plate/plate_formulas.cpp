#include "core/problem/plate/plate_formulas.h"

#include "core/base/number_text.h"

#include <cmath>

namespace aitken {
namespace {

[[noreturn]] void refuseFormula(const std::string& place, const std::string& text, const std::string& fault) {
    const std::string shown = text.size() > Formula::maxLength ? "…" : text;
    throw FormulaError(Message::tr("%1, formula “%2”: %3").arg(place, shown, fault), text);
}

Formula readAt(const std::string& place, const std::string& text) {
    try {
        return formulaOfPosition(text);
    } catch (const InputError& error) {
        refuseFormula(place, text, error.what());
    }
}

} // namespace

Formula formulaOfPosition(std::string_view text) {
    static const std::array<std::string, 2> variables{"x", "y"};
    return {text, variables};
}

PlateFormula::PlateFormula(const FormulaText& text, std::string place)
    : text_(text.text), place_(std::move(place)), formula_(readAt(place_, text_)) {
    if (formula_.isConstant())
        constant_ = formula_();
}

double PlateFormula::at(Point point) const {
    const double value = (*this)(point);
    if (!std::isfinite(value))
        refuseFormula(place_, text_,
                      Message::tr("It has no value at x = %1, y = %2.")
                          .arg(roundedText(point.x), roundedText(point.y)));
    return value;
}

PlateFormulas::PlateFormulas(const Plate& plate) {
    const auto read = [&](Part part, const FormulaText* text) {
        if (text)
            ofParts.try_emplace(part, *text, nameOf(part));
    };
    for (const auto& side : choices<Side>())
        read(Part::edge(side.value), plate.edge(side.value).formula());
    for (int shape = 0; shape < sizeOf(plate.shapes); ++shape)
        read(Part::shape(shape), formulaOf(plate.shapes[shape].paint));
    if (!plate.source.isBlank())
        source.emplace(plate.source, infoOf(plate.quantity).source.name.text());
    if (!plate.exact.isBlank())
        exact.emplace(plate.exact, Message::tr("Exact solution"));
}

} // namespace aitken

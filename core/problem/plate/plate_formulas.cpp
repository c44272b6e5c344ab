#include "core/problem/plate/plate_formulas.h"

#include "core/base/number_text.h"

#include <cmath>

namespace aitken {
namespace {

[[noreturn]] void refuseFormula(const std::string& place, const std::string& text, const std::string& fault) {
    const std::string shown = text.size() > Formula::maxLength ? "…" : text;
    throw FormulaError(Message::tr("%1, formula “%2”: %3").arg(place, shown, fault), text);
}

const std::array<std::string, 2> position{"x", "y"};

/// Calls `visit(part, text)` for the formulas of edges and shapes.
template <class Visit>
void forEachFormula(const Plate& plate, Visit visit) {
    for (const auto& side : choices<Side>())
        if (const FormulaText* text = plate.edge(side.value).formula())
            visit(Part::edge(side.value), *text);
    for (int shape = 0; shape < sizeOf(plate.shapes); ++shape)
        if (const FormulaText* text = formulaOf(plate.shapes[shape].paint))
            visit(Part::shape(shape), *text);
}

std::set<std::string> formulasOf(const Plate& plate) {
    std::set<std::string> texts{plate.source.text, plate.exact.text};
    forEachFormula(plate, [&](Part, const FormulaText& formula) { texts.insert(formula.text); });
    return texts;
}

Formula readAt(const std::string& place, const std::string& text, ConstantLines& constants) {
    try {
        return constants.read(text, position);
    } catch (const InputError& error) {
        refuseFormula(place, text, error.what());
    }
}

} // namespace

Formula formulaOfPosition(std::string_view text, const std::string& constants) {
    return ConstantLines(constants).read(text, position);
}

std::vector<Constant> constantsOf(const Plate& plate) {
    if (plate.constants.empty())
        return {};
    ConstantLines constants(plate.constants);
    for (const std::string& text : formulasOf(plate)) {
        try {
            constants.read(text, position);
        } catch (const InputError&) { // NOLINT(bugprone-empty-catch): the run tells of it
        }
    }
    return constants.used();
}

std::optional<std::string> missingIn(const Plate& plate) {
    ConstantLines constants(plate.constants);
    for (const std::string& text : formulasOf(plate))
        if (auto name = constants.missingIn(text, position))
            return name;
    return std::nullopt;
}

PlateFormula::PlateFormula(const FormulaText& text, std::string place, ConstantLines& constants)
    : text_(text.text), place_(std::move(place)), formula_(readAt(place_, text_, constants)) {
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
    ConstantLines constants(plate.constants);
    if (!constants.fault().empty())
        throw InputError(constants.fault());
    forEachFormula(plate, [&](Part part, const FormulaText& text) {
        ofParts.try_emplace(part, text, nameOf(part), constants);
    });
    if (!plate.source.isBlank())
        source.emplace(plate.source, infoOf(plate.quantity).source.name.text(), constants);
    if (!plate.exact.isBlank())
        exact.emplace(plate.exact, Message::tr("Exact solution"), constants);
}

} // namespace aitken

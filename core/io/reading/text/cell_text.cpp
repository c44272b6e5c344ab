#include "core/io/reading/text/cell_text.h"

#include "core/io/reading/text/text.h"
#include "core/problem/formula/formula.h"
#include "core/problem/formula/number_spelling.h"

namespace aitken {
namespace {

Message remedyFor(std::string_view cell) {
    const Match decimal = match(R"(^[-+]?\.?\d[\d.]*(?:[eEdD][-+]?\d+)?(.*))", cell);
    if (decimal && decimal[1].empty() && std::ranges::count(cell, '.') <= 1)
        return Message::tr("It is past 1.8e308, the limit of a double: scale the equation down.");
    if (decimal && (cell.ends_with('i') || cell.ends_with('j')))
        return Message::tr("It seems complex, and only real systems are solved.");
    if (contains(cell, "...") || contains(cell, "…") || contains(cell, "dots") || cell == "⋮" || cell == "⋯")
        return Message::tr("The matrix is abbreviated: write it out in full.");
    if (isMissingValue(cell))
        return Message::tr("Every entry needs a finite value.");
    if (match(R"(^\d{4}-..-..)", cell))
        return Message::tr(
            "It is a date, which a spreadsheet makes of a fraction such as 1/2. Enter =1/2 there.");
    if (match(R"(^[xXTu][\d_,()]*$)", cell))
        return Message::tr(
            "If this is a plate, put a ? for each unknown temperature. A system needs a number in "
            "every cell.");
    return Message::tr("Write a number such as -4.5, 1e-3 or 2/3.");
}

} // namespace

std::optional<double> formulaIn(std::string_view cell) {
    const bool hasFunction = cell.find('(', 1) != npos && std::ranges::any_of(cell, isAsciiLetter);
    return hasFunction || contains(cell, "pi") || contains(cell, "π") || contains(cell, "√")
               ? constantIn(cell)
               : std::nullopt;
}

bool isNumberInAnySpelling(std::string_view cell) {
    const bool mayBeDecimal = !cell.empty() && (isDigit(cell.back()) || cell.back() == '.');
    return (mayBeDecimal && (parsePlainNumber(cell) || parseWithMark(cell, DecimalMark::Point) ||
                             parseWithMark(cell, DecimalMark::Comma))) ||
           (cell.size() > 1 && !isOneOf(cell, {"pi", "π"}) && formulaIn(cell));
}

std::string accountantsNegative(std::string_view cell) {
    const bool isBracketed = cell.starts_with('(') && cell.ends_with(')');
    if (!isBracketed && !cell.ends_with('-'))
        return {};
    cell.remove_suffix(1);
    const std::string_view inside = trimmed(cell.substr(isBracketed ? 1 : 0));
    return isNumberInAnySpelling(inside) && !contains("+-", inside.front()) && !contains(inside, '/')
               ? '-' + std::string(inside)
               : "";
}

bool isUnit(std::string_view cell) {
    if (cell.empty() || isMissingValue(cell) || isNumberInAnySpelling(cell) ||
        !accountantsNegative(cell).empty())
        return false;
    const bool isBracketed =
        contains("([", cell.front()) && contains(")]", cell.back()) && !contains(cell, ',');
    return isBracketed ||
           (contains(cell, '/') && !isDigit(cell[cell.find('/') + (cell.ends_with('/') ? 0 : 1)])) ||
           cell.starts_with("°") ||
           isOneOf(cell,
                   {"-",   "%",   "m",  "cm",  "mm",  "km",   "m2",    "m²",   "m3",  "m³",  "s",  "min",
                    "h",   "g",   "kg", "mg",  "mol", "L",    "N",     "kN",   "Nm",  "kNm", "Pa", "kPa",
                    "MPa", "bar", "J",  "kJ",  "W",   "kW",   "K",     "C",    "F",   "A",   "mA", "V",
                    "mV",  "Ω",   "kΩ", "ohm", "Ohm", "ohms", "volts", "amps", "rad", "$",   "€"});
}

bool isMissingValue(std::string_view cell) {
    if (cell.size() > 2 && cell.front() == '#' && isAsciiLetter(cell[1]) && !contains(cell, ' '))
        return cell.ends_with('!') || cell.ends_with('?') || cell == "#N/A" || cell == "#NV";
    return cell.size() <= 9 &&
           isOneOf(lowerCase(cell), {"nan", "na", "n/a", "inf", "-inf", "infinity", "null", "none"});
}

bool isLabel(std::string_view cell) {
    if (cell.empty() || isMissingValue(cell) || (cell.ends_with(')') && formulaIn(cell)))
        return false;
    return letterLength(cell.substr(std::min(cell.find_first_not_of("([,#'"), cell.size()))) > 0 ||
           match(R"(^[([,#']*\d+(\)|,?\]|:|st|nd|rd|th)$|^#[([,#']*\d+$)", cell);
}

void failNotANumber(int line, std::string_view cell) {
    failAt(line, Message::tr("%1 is not a number. %2").arg(cited(cell), remedyFor(cell)));
}

double numberAt(int line, std::string_view cell) {
    if (const auto value = parsePlainNumber(cell))
        return *value;
    failNotANumber(line, cell);
}

} // namespace aitken

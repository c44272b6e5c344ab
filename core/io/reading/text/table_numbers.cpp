#include "core/io/reading/text/table_numbers.h"

#include "core/base/number_text.h"
#include "core/io/reading/text/cell_text.h"
#include "core/io/reading/text/text.h"

namespace aitken {
namespace {

/// A cell that shows something, and its line.
struct Witness {
    std::string_view cell;
    int line = 0;

    explicit operator bool() const { return line > 0; }
};

struct Evidence {
    Witness point;     ///< such as 4.5
    Witness comma;     ///< such as 4,5
    Witness undecided; ///< such as 1,500; one with a comma is preferred

    void consider(std::string_view cell, int line) {
        if (cell.size() < 2 || cell.back() == ',')
            return;
        const bool hasComma = contains(cell, ',');
        if (!hasComma && (point || !contains(cell, '.')))
            return;
        const bool byPoint = parseWithMark(cell, DecimalMark::Point).has_value();
        const bool byComma = parseWithMark(cell, DecimalMark::Comma).has_value();
        if (byPoint && byComma && (!undecided || (hasComma && !contains(undecided.cell, ','))))
            undecided = {cell, line};
        if (Witness& witness = byPoint ? point : comma; byPoint != byComma && !witness)
            witness = {cell, line};
    }
};

/// What the separator implies, where the numbers themselves show nothing.
std::optional<DecimalMark> customaryMark(Separator separator, bool hasComma) {
    if (separator == Separator::Semicolon)
        return hasComma ? std::optional(DecimalMark::Comma) : std::nullopt;
    return separator == Separator::Comma || !hasComma ? std::optional(DecimalMark::Point) : std::nullopt;
}

} // namespace

TableNumbers::TableNumbers(const Grid& grid, std::span<const Grid::Row> rows, Warnings& warnings) {
    Evidence evidence;
    for (const Grid::Row& row : rows)
        for (const std::string_view cell : grid.cellsOf(row)) {
            const std::size_t sign = cell.starts_with('(') ? 1 : 0;
            evidence.consider(accountantsNegative(cell).empty() ? cell
                                                                : cell.substr(sign, cell.size() - 1 - sign),
                              row.line);
        }

    if (evidence.point && evidence.comma) {
        warnings.addAt(evidence.comma.line,
                       Message::tr("%1 is read with a decimal comma, though %2 has a decimal point.")
                           .arg(cited(evidence.comma.cell), cited(evidence.point.cell)));
        return;
    }
    const std::string_view undecided = evidence.undecided.cell;
    if (evidence.point || evidence.comma)
        mark_ = evidence.point ? DecimalMark::Point : DecimalMark::Comma;
    else
        mark_ = customaryMark(grid.separator, contains(undecided, ','));
    const bool isAssumed = !evidence.point && !evidence.comma && contains(undecided, ',');
    const bool losesItsMark = contains(undecided, mark_ == DecimalMark::Point ? ',' : '.');
    if (mark_ && (isAssumed || losesItsMark))
        warnings.addAt(evidence.undecided.line,
                       Message::tr("%1 is read as %2.")
                           .arg(cited(undecided), exactText(value(undecided, evidence.undecided.line))));
}

std::optional<std::string> TableNumbers::spelling(std::string_view cell) const {
    const auto spelt = [&](DecimalMark mark) {
        auto text = mark_.value_or(mark) == mark ? respelled(cell, mark) : std::nullopt;
        return text && parsePlainNumber(*text) && !cell.ends_with(',') ? text : std::nullopt;
    };
    const auto byPoint = spelt(DecimalMark::Point);
    const auto byComma = spelt(DecimalMark::Comma);
    if (byPoint && byComma && *byPoint != *byComma)
        return std::nullopt;
    return byPoint ? byPoint : byComma;
}

double TableNumbers::value(std::string_view cell, int line) const {
    if (mark_ == DecimalMark::Point || !contains(cell, '.'))
        if (const auto plain = parseDecimal(cell))
            return *plain;
    if (const auto plain = parsePlainNumber(spelling(cell).value_or("")))
        return *plain;
    if (const std::string negative = accountantsNegative(cell); !negative.empty())
        return value(negative, line);
    if (const auto computed = formulaIn(cell))
        return *computed;
    if (!isNumberInAnySpelling(cell))
        failNotANumber(line, cell);
    failAt(line, Message::tr("%1 is ambiguous: its mark may separate thousands or decimals. Remove thousands "
                             "separators, or write a fourth decimal.")
                     .arg(cited(cell)));
}

} // namespace aitken

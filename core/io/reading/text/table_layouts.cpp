#include "core/io/reading/text/cell_text.h"
#include "core/io/reading/text/named_matrices.h"
#include "core/io/reading/text/outer_rows.h"
#include "core/io/reading/text/table.h"
#include "core/io/reading/text/table_body.h"
#include "core/io/reading/text/text.h"

#include <map>

namespace aitken {
namespace {

using Row = Grid::Row;
using CellTexts = std::vector<std::string_view>;

/// A larger table was written by a program, and is spared the search. What is odd in it is refused.
constexpr std::size_t mostLaidOutCells = 250'000;

/// A row with these cells, on the line of `like`.
Row addRow(Grid& grid, const Row& like, const CellTexts& cells) {
    const Row row{like.line, sizeOf(grid.cells), sizeOf(cells), like.text};
    grid.cells.insert(grid.cells.end(), cells.begin(), cells.end());
    return row;
}

/// The V of "60 V"; empty if the cell is not a number and a unit.
std::string_view unitIn(std::string_view cell) {
    if (cell.size() < 2 || isDigit(cell.back()))
        return {};
    const std::string_view unit =
        cell.substr(std::min(cell.find_first_not_of("0123456789+-.,' "), cell.size()));
    const bool isNamed = letterLength(unit) > 0 || unit.starts_with("°") || unit == "Ω";
    return isNamed && isUnit(unit) &&
                   isNumberInAnySpelling(trimmed(cell.substr(0, cell.size() - unit.size())))
               ? unit
               : "";
}

void dropUnits(Grid& grid, Warnings& warnings) {
    std::map<int, std::string_view> ofColumns;
    std::optional<bool> isPlate;
    for (const Row& row : grid.rows)
        for (int column = 0; column < row.count; ++column) {
            std::string_view& cell = grid.cells[row.first + column];
            const std::string_view unit = unitIn(cell);
            if (unit.empty() || valuesOf(grid, row).size() < 2)
                continue;
            if (!isPlate) {
                isPlate = std::ranges::count(grid.cells, "?") > 0;
                warnings.addAt(row.line, Message::tr("units, as in %1, are left out.").arg(cited(cell)));
            }
            const bool isNew = ofColumns.try_emplace(column, unit).second;
            for (const auto& [place, other] : ofColumns)
                if ((isNew || place == column) && other != unit &&
                    (place == column || *isPlate || other.ends_with(unit) || unit.ends_with(other)))
                    failAt(row.line,
                           Message::tr("%1 has another unit than %2, and units are not converted. Use one.")
                               .arg(cited(cell), cited(other)));
            cell = trimmed(cell.substr(0, cell.size() - unit.size()));
        }
}

/// T1, T2, … or u11, u12, …. Other letters in a table are likelier coefficients that have no number yet.
void markNamedNodes(Grid& grid, Warnings& warnings) {
    std::set<std::string_view> names;
    std::vector<std::string_view*> nodes;
    for (const Row& row : grid.rows) {
        const auto cells = std::span(grid.cells).subspan(row.first, extentOf(grid, row));
        if (cells.size() < 3 || !isNumberInAnySpelling(cells.back()))
            continue;
        for (std::string_view& cell :
             std::span(std::ranges::find_if(cells, isNumberInAnySpelling), cells.end())) {
            const std::size_t stem = letterLength(cell);
            if (stem == 0 || isNodeMark(cell))
                continue;
            if (!isOneOf(cell.substr(0, stem), {"T", "t", "u", "U", "V", "v", "φ", "θ"}) ||
                stem == cell.size() || !isLabel(cell) || !names.insert(cell).second ||
                std::ranges::any_of(cells, isBar))
                return;
            nodes.push_back(&cell);
        }
    }
    if (!nodes.empty())
        warnings.add(Message::tr("Names such as %1 are taken as the unknown nodes of a plate.")
                         .arg(cited(*nodes.front())));
    for (std::string_view* node : nodes)
        *node = "?";
}

bool holdsValues(const Grid& grid, const Row& row) {
    return std::ranges::count_if(grid.cellsOf(row), isNumberInAnySpelling) >= 2;
}

/// Its row 0 is the start.
void dropIterates(Grid& grid, Warnings& warnings) {
    for (auto header = grid.rows.begin(); header != grid.rows.end(); ++header) {
        if (!isOneOf(lowerCase(grid.cell(*header, 0)),
                     {"n", "k", "i", "m", "iter", "iter.", "iteration", "step", "sweep", "iteración"}) ||
            std::ranges::any_of(grid.cellsOf(*header), isNumberInAnySpelling))
            continue;
        std::vector<Row> iterates(header + 1, grid.rows.end());
        std::erase_if(iterates, [&](const Row& row) { return isEmptyRow(grid, row); });
        const int unknowns = static_cast<int>(
            std::count_if(grid.rows.begin(), header, [&](const Row& row) { return holdsValues(grid, row); }));
        if (unknowns < 2 || !countsRows(grid, iterates, 0) || extentOf(grid, *header) <= unknowns)
            return;
        warnings.addAt(header->line, Message::tr("the table of iterates that begins here is skipped."));
        grid.rows.erase(header, grid.rows.end());
        if (const Row& first = iterates.front(); grid.cell(first, 0) == "0" && first.count > unknowns) {
            CellTexts start(grid.cells.begin() + first.first,
                            grid.cells.begin() + first.first + unknowns + 1);
            start[0] = "start";
            grid.rows.push_back(addRow(grid, first, start));
        }
        return;
    }
}

bool isName(std::string_view cell) {
    return letterLength(cell) > 0 && isLabel(cell);
}

/// The names may follow each coefficient, as in 5, x1, 1, x2, =, 7, or stand in a column between A and b.
void takeNamesFromCells(Grid& grid) {
    const auto first =
        std::ranges::find_if(grid.rows, [&](const Row& row) { return holdsValues(grid, row); });
    if (first == grid.rows.end())
        return;
    const auto cells = grid.cellsOf(*first);
    const auto firstNumber = std::ranges::find_if(cells, isNumberInAnySpelling);
    if (!isNumberInAnySpelling(grid.cell(*first, extentOf(grid, *first) - 1)) ||
        std::none_of(firstNumber, cells.end(), isName))
        return;
    std::vector<Row*> rows;
    for (Row& row : grid.rows)
        if (holdsValues(grid, row))
            rows.push_back(&row);
    CellTexts names;
    std::vector<CellTexts> kept(rows.size());
    for (int column = 0; column < first->count; ++column) {
        CellTexts texts;
        for (const Row* row : rows)
            texts.push_back(grid.cell(*row, column));
        const std::size_t distinct = std::set(texts.begin(), texts.end()).size();
        const bool isInside = column > firstNumber - cells.begin();
        if (isInside && std::ranges::all_of(texts, isName) && (distinct == 1 || distinct == rows.size()))
            names.insert(names.end(), texts.begin(), texts.begin() + static_cast<std::ptrdiff_t>(distinct));
        else if (distinct > 1 || !isOneOf(texts[0], {"+", "*", ""}))
            for (std::size_t k = 0; k < rows.size(); ++k)
                kept[k].push_back(texts[k]);
    }
    if (names.size() != rows.size() ||
        std::ranges::any_of(rows, [&](const Row* row) { return extentOf(grid, *row) > first->count; }))
        return;
    for (std::size_t k = 0; k < rows.size(); ++k)
        *rows[k] = addRow(grid, *rows[k], kept[k]);
    names.emplace_back("rhs");
    grid.rows.insert(first, addRow(grid, *first, names));
}

/// The A of "A", "A =" or "Matrix A:", if the row starts with that and has no other words.
std::string_view blockNameOf(const Grid& grid, const Row& row) {
    const auto cells = grid.cellsOf(row);
    const auto first = std::ranges::find_if_not(cells, &std::string_view::empty);
    if (first == cells.end() || letterLength(*first) == 0 || std::any_of(first + 1, cells.end(), isName))
        return {};
    const std::string_view caption = first->substr(0, first->find_last_not_of("=: ") + 1);
    return caption.substr(caption.rfind(' ') + 1);
}

void gatherBlocks(Grid& grid) {
    std::set<std::string_view> captions;
    for (const Row& row : grid.rows)
        captions.insert(blockNameOf(grid, row));
    if (!captions.contains("A") || !captions.contains("b") || captions.contains("c"))
        return;
    std::vector<Row> rows;
    CellTexts vector; // its label and its values so far
    for (const Row& row : grid.rows) {
        const std::string_view name = blockNameOf(grid, row);
        const CellTexts values = valuesOf(grid, row);
        if (name == "b" || namesStart(name)) {
            vector = {name};
            rows.push_back(row);
        } else if (!name.empty() || vector.empty()) {
            vector.clear();
            if (name != "A" || !values.empty())
                rows.push_back(row);
            continue;
        }
        grid.cells.resize(grid.cells.size() - (vector.size() > 1 ? vector.size() : 0));
        vector.insert(vector.end(), values.begin(), values.end());
        rows.back() = vector.size() > 1 ? addRow(grid, rows.back(), vector) : rows.back();
    }
    grid.rows = std::move(rows);
}

} // namespace

void makePlain(Grid& grid, Warnings& warnings) {
    if (grid.cells.size() > mostLaidOutCells)
        return;
    dropUnits(grid, warnings);
    dropIterates(grid, warnings);
    markNamedNodes(grid, warnings);
    if (kindOf(grid) == TableKind::Plate)
        return;
    gatherBlocks(grid);
    takeNamesFromCells(grid);
}

} // namespace aitken

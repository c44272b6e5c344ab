#include "core/io/reading/text/outer_rows.h"

#include "core/io/reading/text/cell_text.h"
#include "core/io/reading/text/named_matrices.h"
#include "core/io/reading/text/text.h"
#include "core/problem/formula/number_spelling.h"

namespace aitken {
namespace {

using Row = Grid::Row;

bool isWord(std::string_view cell) {
    return letterLength(cell) > 0 && !isMissingValue(cell);
}

/// The words that the row starts with.
std::string captionOf(const Grid& grid, const Row& row) {
    std::string label;
    for (const std::string_view cell : grid.cellsOf(row)) {
        if (!cell.empty() && !isWord(cell))
            break;
        label += cell.substr(0, 40);
    }
    return label.erase(label.find_last_not_of(":=") + 1);
}

double numberIn(std::string_view cell) {
    return parsePlainNumber(cell).value_or(parseWithMark(cell, DecimalMark::Comma).value_or(-1));
}

bool startsWithTolerance(const Grid& grid, const Row& row) {
    const auto values = valuesOf(grid, row);
    return !values.empty() && values.size() <= 2 && numberIn(values[0]) > 0 && numberIn(values[0]) <= 0.01;
}

/// Whether each row starts with a place of its own in a matrix that has no more rows than these.
bool listsPlaces(const Grid& grid, std::span<const Row> rows) {
    std::set<std::pair<long long, long long>> places;
    for (const Row& row : rows) {
        const auto i = parseCount(grid.cell(row, 0));
        const auto j = parseCount(grid.cell(row, 1));
        if (!i || !j || std::max(*i, *j) >= std::ssize(rows) || !places.emplace(*i, *j).second)
            return false;
    }
    return true;
}

} // namespace

/// The rows that reach the table's last column, and any between them.
struct OuterRows::Shape {
    int first = 0;
    int height = 0;
    int width = 0;          ///< the columns of values
    bool hasBlanks = false; ///< it leaves its zeros out

    bool isSystem() const { return height >= 2 && (width == height || width == height + 1); }
};

std::vector<std::string_view> valuesOf(const Grid& grid, const Row& row) {
    std::vector<std::string_view> values;
    for (const std::string_view cell : grid.cellsOf(row))
        if (!cell.empty() && !isBar(cell) && !(values.empty() && isWord(cell)))
            values.push_back(cell);
    return values;
}

void OuterRows::takeAsStart(std::span<const Row> rows) {
    start.assign(rows.begin(), rows.end());
    context_.warnings.addAt(rows[0].line, Message::tr("this is taken as the start, and not as an equation."));
}

void OuterRows::takeAsB(std::span<const Row> rows) {
    b.assign(rows.begin(), rows.end());
    context_.warnings.addAt(rows[0].line, Message::tr("the numbers below the matrix are taken as b."));
}

std::vector<Row> OuterRows::withoutLabelled() {
    // Equations may be labelled x0, x1, x2 or a, b, c themselves.
    std::set<std::string> labels;
    for (const Row& row : grid_.rows)
        if (row.count > 1 && isNumberInAnySpelling(grid_.cell(row, std::max(extentOf(grid_, row) - 1, 0))))
            labels.insert(lowerCase(captionOf(grid_, row)));
    std::vector<Row> kept;
    for (const Row& row : grid_.rows) {
        const std::string label = captionOf(grid_, row);
        const bool isStart = namesStart(label) && !labels.contains("x1") && !labels.contains("x_1");
        const bool isB = namesRightHandSide(label) && !labels.contains("a") && !labels.contains("c");
        const bool isSetting = namesSetting(label) && !labels.contains("m");
        const auto values =
            isStart || isB || isSetting ? valuesOf(grid_, row) : std::vector<std::string_view>();
        const bool isNumbers = !values.empty() && std::ranges::all_of(values, [](std::string_view cell) {
            return isNumberInAnySpelling(cell) || !accountantsNegative(cell).empty();
        });
        const bool isCaptionOfB =
            isB && values.empty() && !kept.empty() && labels.contains("") && extentOf(grid_, row) == 1;
        if (isNumbers && isStart && start.empty())
            takeAsStart({&row, 1});
        else if (isNumbers && isB && b.empty())
            b.push_back(row);
        else if (isSetting ? isNumbers && values.size() == 1 : isCaptionOfB)
            context_.warnings.skipped(row.line, row.text);
        else
            kept.push_back(row);
    }
    return kept;
}

OuterRows::Shape OuterRows::shapeOf(const TableBody& body) const {
    const auto isFull = [&](const Row& row) { return extentOf(grid_, row) == body.width; };
    const auto first = std::ranges::find_if(body.rows, isFull);
    const std::span<const Row> core(first, std::find_if(body.rows.rbegin(), body.rows.rend(), isFull).base());
    Shape shape{.first = static_cast<int>(first - body.rows.begin()), .height = sizeOf(core)};
    for (int column = 0; column < body.width; ++column) {
        const auto isBlank = [&](const Row& row) { return grid_.cell(row, column).empty(); };
        if (isBar(grid_.cell(core.front(), column)) || std::ranges::all_of(core, isBlank) ||
            labelsRows(grid_, core, column))
            continue;
        ++shape.width;
        shape.hasBlanks = shape.hasBlanks || std::ranges::any_of(core, isBlank);
    }
    return shape;
}

void OuterRows::takeFrom(TableBody& body) {
    if (body.rows.size() < 3)
        return;
    const bool isSized = takeSize(body);
    if (!isSized)
        takeCountingHeader(body);
    takeShortRows(body, isSized);
    takeRowOfB(body);
}

/// "3", "3 3" or "3 4", as programming courses have it, perhaps with a tolerance beside it or below it.
bool OuterRows::takeSize(TableBody& body) {
    const Row top = body.rows.front();
    const auto values = valuesOf(grid_, top);
    TableBody rest{.rows = {body.rows.begin() + 1, body.rows.end()}};
    rest.fitWidth(grid_);
    const Shape shape = shapeOf(rest);
    const double size = values.empty() ? 0 : numberIn(values[0]);
    const bool isShort = sizeOf(values) < shape.width;
    const bool hasB = shape.height == size + 1 && shape.width == size; // as a row below A
    const bool fits =
        ((shape.height == size && shape.isSystem()) || hasB) && size >= 2 &&
        (values.size() == 1 || numberIn(values[1]) == size || (numberIn(values[1]) == shape.width) ||
         (isShort && numberIn(values[1]) > 0 && numberIn(values[1]) <= 0.01));
    const bool isTolerance =
        isShort && shape.isSystem() && !shape.hasBlanks && startsWithTolerance(grid_, top);
    if (!(fits && (isShort || shape.width == 2)) && !isTolerance)
        return false;
    const bool mayBeEquation = top.count >= rest.width && shape.width == sizeOf(body.rows);
    if (mayBeEquation &&
        context_.choices.choose({Interpretation::FirstRowIsSkipped, Interpretation::FirstRowIsEquation}) ==
            Interpretation::FirstRowIsEquation)
        return false;
    for (int k = 0; k <= shape.first; ++k)
        context_.warnings.skipped(body.rows[k].line, body.rows[k].text);
    body.rows.erase(body.rows.begin(), body.rows.begin() + shape.first + 1);
    body.fitWidth(grid_);
    return fits;
}

/// pandas heads the columns 0, 1, 2. A first row 1, 2, 3 is as likely an equation.
void OuterRows::takeCountingHeader(TableBody& body) {
    const Row top = body.rows.front();
    int first = 0;
    while (first < top.count && grid_.cell(top, first).empty())
        ++first;
    if (!countsColumns(grid_, top, first) || extentOf(grid_, top) != body.width)
        return;
    const Shape shape = shapeOf(body);
    const bool isPlain = grid_.cell(top, first) == "1";
    std::vector possible{Interpretation::FirstRowIsSkipped};
    if (shape.width == shape.height)
        possible.insert(isPlain ? possible.begin() : possible.end(), Interpretation::FirstRowIsEquation);
    else if (shape.width != shape.height - 1 || (isPlain && shape.width < 3))
        return;
    if (context_.choices.choose(possible) == Interpretation::FirstRowIsEquation)
        return context_.warnings.addAt(
            top.line, Message::tr("this row counts the columns, but is read as an equation. If it "
                                  "is a header, remove it."));
    context_.warnings.addAt(top.line, Message::tr("this row counts the columns, and is taken as a header."));
    body.rows.erase(body.rows.begin());
}

void OuterRows::takeShortRows(TableBody& body, bool isSized) {
    Shape shape = shapeOf(body);
    const auto below = [&] { return std::span(body.rows).subspan(shape.first + shape.height); };
    const bool hasRowOfB = shape.height == shape.width + 1;
    if (shape.first > 0 || below().empty() || !(shape.isSystem() || hasRowOfB))
        return;
    const auto isOneValue = [&](const Row& row) { return valuesOf(grid_, row).size() == 1; };
    const int n = hasRowOfB ? shape.width : shape.height;
    const auto takeColumn = [&](bool isB) {
        if (!(isB ? b : start).empty() || sizeOf(below()) < n ||
            !std::ranges::all_of(below().first(n), isOneValue))
            return false;
        isB ? takeAsB(below().first(n)) : takeAsStart(below().first(n));
        body.rows.erase(body.rows.begin() + shape.height, body.rows.begin() + shape.height + n);
        return true;
    };
    const bool tookB = shape.width == shape.height && takeColumn(true);
    if (shape.width == shape.height && b.empty() && !(isSized && below().size() == 1))
        return;
    if (isSized && !below().empty() && !startsWithTolerance(grid_, below().front()))
        takeColumn(false);
    shape.width = n + 1;
    const bool isCertain = isSized || tookB || below().size() > 1;
    for (std::size_t left = below().size(); left > 0 && left <= 3; left = below().size()) {
        takeExtraRow(body, shape, isCertain);
        if (below().size() == left)
            break;
    }
}

/// Takes the first row below a whole system, unless it may be an equation that has lost some numbers.
void OuterRows::takeExtraRow(TableBody& body, const Shape& shape, bool isCertain) {
    const auto row = body.rows.begin() + shape.height;
    const auto values = valuesOf(grid_, *row);
    const bool isPadded = row->count >= body.width;
    const bool isTolerance = startsWithTolerance(grid_, *row);
    const bool mayBeStart = sizeOf(values) == shape.width - 1 && start.empty();
    if (!std::ranges::all_of(values, isNumberInAnySpelling) || !(mayBeStart || values.size() <= 2) ||
        !(isPadded || isCertain || isTolerance))
        return;
    std::vector possible{Interpretation::LastRowIsSkipped};
    if (mayBeStart)
        possible.insert(isTolerance ? possible.end() : possible.begin(), Interpretation::LastRowIsStart);
    if (isPadded && !isCertain)
        possible.insert(shape.hasBlanks && !isTolerance ? possible.begin() : possible.end(),
                        Interpretation::LastRowIsEquation);
    const Interpretation chosen = context_.choices.choose(possible);
    if (chosen == Interpretation::LastRowIsEquation)
        return;
    if (chosen == Interpretation::LastRowIsStart)
        takeAsStart({row, 1});
    else
        context_.warnings.addAt(
            row->line, Message::tr("%1 is too short for an equation, and is skipped.").arg(cited(row->text)));
    body.rows.erase(row);
}

void OuterRows::takeRowOfB(TableBody& body) {
    const Shape shape = shapeOf(body);
    const Row last = body.rows.back();
    if (!b.empty() || shape.height != sizeOf(body.rows) || shape.height != shape.width + 1 ||
        shape.width < 2 || std::ranges::any_of(grid_.cellsOf(last), isBar) ||
        sizeOf(valuesOf(grid_, last)) != shape.width)
        return;
    if (shape.width == 3 && listsPlaces(grid_, body.rows))
        failAt(body.rows.front().line,
               Message::tr(
                   "these rows seem to list a row, a column and a value each. Add the two first lines of a "
                   "Matrix Market file, or write the matrix out."));
    const bool isB =
        context_.choices.choose({Interpretation::LastRowIsRightHandSide, Interpretation::LastRowIsStart}) ==
        Interpretation::LastRowIsRightHandSide;
    isB || !start.empty() ? takeAsB({&last, 1}) : takeAsStart({&last, 1});
    body.rows.pop_back();
}

} // namespace aitken

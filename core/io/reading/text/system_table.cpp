#include "core/io/reading/text/cell_text.h"
#include "core/io/reading/text/outer_rows.h"
#include "core/io/reading/text/table.h"
#include "core/io/reading/text/table_numbers.h"
#include "core/io/reading/text/text.h"

#include <utility>

namespace aitken {
namespace {

using Row = Grid::Row;

/// Undoes what a CSV writer does to text: doubled quotes, and the apostrophe that disarms a formula.
std::string nameFrom(std::string_view cell) {
    if (cell.size() > 1 && cell.front() == '\'' && contains("=+-@", cell[1]))
        cell.remove_prefix(1);
    std::string name;
    for (std::size_t at = 0; at < cell.size(); at += cell.substr(at).starts_with("\"\"") ? 2 : 1)
        name += cell[at] == '\n' ? ' ' : cell[at];
    return name;
}

struct Column {
    int index = 0;
    bool isEmpty = false;
    bool followsBar = false;
    std::string_view heading;
};

class SystemTableReader {
public:
    SystemTableReader(const Grid& grid, ReadContext& context)
        : grid_(grid), context_(context), outer_(grid, context),
          body_(findBody(grid, !context.wantsVector() ? outer_.withoutLabelled() : grid.rows,
                         TableKind::System, context.warnings)) {}

    ParsedSystem read() {
        std::erase_if(body_.rows, [&](const Row& row) { return isEmptyRow(grid_, row); });
        takeNumberedHeader();
        if (!context_.wantsVector() && !hasIndex_)
            outer_.takeFrom(body_);
        checkNotRagged(grid_, body_);
        findColumns();
        dropLabels();
        findHeader();
        dropRemarks();
        dropEmptyColumns();
        dropIndex();
        moveBLast();

        std::vector<Row> used = body_.rows;
        used.insert(used.end(), outer_.b.begin(), outer_.b.end());
        used.insert(used.end(), outer_.start.begin(), outer_.start.end());
        const TableNumbers numbers(grid_, used, context_.warnings);
        ParsedSystem parsed{.a = readNumbers(numbers),
                            .b = readVector(outer_.b, numbers),
                            .start = readVector(outer_.start, numbers)};
        if (context_.wantsVector())
            return parsed;
        if (hasStartColumn()) {
            parsed.start = parsed.a.takeLastColumn();
            columns_.pop_back();
        }
        if (hasMarkedB()) {
            if (parsed.b)
                failAt(parsed.b->line,
                       Message::tr(
                           "this row would be b, but the table has a column for b. Look for an extra row."));
            parsed.b = parsed.a.takeLastColumn();
        }
        parsed.names = names();
        return parsed;
    }

private:
    int rowCount() const { return sizeOf(body_.rows); }
    int firstLine() const { return body_.rows.front().line; }

    /// pandas heads the columns 0, 1, 2, …, and leaves the corner above its index blank.
    void takeNumberedHeader() {
        const Row first = body_.rows.front();
        const std::span<const Row> rest = std::span(body_.rows).subspan(1);
        if (rest.empty() || !(countsRows(grid_, rest, 0) || labelsRows(grid_, rest, 0)))
            return;
        const bool blankCorner = grid_.cell(first, 0).empty();
        const bool noCorner = grid_.separator == Separator::Space && first.count == rest.front().count - 1;
        const bool overVector = context_.wantsVector() && blankCorner && first.count == 2;
        if (overVector || ((blankCorner || noCorner) && countsColumns(grid_, first, blankCorner ? 1 : 0))) {
            context_.warnings.skipped(first.line, first.text);
            body_.rows.erase(body_.rows.begin());
            hasIndex_ = countsRows(grid_, body_.rows, 0);
        }
    }

    void findColumns() {
        const auto isAll = [&](int column, auto test) {
            return std::ranges::all_of(body_.rows,
                                       [&](const Row& row) { return test(grid_.cell(row, column)); });
        };
        bool followsBar = false;
        for (int column = 0; column < body_.width; ++column) {
            if (isAll(column, isBar)) {
                followsBar = !columns_.empty();
                continue;
            }
            const bool isEmpty = isAll(column, [](std::string_view cell) { return cell.empty(); });
            columns_.push_back({column, isEmpty, std::exchange(followsBar, false)});
        }
    }

    void dropLabels() {
        const auto isLabelling = [&](const Column& column) {
            return labelsRows(grid_, body_.rows, column.index);
        };
        const auto firstValues = std::ranges::find_if(
            columns_, [&](const Column& column) { return !column.isEmpty && !isLabelling(column); });
        if (firstValues == columns_.end())
            failNotANumber(firstLine(), body_.rows.front().text);
        const auto labels =
            std::find_if(std::make_reverse_iterator(firstValues), columns_.rend(), isLabelling);
        if (labels == columns_.rend())
            return;
        context_.warnings.add(
            Message::tr("Column %1 is taken as labels for the rows.").arg(labels->index + 1));
        columns_.erase(columns_.begin(), labels.base());
        columns_.front().followsBar = false;
    }

    /// The header is the last line above the numbers that heads all their columns, or all but one.
    void findHeader() {
        const auto filled = std::ranges::count(columns_, false, &Column::isEmpty);
        const Row* header = nullptr;
        for (auto row = body_.above.rbegin(); row != body_.above.rend() && header == nullptr; ++row) {
            if (isUnitsRow(grid_, *row) && std::next(row) != body_.above.rend() &&
                extentOf(grid_, *std::next(row)) > 1)
                continue;
            std::vector<std::string_view> headings;
            std::ranges::copy_if(grid_.cellsOf(*row), std::back_inserter(headings),
                                 [](std::string_view cell) { return !cell.empty() && !isBar(cell); });
            const bool isAligned = grid_.separator != Separator::Space && row->count >= body_.width;
            if (sizeOf(headings) >=
                    std::max<std::ptrdiff_t>(filled - 1, std::min<std::ptrdiff_t>(filled, 2)) &&
                (isAligned ? headInPlace(*row) : headInOrder(headings)))
                header = &*row;
        }
        for (const Row& row : body_.above) {
            if (&row != header)
                context_.warnings.skipped(row.line, row.text);
            else if (grid_.separator == Separator::Space)
                context_.warnings.addAt(
                    row.line, Message::tr("%1 is taken as the names of the columns.").arg(cited(row.text)));
        }
        hasHeader_ = header != nullptr;
    }

    bool headInPlace(const Row& header) {
        for (Column& column : columns_)
            column.heading = grid_.cell(header, column.index);
        // A headed column is there even if it is empty: it is a right-hand side of zeros.
        if (const std::string_view next = grid_.cell(header, body_.width); namesB(next))
            columns_.push_back({.index = body_.width, .isEmpty = true, .heading = next});
        return true;
    }

    /// Without a cell for every column, the heading that is missing is that of the index, or of b.
    bool headInOrder(std::span<const std::string_view> headings) {
        // A title such as "Exercise 3" can have as many words as there are columns.
        if (!std::ranges::all_of(headings,
                                 [](std::string_view cell) { return letterLength(cell) > 0 || cell == "#"; }))
            return false;
        const int missing = sizeOf(columns_) - sizeOf(headings);
        if (missing == -1 && columns_.front().index > 0) // the labels have a heading
            headings = headings.subspan(1);
        else if (missing != 0 && missing != 1)
            return false;
        const bool overIndex = missing == 1 && countsRows(grid_, body_.rows, columns_.front().index) &&
                               (sizeOf(headings) != rowCount() || namesB(headings.back()) ||
                                grid_.cell(body_.rows.front(), columns_.front().index) == "0");
        for (int k = 0; k < sizeOf(headings); ++k)
            columns_[k + (overIndex ? 1 : 0)].heading = headings[k];
        return true;
    }

    /// Only after a whole [A | b], or a column b: words in the place of b are a mistake.
    void dropRemarks() {
        const int needed = context_.wantsVector() && rowCount() > 1 ? 1 : rowCount() + 1;
        while (sizeOf(columns_) > needed && labelsRows(grid_, body_.rows, columns_.back().index)) {
            context_.warnings.add(
                Message::tr("Column %1 holds only text, and was skipped.").arg(columns_.back().index + 1));
            columns_.pop_back();
        }
    }

    void dropEmptyColumns() {
        const auto isBlank = [](const Column& column) { return column.isEmpty && column.heading.empty(); };
        columns_.erase(columns_.begin(), std::ranges::find_if_not(columns_, isBlank));
        // Between others, an empty column is zeros if the shape allows, and otherwise a gap.
        if (sizeOf(columns_) > rowCount() + 1 && std::erase_if(columns_, isBlank) > 0)
            context_.warnings.add(Message::tr("Empty columns between the numbers were skipped."));
    }

    void dropIndex() {
        const Column& first = columns_.front();
        if (columns_.size() < 2 || !countsRows(grid_, body_.rows, first.index))
            return;
        const bool isHeadedAsIndex =
            hasHeader_ && isOneOf(lowerCase(first.heading), {"", "#", "index", "row", "eq", "eq.", "equation",
                                                             "no", "no.", "nr", "nr.", "id", "unnamed: 0"});
        const int needed = context_.wantsVector() ? 1 : rowCount() + (hasStartColumn() ? 2 : 1);
        if (hasIndex_ || isHeadedAsIndex || sizeOf(columns_) == needed + 1) {
            context_.warnings.add(
                Message::tr("Column %1 only numbers the rows, and was skipped.").arg(first.index + 1));
            columns_.erase(columns_.begin());
            columns_.front().followsBar = false;
        } else if (!namesB(columns_.back().heading) && rowCount() >= 3 && sizeOf(columns_) == needed) {
            context_.warnings.add(Message::tr(
                "The first column counts the rows, but is read as coefficients. If it only numbers "
                "the equations, remove it."));
        }
    }

    void moveBLast() {
        const auto b = std::ranges::find_if(columns_, namesB, &Column::heading);
        if (b == columns_.end() || sizeOf(columns_) != rowCount() + 1 || namesB(columns_.back().heading) ||
            columns_.back().followsBar || isUnknownB(*b))
            return;
        context_.warnings.add(
            Message::tr("Column %1 is taken as the right-hand side, by its heading.").arg(b->index + 1));
        std::rotate(b, b + 1, columns_.end());
    }

    std::optional<ParsedMatrix> readVector(std::span<const Row> rows, const TableNumbers& numbers) const {
        if (rows.empty())
            return std::nullopt;
        ParsedMatrix vector{.line = rows.front().line, .columns = 1};
        for (const Row& row : rows)
            for (const std::string_view cell : valuesOf(grid_, row))
                vector.add(vector.rows++, 0, numbers.value(cell, row.line),
                           numbers.spelling(cell).value_or(""));
        return vector;
    }

    ParsedMatrix readNumbers(const TableNumbers& numbers) {
        bool hasBrackets = false;
        ParsedMatrix matrix{.line = firstLine(), .rows = rowCount(), .columns = sizeOf(columns_)};
        int emptyCells = 0;
        for (int i = 0; i < matrix.rows; ++i) {
            for (int j = 0; j < matrix.columns; ++j) {
                const std::string_view cell = grid_.cell(body_.rows[i], columns_[j].index);
                if (!accountantsNegative(cell).empty() && !std::exchange(hasBrackets, true))
                    context_.warnings.addAt(
                        body_.rows[i].line,
                        Message::tr("%1 is read as negative, as accountants write it.").arg(cited(cell)));
                if (cell.empty())
                    ++emptyCells;
                else
                    matrix.add(i, j, numbers.value(cell, body_.rows[i].line),
                               contains(cell, '/') ? numbers.spelling(cell).value_or("") : "");
            }
        }
        if (emptyCells > 0)
            context_.warnings.add(
                Message::tr("%n empty cell(s) (is|are) read as zero.", nullptr, emptyCells));
        return matrix;
    }

    static bool namesB(std::string_view heading) { return isOneOf(lowerCase(heading), {"b", "rhs", "="}); }

    /// Beside a column called a or c, a column b is one more unknown.
    bool isUnknownB(const Column& column) const {
        const auto isNeighbour = [](const Column& other) {
            return isOneOf(lowerCase(other.heading), {"a", "c"});
        };
        return lowerCase(column.heading) == "b" && std::ranges::any_of(columns_, isNeighbour);
    }

    bool hasStartColumn() const {
        return sizeOf(columns_) >= rowCount() + 2 &&
               isOneOf(lowerCase(columns_.back().heading), {"x0", "x₀", "x_0", "start"});
    }

    /// If the table says which column is b, a lost or extra row cannot pass for a square matrix.
    bool hasMarkedB() const {
        const auto bars = std::ranges::count(columns_, true, &Column::followsBar);
        if (bars == 1 && !columns_.back().followsBar)
            failAt(firstLine(), Message::tr("several columns follow the bar. Keep one right-hand side."));
        if (columns_.size() < 2)
            return false;
        return bars == 1 || (namesB(columns_.back().heading) && !isUnknownB(columns_.back()));
    }

    std::vector<std::string> names() const {
        std::vector<std::string> all;
        for (int k = 0; hasHeader_ && k < std::min(rowCount(), sizeOf(columns_)); ++k)
            all.push_back(nameFrom(columns_[k].heading));
        const std::set<std::string_view> distinct(all.begin(), all.end());
        if (distinct.size() == all.size() && !distinct.contains(""))
            return all;
        context_.warnings.add(
            Message::tr("The header does not give each unknown a name of its own, so they are x1, x2, …."));
        return {};
    }

    const Grid& grid_;
    ReadContext& context_;
    OuterRows outer_;
    TableBody body_;
    std::vector<Column> columns_;
    bool hasHeader_ = false;
    bool hasIndex_ = false;
};

} // namespace

ParsedSystem readSystemTable(const Grid& grid, ReadContext& context) {
    return SystemTableReader(grid, context).read();
}

ParsedSystem readVectorTable(std::string_view text, const Grid& grid, ReadContext& context) {
    const auto isOneNumber = [](const Grid::Row& row) { return isNumberInAnySpelling(row.text); };
    const auto isPair = [](const Grid::Row& row) { return row.count > 1; };
    std::vector<Row> pairs;
    std::ranges::copy_if(grid.rows, std::back_inserter(pairs), isPair);
    const bool mayBeOneColumn = grid.separator == Separator::Comma &&
                                std::ranges::all_of(pairs, isOneNumber) &&
                                std::ranges::count_if(grid.rows, isOneNumber) > 1;
    if (!mayBeOneColumn)
        return readSystemTable(grid, context);
    if (std::ssize(pairs) == std::ranges::count_if(grid.rows, isOneNumber) && countsRows(grid, pairs, 0))
        failAt(pairs.front().line, Message::tr("%1 is ambiguous: it may be an index and a value, or have a "
                                               "decimal comma. Give one column, with decimal points.")
                                       .arg(cited(pairs.front().text)));
    return readSystemTable(splitGrid(text, Separator::Tab), context);
}

} // namespace aitken

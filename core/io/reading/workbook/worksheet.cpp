#include "core/io/reading/workbook/worksheet.h"

#include "core/io/reading/text/cell_text.h"
#include "core/io/reading/text/file_limits.h"
#include "core/io/reading/text/matrix_builder.h"
#include "core/io/reading/text/text.h"
#include "core/io/reading/workbook/archive.h"
#include "core/problem/formula/number_spelling.h"

#include <utility>

namespace aitken {
namespace {

/// C7, or AB12.
std::string addressOf(int row, int column) {
    std::string letters;
    for (int rest = column + 1; rest > 0; rest = (rest - 1) / 26)
        letters.insert(letters.begin(), static_cast<char>('A' + (rest - 1) % 26));
    return letters + std::to_string(row + 1);
}

} // namespace

void Worksheet::add(int row, int column, const QString& text, Content content) {
    if (content == Content::Uncomputed && refusal_.empty())
        refusal_ = Message::tr("Cell %1 holds a formula whose value is not stored. Open the workbook in a "
                               "spreadsheet, and save it again.")
                       .arg(addressOf(row, column));
    std::string plain = QString(text).replace(QChar(0), u' ').simplified().toStdString();
    if (plain.empty())
        return;
    numbers_ += content == Content::Number ? 1 : 0;
    // In a table, the point of 1.125 could separate thousands, and that of 1.1250 cannot.
    if (content == Content::Number && contains(plain, '.') && parseWithMark(plain, DecimalMark::Comma))
        plain += '0';
    const bool isInOrder =
        cells_.empty() || std::pair(row, column) > std::pair(cells_.back().row, cells_.back().column);
    if (!isInOrder || row < 0 || row >= maxSheetRows || column < 0 || column >= maxSheetColumns)
        failDamagedWorkbook();
    // One stored text or one repeated cell can stand for millions.
    bytes_ += std::ssize(plain) + static_cast<long long>(sizeof(Entry));
    if (bytes_ > maxUnpackedBytes)
        failPastUnpackedLimit();
    cells_.push_back({row, column, std::move(plain)});
}

/// The rectangle that holds the sheet's cells, and which of its rows and columns count.
class Worksheet::Layout {
public:
    explicit Layout(const Worksheet& sheet) : sheet_(sheet) {
        const auto [left, right] = std::ranges::minmax_element(sheet.cells_, {}, &Entry::column);
        rows_.span = {sheet.cells_.front().row, sheet.cells_.back().row + 1};
        columns_.span = {left->column, right->column + 1};
        if (1LL * rows_.size() * columns_.size() > maxDenseCells)
            failPastDenseLimit(rows_.span.end);
        texts_.resize(static_cast<std::size_t>(rows_.size()) * columns_.size());
        for (Axis* axis : {&rows_, &columns_})
            axis->isFilled = axis->isLeftOut = std::vector<bool>(axis->size());
        for (const Entry& cell : sheet.cells_) {
            at(cell.row, cell.column) = &cell.text;
            rows_.isFilled[cell.row - rows_.span.first] = true;
            columns_.isFilled[cell.column - columns_.span.first] = true;
            isPlate_ |= cell.text == "?";
        }
    }

    /// A merged cell holds all the nodes under it. In a system it could be one coefficient or several.
    void spreadMergedCells() {
        long long area = 0;
        for (const auto& [allRows, allColumns] : sheet_.merged_) {
            const SheetSpan rows = rows_.clipped(allRows);
            const SheetSpan columns = columns_.clipped(allColumns);
            if (rows.first != allRows.first || columns.first != allColumns.first || rows.first >= rows.end ||
                columns.first >= columns.end)
                continue;
            if ((area += 1LL * (rows.end - rows.first) * (columns.end - columns.first)) > std::ssize(texts_))
                failDamagedWorkbook(); // they overlap
            const std::string* const text = at(rows.first, columns.first);
            const bool isValue = text != nullptr && (isNodeMark(*text) || isNumberInAnySpelling(*text));
            for (int row = rows.first; row < rows.end; ++row)
                for (int column = columns.first; column < columns.end; ++column) {
                    if (row == rows.first && column == columns.first)
                        continue;
                    at(row, column) = isValue ? text : nullptr;
                    // Cells are also merged only to make them larger.
                    if (!isValue || rows_.leaveOutIfEmpty(row) || columns_.leaveOutIfEmpty(column) ||
                        isPlate_)
                        continue;
                    throw InputError(
                        Message::tr("Cell %1 is merged with its neighbours, so it may be one number "
                                    "or several. Give each number a cell of its own.")
                            .arg(addressOf(rows.first, columns.first)));
                }
        }
    }

    void leaveOutHiddenCells(ReadContext& context) {
        const auto holdsAnything = [](const Axis& axis, const std::vector<SheetSpan>& hidden) {
            bool isFound = false;
            axis.forEachIn(hidden, [&](int place) { isFound |= axis.isFilled[place]; });
            return isFound;
        };
        if (holdsAnything(rows_, sheet_.hiddenRows_) || holdsAnything(columns_, sheet_.hiddenColumns_)) {
            const auto chosen =
                context.choices.choose({Interpretation::HiddenAreSkipped, Interpretation::HiddenAreRead});
            if (chosen == Interpretation::HiddenAreRead)
                return;
            if (isPlate_ && !context.choices.prefers(chosen))
                throw InputError(
                    Message::tr("This plate has hidden rows or columns, which may be part of it. "
                                "Show them, or delete them."));
            context.warnings.add(Message::tr("Hidden rows and columns were skipped."));
        }
        rows_.forEachIn(sheet_.hiddenRows_, [&](int place) { rows_.isLeftOut[place] = true; });
        columns_.forEachIn(sheet_.hiddenColumns_, [&](int place) { columns_.isLeftOut[place] = true; });
    }

    std::string tabbedText() const {
        std::string text(rows_.span.first, '\n');
        for (int row = 0; row < rows_.size(); ++row) {
            const char* gap = "";
            for (int column = 0; column < columns_.size() && !rows_.isLeftOut[row]; ++column)
                if (const std::string* const cell = texts_[row * columns_.size() + column];
                    !columns_.isLeftOut[column])
                    text.append(std::exchange(gap, "\t")).append(cell ? asField(*cell) : "");
            text += '\n';
        }
        return text;
    }

private:
    struct Axis {
        SheetSpan span;
        std::vector<bool> isFilled;
        std::vector<bool> isLeftOut;

        int size() const { return span.end - span.first; }
        SheetSpan clipped(SheetSpan other) const {
            return {std::max(span.first, other.first), std::min(span.end, other.end)};
        }
        bool leaveOutIfEmpty(int index) {
            return isLeftOut[index - span.first] = !isFilled[index - span.first];
        }
        /// Gives places in the rectangle, each once, since a file lists its spans in order.
        void forEachIn(const std::vector<SheetSpan>& spans, auto visit) const {
            int index = span.first;
            for (const SheetSpan& other : spans)
                for (index = std::max(index, other.first); index < clipped(other).end; ++index)
                    visit(index - span.first);
        }
    };

    /// Quoted where its spaces could pass for the gaps between numbers.
    std::string asField(const std::string& cell) const {
        const bool isSpaced = contains(cell, ' ') && cell.find_first_not_of("0123456789+-.,/ ") == npos;
        return isSpaced && columns_.size() > 1 ? '"' + cell + '"' : cell;
    }

    const std::string*& at(int row, int column) {
        return texts_[(row - rows_.span.first) * columns_.size() + column - columns_.span.first];
    }

    const Worksheet& sheet_;
    Axis rows_;
    Axis columns_;
    std::vector<const std::string*> texts_; ///< row by row; null for an empty cell
    bool isPlate_ = false;
};

std::string Worksheet::tabbedText(ReadContext& context) const {
    if (!refusal_.empty())
        throw InputError(refusal_);
    Layout layout(*this);
    layout.spreadMergedCells();
    layout.leaveOutHiddenCells(context);
    return layout.tabbedText();
}

} // namespace aitken

#include "core/io/workbook/worksheet.h"

#include "core/io/reading/file_limits.h"
#include "core/io/reading/matrix_builder.h"
#include "core/io/reading/number_spelling.h"
#include "core/io/reading/text.h"
#include "core/io/workbook/archive.h"

#include <algorithm>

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

void Worksheet::addText(int row, int column, const QString& text) {
    std::string plain = QString(text).replace(QChar(0), u' ').simplified().toStdString();
    if (plain.empty())
        return;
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

void Worksheet::addNumber(int row, int column, const QString& text) {
    // In a table, the point of 1.125 could separate thousands, and that of 1.1250 cannot.
    const bool mayBeGrouped = text.contains(u'.') && parseWithMark(text.toStdString(), DecimalMark::Comma);
    addText(row, column, mayBeGrouped ? text + u'0' : text);
    ++numbers_;
}

void Worksheet::addUncomputed(int row, int column) {
    if (refusal_.empty())
        refusal_ = Message::tr("Cell %1 holds a formula whose value is not stored. Open the workbook in a "
                               "spreadsheet, and save it again.")
                       .arg(addressOf(row, column));
}

std::string Worksheet::tabbedText() const {
    if (!refusal_.empty())
        throw InputError(refusal_);
    if (cells_.empty())
        return {};
    const auto [left, right] = std::ranges::minmax_element(cells_, {}, &Entry::column);
    const int top = cells_.front().row;
    const int bottom = cells_.back().row;
    if ((bottom - top + 1LL) * (right->column - left->column + 1) > maxDenseCells)
        failPastDenseLimit(bottom + 1);
    std::string text(top, '\n');
    auto cell = cells_.begin();
    for (int row = top; row <= bottom; ++row)
        for (int column = left->column; column <= right->column; ++column) {
            if (cell != cells_.end() && cell->row == row && cell->column == column)
                text += (cell++)->text;
            text += column == right->column ? '\n' : '\t';
        }
    return text;
}

} // namespace aitken

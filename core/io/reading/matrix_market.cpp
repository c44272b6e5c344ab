#include "core/io/reading/matrix_market.h"

#include "core/io/reading/file_limits.h"
#include "core/io/reading/matrix_market_banner.h"
#include "core/io/reading/number_spelling.h"
#include "core/io/reading/text.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace aitken {
namespace {

/// The first place that is listed twice, and how many entries repeat an earlier one.
std::pair<Cell, int> findDuplicates(const ParsedMatrix& matrix) {
    std::vector<int> next(matrix.rows + 1, 0);
    for (const MatrixEntry& entry : matrix.entries)
        ++next[entry.row + 1];
    std::partial_sum(next.begin(), next.end(), next.begin());
    std::vector<int> columnsByRow(matrix.entries.size());
    for (const MatrixEntry& entry : matrix.entries)
        columnsByRow[next[entry.row]++] = entry.column;

    std::pair<Cell, int> found;
    std::vector<int> lastRowOf(matrix.columns, -1);
    for (int row = 0, k = 0; row < matrix.rows; ++row)
        for (; k < next[row]; ++k)
            if (std::exchange(lastRowOf[columnsByRow[k]], row) == row && found.second++ == 0)
                found.first = {row, columnsByRow[k]};
    return found;
}

class MatrixMarketReader {
public:
    MatrixMarketReader(const Lines& afterBanner, Banner banner) : lines_(afterBanner), banner_(banner) {}

    ParsedMatrix read(std::size_t bytes, Wanted wanted, Warnings& warnings) {
        readSizes();
        if (wanted == Wanted::System)
            checkIsSystem();
        // No entry takes less than two bytes, so a false count cannot claim more memory than the file.
        matrix_.entries.reserve(std::min<std::size_t>(count_, bytes / 2) * (isMirrored() ? 2 : 1));
        Cell place{firstStoredRow(0), 0};
        for (long long k = 0; k < count_; ++k) {
            if (!nextDataLine(lines_))
                failAt(lines_.number(), "the file ends after " + std::to_string(k) + " of the " +
                                            counted(count_, "entry", "entries") + " that line " +
                                            std::to_string(matrix_.line) +
                                            " promises. It seems cut short: copy it again.");
            readEntry(place);
            if (++place.row == matrix_.rows) {
                ++place.column;
                place.row = firstStoredRow(place.column);
            }
        }
        if (nextDataLine(lines_))
            failAt(lines_.number(), "there are more entries than the " + std::to_string(count_) +
                                        " that line " + std::to_string(matrix_.line) +
                                        " promises. Correct that line, or remove these.");
        if (!banner_.isArray)
            reportDuplicates(warnings);
        return std::move(matrix_);
    }

private:
    bool isMirrored() const { return banner_.symmetry != Symmetry::General; }

    /// An array is listed by columns, from the diagonal down if it is mirrored.
    int firstStoredRow(int column) const {
        return isMirrored() ? column + (banner_.symmetry == Symmetry::Skew ? 1 : 0) : 0;
    }

    void readSizes() {
        if (!nextDataLine(lines_))
            failAt(lines_.number(), "the file ends before its size line. It seems cut short: copy it again.");
        matrix_.line = lines_.number();
        std::string_view rest = lines_.text();
        const auto rows = parseCount(takeWord(rest));
        const auto columns = banner_.isVector ? 1 : parseCount(takeWord(rest));
        const auto listed = banner_.isArray ? 0 : parseCount(takeWord(rest));
        if (!rows || !columns || !listed || !trimmed(rest).empty())
            failAt(matrix_.line, cited(lines_.text()) + " is not a size line. Give the number of rows" +
                                     (banner_.isVector ? "" : ", of columns") +
                                     (banner_.isArray ? "" : ", and of entries") + '.');
        if (*rows == 0 || *columns == 0)
            failAt(matrix_.line, "the matrix is empty. Give at least one row and one column.");
        if (std::max(*rows, *columns) > maxUnknowns)
            failAt(matrix_.line, "the matrix is past the limit of " + std::to_string(maxUnknowns) +
                                     " rows. Use a smaller one.");
        if (isMirrored() && *rows != *columns)
            failAt(matrix_.line, "a symmetric matrix must be square. Correct the sizes or the banner.");
        matrix_.rows = static_cast<int>(*rows);
        matrix_.columns = static_cast<int>(*columns);
        const long long side = *rows - firstStoredRow(0);
        const long long inArray = isMirrored() ? side * (side + 1) / 2 : *rows * *columns;
        count_ = banner_.isArray ? inArray : *listed;
        if (count_ * (isMirrored() ? 2 : 1) > maxEntries)
            failAt(matrix_.line, "the matrix is past the limit of " + std::to_string(maxEntries) +
                                     " entries. Use a smaller one.");
    }

    void checkIsSystem() const {
        if (matrix_.rows != matrix_.columns)
            failAt(matrix_.line, "the matrix is " + std::to_string(matrix_.rows) + " × " +
                                     std::to_string(matrix_.columns) +
                                     ", but a Matrix Market file holds A alone, which must be square. Give "
                                     "the right-hand side in a file of its own.");
        if (matrix_.rows > maxDenseUnknowns && 2 * count_ < matrix_.rows)
            failAt(matrix_.line, counted(count_, "entry", "entries") + " would leave most of the " +
                                     counted(matrix_.rows, "row") + " empty. Correct the sizes.");
    }

    int takeIndex(std::string_view& rest, int size) const {
        const std::string_view word = takeWord(rest);
        const auto index = parseCount(word);
        if (!index || *index < 1 || *index > size)
            failAt(lines_.number(), cited(lines_.text()) + " needs an index from 1 to " +
                                        std::to_string(size) + " where it has " + cited(word) +
                                        ". Rows and columns count from 1.");
        return static_cast<int>(*index) - 1;
    }

    void readEntry(Cell place) {
        std::string_view rest = lines_.text();
        if (!banner_.isArray) {
            place.row = takeIndex(rest, matrix_.rows);
            place.column = banner_.isVector ? 0 : takeIndex(rest, matrix_.columns);
        }
        const auto value = banner_.isPattern ? 1.0 : parsePlainNumber(takeWord(rest));
        if (!value)
            failAt(lines_.number(), cited(lines_.text()) + " lacks a finite value. Write one with a decimal "
                                                           "point, such as -1.5e3.");
        if (rest = trimmed(rest); !rest.empty() && rest.front() != '%')
            failAt(lines_.number(), cited(rest) +
                                        " is more than the banner allows in an entry. Put one entry "
                                        "on a line, or correct the banner.");
        if (banner_.symmetry == Symmetry::Skew && place.row == place.column && *value != 0)
            failAt(lines_.number(), "a skew-symmetric matrix has only zeros on its diagonal. Remove this "
                                    "entry, or correct the banner.");
        if (banner_.isArray && *value == 0)
            return;
        matrix_.entries.push_back({place.row, place.column, *value});
        if (isMirrored() && place.row != place.column) {
            matrix_.entries.push_back(
                {place.column, place.row, banner_.symmetry == Symmetry::Skew ? -*value : *value});
            (place.row > place.column ? hasLower_ : hasUpper_) = true;
        }
    }

    void reportDuplicates(Warnings& warnings) const {
        const auto [first, count] = findDuplicates(matrix_);
        if (count == 0)
            return;
        const std::string place =
            "row " + std::to_string(first.row + 1) + ", column " + std::to_string(first.column + 1);
        if (hasLower_ && hasUpper_)
            failAt(matrix_.line, "the banner promises one triangle, but both are listed, and " + place +
                                     " would count twice. Remove one triangle, or write general.");
        warnings.add("Duplicate entries were summed, the first at " + place + '.');
    }

    Lines lines_;
    Banner banner_;
    ParsedMatrix matrix_;
    long long count_ = 0;
    bool hasLower_ = false;
    bool hasUpper_ = false;
};

} // namespace

ParsedSystem readMatrixMarket(std::string_view text, Wanted wanted, Warnings& warnings) {
    Lines lines(text);
    const Banner banner = takeBanner(lines, warnings);
    return {.a = MatrixMarketReader(lines, banner).read(text.size(), wanted, warnings)};
}

} // namespace aitken

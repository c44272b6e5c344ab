#include "core/io/reading/matrix_market.h"

#include "core/io/file_limits.h"
#include "core/io/reading/number_spelling.h"
#include "core/io/reading/text.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

namespace aitken {
namespace {

constexpr std::string_view usualBanner = "%%MatrixMarket matrix coordinate real general";

enum class Symmetry { General, Symmetric, Skew };

struct Banner {
    bool isArray = false;
    bool isVector = false; ///< one index instead of two
    bool isPattern = false;
    Symmetry symmetry = Symmetry::General;
};

/// The words after "%%MatrixMarket", if the line is a banner.
std::optional<std::string> bannerWords(std::string_view line) {
    const std::size_t start = line.find_first_not_of("% \t");
    if (start == std::string_view::npos || !contains(line.substr(0, start), '%'))
        return std::nullopt;
    const std::string lower = lowerCase(line.substr(start, 200));
    std::string_view rest = lower;
    return skipPrefix(rest, "matrixmarket") ? std::optional(std::string(rest)) : std::nullopt;
}

Banner parseBanner(std::string_view words, int line, Warnings& warnings) {
    Banner banner;
    bool hasLayout = false;
    bool hasSymmetry = false;
    for (std::string_view word = takeWord(words); !word.empty(); word = takeWord(words)) {
        if (word == "complex")
            failAt(line, "the matrix is complex, and only real systems are solved. Write it as a real system "
                         "of twice the size, [Re −Im; Im Re].");
        if (isOneOf(word, {"coordinate", "array"})) {
            banner.isArray = word == "array";
            hasLayout = true;
        } else if (isOneOf(word, {"general", "symmetric", "hermitian", "skew-symmetric"})) {
            const Symmetry mirrored = word == "skew-symmetric" ? Symmetry::Skew : Symmetry::Symmetric;
            banner.symmetry = word == "general" ? Symmetry::General : mirrored;
            hasSymmetry = true;
        } else if (!isOneOf(word, {"matrix", "vector", "real", "double", "integer", "pattern"})) {
            failAt(line,
                   cited(word) + " has no meaning in a banner. A usual one is " + std::string(usualBanner));
        }
        banner.isVector |= word == "vector";
        banner.isPattern |= word == "pattern";
    }
    if (!hasLayout || (banner.isArray && banner.isPattern))
        failAt(line, "the banner must say coordinate, or array with real or integer. A usual one is " +
                         std::string(usualBanner));
    if (!hasSymmetry)
        warnings.addAt(line, "the banner names no symmetry, so the matrix is taken as general.");
    if (banner.isPattern)
        warnings.addAt(line, "a pattern file holds no values, so every listed entry is taken as 1.");
    return banner;
}

/// Moves past comments and blank lines.
bool nextDataLine(Lines& lines) {
    while (lines.next())
        if (const std::string_view line = trimmed(lines.text()); !line.empty() && line.front() != '%')
            return true;
    return false;
}

/// Saturates far above every limit.
std::optional<long long> wholeNumber(std::string_view word) {
    long long value = 0;
    for (const char c : word) {
        if (!isDigit(c))
            return std::nullopt;
        value = std::min(10 * value + (c - '0'), 1LL << 50);
    }
    return word.empty() ? std::nullopt : std::optional(value);
}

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
        const auto rows = wholeNumber(takeWord(rest));
        const auto columns = banner_.isVector ? 1 : wholeNumber(takeWord(rest));
        const auto listed = banner_.isArray ? 0 : wholeNumber(takeWord(rest));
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
        const auto index = wholeNumber(word);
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

bool hasMatrixMarketBanner(std::string_view text) {
    constexpr int linesSearched = 50;
    for (Lines lines(text); lines.next() && lines.number() <= linesSearched;)
        if (bannerWords(lines.text()))
            return true;
    return false;
}

ParsedSystem readMatrixMarket(std::string_view text, Wanted wanted, Warnings& warnings) {
    Lines lines(text);
    while (lines.next() && !bannerWords(lines.text()))
        if (!trimmed(lines.text()).empty())
            warnings.skipped(lines.number(), lines.text());
    const Banner banner = parseBanner(bannerWords(lines.text()).value_or(""), lines.number(), warnings);
    return {.a = MatrixMarketReader(lines, banner).read(text.size(), wanted, warnings)};
}

void refuseBannerlessMatrixMarket(std::string_view text) {
    Lines lines(text);
    if (!nextDataLine(lines))
        return;
    const int sizeLine = lines.number();
    std::string_view rest = lines.text();
    std::array<long long, 3> sizes{};
    for (long long& size : sizes)
        size = wholeNumber(takeWord(rest)).value_or(0);
    if (sizes[0] < 2 || sizes[0] != sizes[1] || sizes[2] < 2 || !trimmed(rest).empty())
        return;
    long long count = 0;
    for (; nextDataLine(lines); ++count) {
        rest = lines.text();
        for (int k = 0; k < 2; ++k)
            if (const long long index = wholeNumber(takeWord(rest)).value_or(0);
                index < 1 || index > sizes[0])
                return;
    }
    if (count == sizes[2] || count > 2)
        failAt(sizeLine, "this looks like Matrix Market without its banner. Add a first line such as " +
                             std::string(usualBanner) +
                             " or, if it is a table, put commas between its cells.");
}

} // namespace aitken

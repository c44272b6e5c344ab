#include "core/io/reading/text/matrix_market.h"

#include "core/io/reading/text/file_limits.h"
#include "core/io/reading/text/text.h"
#include "core/problem/formula/number_spelling.h"

#include <numeric>
#include <utility>

namespace aitken {
namespace {

constexpr std::string_view usualBanner = "%%MatrixMarket matrix coordinate real general";

enum class Symmetry { General, Symmetric, Skew };

/// What the first line of a file declares.
struct Banner {
    bool isArray = false;
    bool isVector = false; ///< one index instead of two
    bool isPattern = false;
    Symmetry symmetry = Symmetry::General;
};

/// With the words after "%%MatrixMarket". Without its percent signs, only those tell a banner from a title.
/// A terminal's colour codes must not hide it, or the entries would pass for a table.
Match bannerIn(std::string_view line) {
    return match(R"((?i)^(?:\s|\e\[[\d;]*m)*(?:%[%\s]*|(?=.*(?:coordinate|array)))matrixmarket(.*))",
                 line.substr(0, 200));
}

Banner parseBanner(std::string_view words, int line, Warnings& warnings) {
    Banner banner;
    bool hasLayout = false;
    bool hasSymmetry = false;
    for (std::string_view word = takeWord(words); !word.empty(); word = takeWord(words)) {
        if (word == "complex")
            failAt(line,
                   Message::tr(
                       "the matrix is complex, and only real systems are solved. Write it as a real system "
                       "of twice the size, [Re −Im; Im Re]."));
        if (isOneOf(word, {"coordinate", "array"})) {
            banner.isArray = word == "array";
            hasLayout = true;
        } else if (isOneOf(word, {"general", "symmetric", "hermitian", "skew-symmetric"})) {
            const Symmetry mirrored = word == "skew-symmetric" ? Symmetry::Skew : Symmetry::Symmetric;
            banner.symmetry = word == "general" ? Symmetry::General : mirrored;
            hasSymmetry = true;
        } else if (!isOneOf(word, {"matrix", "vector", "real", "double", "integer", "unsigned-integer",
                                   "pattern"})) {
            failAt(line, Message::tr("%1 has no meaning in a banner. A usual one is %2")
                             .arg(cited(word), usualBanner));
        }
        banner.isVector |= word == "vector";
        banner.isPattern |= word == "pattern";
    }
    if (!hasLayout || (banner.isArray && banner.isPattern))
        failAt(line,
               Message::tr("the banner must say coordinate, or array with real or integer. A usual one is %1",
                           "coordinate, array, real and integer are keywords of the file")
                   .arg(usualBanner));
    if (!hasSymmetry)
        warnings.addAt(line, Message::tr("the banner names no symmetry, so the matrix is taken as general."));
    if (banner.isPattern)
        warnings.addAt(line,
                       Message::tr("a pattern file holds no values, so every listed entry is taken as 1."));
    return banner;
}

/// Whether the lines that are left each start with a row and a column of a matrix of this size.
bool listsCoordinates(Lines lines, long long size, long long promised) {
    long long count = 0;
    for (; lines.nextFilled("%"); ++count) {
        std::string_view rest = lines.text();
        for (int k = 0; k < 2; ++k)
            if (const long long index = countIn(takeWord(rest)); index < 1 || index > size)
                return false;
    }
    // Three short rows could well be a table, unless the count agrees too.
    return count == promised || count > 2;
}

/// Whether the lines that are left hold one number each, as many as the matrix or its triangle has.
bool listsArray(Lines lines, long long rows, long long columns) {
    long long count = 0;
    for (; lines.nextFilled("%"); ++count)
        if (!parsePlainNumber(lines.text()))
            return false;
    return count == rows * columns || (rows == columns && count == rows * (rows + 1) / 2);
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

    ParsedMatrix read(std::size_t bytes, ReadContext& context) {
        readSizes();
        if (!context.wantsVector())
            checkIsSystem();
        // No entry takes less than two bytes, so a false count cannot claim more memory than the file.
        matrix_.entries.reserve(std::min<std::size_t>(count_, bytes / 2) * (isMirrored() ? 2 : 1));
        Cell place{firstStoredRow(0), 0};
        for (long long k = 0; k < count_; ++k) {
            if (!lines_.nextFilled("%"))
                failAt(lines_.number(), Message::tr("the file ends after %1 of the %n entr(y|ies) that line "
                                                    "%2 promises. It seems cut short: copy it again.",
                                                    nullptr, count_)
                                            .arg(k, matrix_.line));
            readEntry(place);
            if (++place.row == matrix_.rows) {
                ++place.column;
                place.row = firstStoredRow(place.column);
            }
        }
        if (lines_.nextFilled("%"))
            failAt(lines_.number(), Message::tr("there are more entries than the %n that line %1 promises. "
                                                "Correct that line, or remove these.",
                                                nullptr, count_)
                                        .arg(matrix_.line));
        if (!banner_.isArray)
            reportDuplicates(context.warnings);
        return std::move(matrix_);
    }

private:
    bool isMirrored() const { return banner_.symmetry != Symmetry::General; }

    /// An array is listed by columns, from the diagonal down if it is mirrored.
    int firstStoredRow(int column) const {
        return isMirrored() ? column + (banner_.symmetry == Symmetry::Skew ? 1 : 0) : 0;
    }

    Message notASizeLine() const {
        if (banner_.isVector)
            return banner_.isArray
                       ? Message::tr("%1 is not a size line. Give the number of rows.")
                       : Message::tr("%1 is not a size line. Give the number of rows, and of entries.");
        return banner_.isArray
                   ? Message::tr("%1 is not a size line. Give the number of rows, and of columns.")
                   : Message::tr(
                         "%1 is not a size line. Give the number of rows, of columns, and of entries.");
    }

    void readSizes() {
        if (!lines_.nextFilled("%"))
            failAt(lines_.number(),
                   Message::tr("the file ends before its size line. It seems cut short: copy it again."));
        matrix_.line = lines_.number();
        std::string_view rest = lines_.text();
        const auto rows = parseCount(takeWord(rest));
        const auto columns = banner_.isVector ? 1 : parseCount(takeWord(rest));
        const auto listed = banner_.isArray ? 0 : parseCount(takeWord(rest));
        if (!rows || !columns || !listed || !trimmed(rest).empty())
            failAt(matrix_.line, notASizeLine().arg(cited(lines_.text())));
        if (*rows == 0 || *columns == 0)
            failAt(matrix_.line, Message::tr("the matrix is empty. Give at least one row and one column."));
        if (std::max(*rows, *columns) > maxUnknowns)
            failAt(matrix_.line, Message::tr("the matrix is past the limit of %n row(s). Use a smaller one.",
                                             nullptr, maxUnknowns));
        if (isMirrored() && *rows != *columns)
            failAt(matrix_.line,
                   Message::tr("a symmetric matrix must be square. Correct the sizes or the banner."));
        matrix_.rows = static_cast<int>(*rows);
        matrix_.columns = static_cast<int>(*columns);
        const long long side = *rows - firstStoredRow(0);
        const long long inArray = isMirrored() ? side * (side + 1) / 2 : *rows * *columns;
        count_ = banner_.isArray ? inArray : *listed;
        if (count_ * (isMirrored() ? 2 : 1) > maxEntries)
            failAt(matrix_.line,
                   Message::tr("the matrix is past the limit of %n entr(y|ies). Use a smaller one.", nullptr,
                               maxEntries));
    }

    void checkIsSystem() const {
        if (matrix_.rows != matrix_.columns)
            failAt(matrix_.line,
                   Message::tr("the matrix is %1 × %2, but a Matrix Market file holds A alone, which must be "
                               "square. Give the right-hand side in a file of its own.")
                       .arg(matrix_.rows, matrix_.columns));
        if (matrix_.rows > maxDenseUnknowns && 2 * count_ < matrix_.rows)
            failAt(matrix_.line, Message::tr("the matrix is %1 × %1, so %n entr(y|ies) would leave most of "
                                             "its rows empty. Correct the sizes.",
                                             nullptr, count_)
                                     .arg(matrix_.rows));
    }

    int takeIndex(std::string_view& rest, int size) const {
        const std::string_view word = takeWord(rest);
        const long long index = countIn(word);
        if (index < 1 || index > size)
            failAt(
                lines_.number(),
                Message::tr("%1 needs an index from 1 to %2 where it has %3. Rows and columns count from 1.")
                    .arg(cited(lines_.text()), size, cited(word)));
        return static_cast<int>(index) - 1;
    }

    void readEntry(Cell place) {
        std::string_view rest = lines_.text();
        if (!banner_.isArray) {
            place.row = takeIndex(rest, matrix_.rows);
            place.column = banner_.isVector ? 0 : takeIndex(rest, matrix_.columns);
        }
        const auto value = banner_.isPattern ? 1.0 : parsePlainNumber(takeWord(rest));
        if (!value)
            failAt(lines_.number(),
                   Message::tr("%1 lacks a finite value. Write one with a decimal point, such as -1.5e3.")
                       .arg(cited(lines_.text())));
        if (rest = trimmed(rest); !rest.empty() && rest.front() != '%')
            failAt(lines_.number(), Message::tr("%1 is more than the banner allows in an entry. Put one "
                                                "entry on a line, or correct the banner.")
                                        .arg(cited(rest)));
        if (banner_.symmetry == Symmetry::Skew && place.row == place.column && *value != 0)
            failAt(lines_.number(),
                   Message::tr("a skew-symmetric matrix has only zeros on its diagonal. Remove this "
                               "entry, or correct the banner."));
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
        if (hasLower_ && hasUpper_)
            failAt(matrix_.line,
                   Message::tr("the banner promises one triangle, but both are listed, and row %1, column %2 "
                               "would count twice. Remove one triangle, or write general.",
                               "general is a keyword of the file")
                       .arg(first.row + 1, first.column + 1));
        warnings.add(Message::tr("Duplicate entries were summed, the first at row %1, column %2.")
                         .arg(first.row + 1, first.column + 1));
    }

    Lines lines_;
    Banner banner_;
    ParsedMatrix matrix_;
    long long count_ = 0;
    bool hasLower_ = false;
    bool hasUpper_ = false;
};

} // namespace

bool isMatrixMarket(std::string_view text) {
    constexpr int linesSearched = 50;
    for (Lines lines(text); lines.next() && lines.number() <= linesSearched;)
        if (bannerIn(lines.text()))
            return true;
    return false;
}

ParsedSystem readMatrixMarket(std::string_view text, ReadContext& context) {
    Lines lines(text);
    while (lines.nextFilled() && !bannerIn(lines.text()))
        context.warnings.skipped(lines.number(), lines.text());
    const Banner banner = parseBanner(lowerCase(bannerIn(lines.text())[1]), lines.number(), context.warnings);
    return {.a = MatrixMarketReader(lines, banner).read(text.size(), context)};
}

void refuseBannerlessMatrixMarket(std::string_view text) {
    Lines lines(text);
    if (!lines.nextFilled("%"))
        return;
    std::string_view rest = lines.text();
    const long long rows = countIn(takeWord(rest));
    const long long columns = countIn(takeWord(rest));
    if (rows < 2 || rows > maxUnknowns || columns < 1 || columns > rows)
        return;
    const long long listed = countIn(trimmed(rest));
    const bool isArray = trimmed(rest).empty() && listsArray(lines, rows, columns);
    if (isArray || (rows == columns && listed >= 2 && listsCoordinates(lines, rows, listed)))
        failAt(lines.number(),
               Message::tr("this looks like Matrix Market without its banner. Add a first line such as %1 "
                           "or, if it is a table, put commas between its cells.")
                   .arg(isArray ? "%%MatrixMarket matrix array real general" : usualBanner));
}

} // namespace aitken

#include "core/io/reading/text/matrix_market_banner.h"

#include "core/io/reading/text/file_limits.h"
#include "core/problem/formula/number_spelling.h"

namespace aitken {
namespace {

constexpr std::string_view usualBanner = "%%MatrixMarket matrix coordinate real general";

/// The words after "%%MatrixMarket", if the line is a banner.
std::optional<std::string> bannerWords(std::string_view line) {
    const std::size_t start = line.find_first_not_of("% \t");
    if (start == std::string_view::npos)
        return std::nullopt;
    const std::string lower = lowerCase(line.substr(start, 200));
    std::string_view rest = lower;
    // Without its percent signs, only what follows tells a banner from a title.
    const bool isBanner =
        skipPrefix(rest, "matrixmarket") &&
        (contains(line.substr(0, start), '%') || contains(rest, "coordinate") || contains(rest, "array"));
    return isBanner ? std::optional(std::string(rest)) : std::nullopt;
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
    for (; nextDataLine(lines); ++count) {
        std::string_view rest = lines.text();
        for (int k = 0; k < 2; ++k)
            if (const long long index = parseCount(takeWord(rest)).value_or(0); index < 1 || index > size)
                return false;
    }
    // Three short rows could well be a table, unless the count agrees too.
    return count == promised || count > 2;
}

/// Whether the lines that are left hold one number each, as many as the matrix or its triangle has.
bool listsArray(Lines lines, long long rows, long long columns) {
    long long count = 0;
    for (; nextDataLine(lines); ++count)
        if (!parsePlainNumber(lines.text()))
            return false;
    return count == rows * columns || (rows == columns && count == rows * (rows + 1) / 2);
}

} // namespace

bool hasMatrixMarketBanner(std::string_view text) {
    constexpr int linesSearched = 50;
    for (Lines lines(text); lines.next() && lines.number() <= linesSearched;)
        if (bannerWords(lines.text()))
            return true;
    return false;
}

Banner takeBanner(Lines& lines, Warnings& warnings) {
    while (lines.next() && !bannerWords(lines.text()))
        if (!trimmed(lines.text()).empty())
            warnings.skipped(lines.number(), lines.text());
    return parseBanner(bannerWords(lines.text()).value_or(""), lines.number(), warnings);
}

bool nextDataLine(Lines& lines) {
    while (lines.next())
        if (const std::string_view line = trimmed(lines.text()); !line.empty() && line.front() != '%')
            return true;
    return false;
}

void refuseBannerlessMatrixMarket(std::string_view text) {
    Lines lines(text);
    if (!nextDataLine(lines))
        return;
    std::string_view rest = lines.text();
    const long long rows = parseCount(takeWord(rest)).value_or(0);
    const long long columns = parseCount(takeWord(rest)).value_or(0);
    if (rows < 2 || rows > maxUnknowns || columns < 1 || columns > rows)
        return;
    const long long listed = parseCount(trimmed(rest)).value_or(0);
    const bool isArray = trimmed(rest).empty() && listsArray(lines, rows, columns);
    if (isArray || (rows == columns && listed >= 2 && listsCoordinates(lines, rows, listed)))
        failAt(lines.number(),
               Message::tr("this looks like Matrix Market without its banner. Add a first line such as %1 "
                           "or, if it is a table, put commas between its cells.")
                   .arg(isArray ? "%%MatrixMarket matrix array real general" : usualBanner));
}

} // namespace aitken

#include "core/io/reading/text_format.h"

#include "core/io/reading/grid.h"
#include "core/io/reading/matrix_market_banner.h"
#include "core/io/reading/printout.h"
#include "core/io/reading/source_code.h"
#include "core/io/reading/text.h"

#include <algorithm>

namespace aitken {
namespace {

constexpr int linesConsulted = 500;

/// An equals sign with a term on either side, unlike a table's "4 1 = 5", "4,1,=,5" or "'=name".
bool isEquationLike(std::string_view line) {
    const std::size_t equals = line.find('=');
    if (equals == std::string_view::npos || equals == 0 || contains(",;'", line[equals - 1]))
        return false;
    for (std::size_t at = 0; at < line.size(); ++at) {
        const bool isExponent = at > 0 && at + 1 < line.size() && contains("eEdD", line[at]) &&
                                isDigit(line[at - 1]) &&
                                (isDigit(line[at + 1]) || contains("+-", line[at + 1]));
        if (!isExponent && (isAsciiLetter(line[at]) || !isAscii(line[at])))
            return true;
    }
    return false;
}

/// Several numbers or node marks, and little else.
bool isRowLike(std::string_view line) {
    const auto isValue = [](char c) { return isDigit(c) || c == '?'; };
    const std::string_view tail = line.substr(std::min(line.find_first_of(",; \t"), line.size()));
    const auto values = std::ranges::count_if(tail, isValue);
    return values > std::ranges::count_if(tail, isAsciiLetter) && std::ranges::count_if(line, isValue) >= 2;
}

bool isLatex(std::string_view line) {
    const bool isMath = line.starts_with('$') || line.starts_with("\\[") || line.starts_with("\\(");
    return contains(line, "\\begin{") || contains(line, "\\frac") || (isMath && contains(line, '=')) ||
           (contains(line, "\\\\") && line.find_first_of("=&") != std::string_view::npos);
}

} // namespace

bool isDocumentText(std::string_view text) {
    // JSON has no comments, but it is for the document's reader to say so.
    for (text = trimmed(text); text.starts_with("//");)
        text = trimmed(text.substr(std::min(text.find('\n'), text.size())));
    if (!skipPrefix(text, "{"))
        return false;
    text = trimmed(text);
    return text.empty() || text.front() == '"' || text.front() == '}';
}

TextFormat formatOf(std::string_view text) {
    if (hasMatrixMarketBanner(text))
        return TextFormat::MatrixMarket;
    bool hasLiteral = false;
    bool hasHeading = false;
    bool hasLoneA = false;
    bool hasLoneB = false;
    int equations = 0;
    int rows = 0;
    for (Lines lines(text); lines.next() && lines.number() <= linesConsulted;) {
        // The start of a long line says as much as all of it, except for an equals sign.
        const std::string_view whole = trimmed(lines.text());
        const std::string_view line = contains(whole, '=') ? whole : whole.substr(0, 200);
        if (line.empty() || line.front() == '%' || line.front() == '#' || declaredSeparator(line))
            continue;
        if (isLatex(line))
            return TextFormat::Latex;
        hasLiteral |= opensMatrixLiteral(line);
        // A lone b heads a table's only column, unless an A comes before or after it.
        hasLoneA |= line == "A" || line == "A:";
        hasLoneB |= line == "b";
        hasHeading |= isPrintoutHeading(line) && (line != "b" || rows + equations > 0);
        if (isEquationLike(line))
            ++equations;
        else if (isRowLike(line))
            ++rows;
    }
    if (hasLiteral)
        return TextFormat::SourceCode;
    if (hasHeading || (hasLoneA && hasLoneB))
        return TextFormat::Printout;
    return equations > 0 && equations >= rows ? TextFormat::Equations : TextFormat::Table;
}

} // namespace aitken

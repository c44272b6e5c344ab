#include "core/io/reading/latex_reader.h"

#include "core/io/reading/cell_text.h"
#include "core/io/reading/equations.h"
#include "core/io/reading/latex_markup.h"
#include "core/io/reading/named_matrices.h"
#include "core/io/reading/number_spelling.h"
#include "core/io/reading/text.h"

#include <algorithm>
#include <utility>

namespace aitken {
namespace {

constexpr auto npos = std::string_view::npos;
constexpr std::string_view spaceAndBrackets = " \t\n()[]|";

int lineEndsIn(std::string_view text) {
    return static_cast<int>(std::ranges::count(text, '\n'));
}

struct LatexCell {
    std::string text;
    int line = 0;
};
using LatexRow = std::vector<LatexCell>;

/// A cell without the space that LaTeX ignores after a sign, and with a decimal point.
std::string cellText(std::string_view raw) {
    std::string text(trimmed(raw));
    if (text.starts_with('-') || text.starts_with('+'))
        text = text.front() + std::string(trimmed(std::string_view(text).substr(1)));
    if (contains(text, ',') && !parseWithMark(text, DecimalMark::Point) &&
        parseWithMark(text, DecimalMark::Comma))
        return respelled(text, DecimalMark::Comma).value_or(text);
    return text;
}

std::vector<LatexRow> rowsOf(std::string_view body, int line) {
    std::vector<LatexRow> rows(1);
    for (std::size_t begin = 0; begin <= body.size();) {
        const std::size_t end = std::min(body.find_first_of("&\x03", begin), body.size());
        const std::string_view raw = body.substr(begin, end - begin);
        rows.back().push_back(
            {cellText(raw), line + lineEndsIn(raw.substr(0, raw.find_first_not_of(" \t\n")))});
        line += lineEndsIn(raw);
        if (end < body.size() && body[end] == latexRowEnd)
            rows.emplace_back();
        begin = end + 1;
    }
    for (LatexRow& row : rows)
        std::erase_if(row, [](const LatexCell& cell) { return cell.text == "|"; });
    std::erase_if(
        rows, [](const LatexRow& row) { return row.empty() || (row.size() == 1 && row[0].text.empty()); });
    return rows;
}

bool isSymbolic(const LatexRow& row) {
    return std::ranges::all_of(
        row, [](const LatexCell& cell) { return letterLength(cell.text) > 0 && !isMissingValue(cell.text); });
}

/// Nothing for a whole matrix of symbols.
std::vector<std::string> symbolsOf(std::span<const LatexRow> rows) {
    std::vector<std::string> symbols;
    for (const LatexRow& row : rows)
        for (const LatexCell& cell : row)
            if (rows.size() == 1 || row.size() == 1)
                symbols.push_back(cell.text);
    return symbols;
}

/// The A of "… A =". Refuses a factor or a sign in front of the matrix.
std::string nameBefore(std::string_view before, bool followsMatrix, int line) {
    before = before.substr(0, before.find_last_not_of(" \t\n()[]|&") + 1);
    if (before.empty())
        return {};
    const std::size_t lastLine = before.rfind('\n');
    const std::string_view nearby = before.substr(lastLine == npos ? 0 : lastLine);
    const bool isFactor =
        contains("+-*/", before.back()) ||
        (isDigit(before.back()) && (contains(nearby, '=') || std::ranges::none_of(nearby, isAsciiLetter)));
    if (isFactor)
        failAt(line, "the matrix has a factor or a sign in front, " + cited(nearby) + ". Multiply it out.");
    if (!before.ends_with('='))
        return {};
    const std::string_view left = before.substr(0, before.find_last_not_of(" \t\n=&") + 1);
    const std::size_t start = left.find_last_of(" \t\n,;&)]\x03") + 1;
    // In "[…] x = […]", the x does not name the second matrix.
    const bool isUnknown = followsMatrix && left.find_first_not_of(spaceAndBrackets) == start &&
                           left.substr(start).starts_with('x');
    return isUnknown ? "" : std::string(left.substr(start));
}

/// Whether ^T follows. Refuses any other power or arithmetic.
bool isTransposedBy(std::string_view after, int line) {
    after.remove_prefix(std::min(after.find_first_not_of(spaceAndBrackets), after.size()));
    if (after.starts_with("^T") || after.starts_with("^t") || after.starts_with('\''))
        return true;
    if (!after.empty() && contains("^/+-", after.front()))
        failAt(line, "the matrix is followed by " + cited(after.substr(0, after.find('\n'))) +
                         ", and nothing is worked out here. Write the result.");
    return false;
}

ParsedMatrix matrixOf(std::span<const LatexRow> rows, Warnings& warnings) {
    MatrixText text;
    int emptyCells = 0;
    for (const LatexRow& row : rows) {
        for (const LatexCell& cell : row) {
            text.add(cell.text, cell.line);
            emptyCells += cell.text.empty() ? 1 : 0;
        }
        text.endRow();
    }
    if (emptyCells > 0)
        warnings.add(counted(emptyCells, "empty cell is", "empty cells are") + " read as zero.");
    return text.matrix();
}

std::string asEquations(std::string_view text) {
    // Where \\ ends the equations, a line end inside one is only a space. It moves to after the equation.
    const bool hasRowEnds = contains(text, latexRowEnd);
    std::string plain;
    std::size_t owed = 0;
    bool isInside = false;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char c = text[at];
        if (c == latexRowEnd || c == matrixBegin || c == matrixEnd) {
            plain.append(";").append(std::exchange(owed, 0), '\n');
            isInside = false;
        } else if (c == '\n' && hasRowEnds && isInside && at + 1 < text.size()) {
            const std::size_t next = text.find_first_not_of(" \t&", at + 1);
            const bool continues = contains("+-=", plain[plain.find_last_not_of(' ')]) ||
                                   (next != npos && contains("+-=", text[next]));
            plain.append(continues ? " " : "\n").append(continues ? 0 : std::exchange(owed, 0), '\n');
            owed += continues ? 1 : 0;
            isInside = continues;
        } else {
            plain += c == '&' ? ' ' : c;
            isInside |= !isSpace(c) && c != '&';
        }
    }
    return plain;
}

} // namespace

ParsedSystem readLatex(std::string_view text, Wanted wanted, Warnings& warnings) {
    const std::string plain = withoutLatexMarkup(text);
    std::vector<NamedMatrix> matrices;
    std::vector<std::string> names;
    std::string_view rest = plain;
    int line = 1;
    if (!contains(rest, matrixBegin))
        return readEquations(asEquations(plain), warnings);
    for (std::size_t begin = rest.find(matrixBegin); begin != npos; begin = rest.find(matrixBegin)) {
        const std::string_view before = rest.substr(0, begin);
        const bool followsMatrix = rest.size() < plain.size();
        line += lineEndsIn(before);
        const std::size_t end = rest.find_first_of("\x01\x02", begin + 1);
        if (end == npos || rest[end] != matrixEnd)
            failAt(line,
                   "this matrix has no \\end, or has another inside it. Give one whole matrix at a time.");
        const std::string_view body = rest.substr(begin + 1, end - begin - 1);
        if (contains(body, '='))
            return readEquations(asEquations(plain), warnings);
        rest.remove_prefix(end + 1);

        const std::vector<LatexRow> all = rowsOf(body, line);
        std::span<const LatexRow> rows = all;
        std::string name = nameBefore(before, followsMatrix, line);
        if (!rows.empty() && isSymbolic(rows.front())) { // the vector of unknowns, or a table's header
            const std::size_t symbolic = std::ranges::all_of(rows, isSymbolic) ? rows.size() : 1;
            names = symbolsOf(rows.first(symbolic));
            rows = rows.subspan(symbolic);
        }
        line += lineEndsIn(body);
        if (rows.empty())
            continue;
        matrices.push_back({std::move(name), matrixOf(rows, warnings)});
        if (isTransposedBy(rest, line))
            matrices.back().matrix.transpose();
    }
    ParsedSystem parsed = chooseSystem(std::move(matrices), wanted, warnings);
    parsed.names = std::move(names);
    return parsed;
}

} // namespace aitken

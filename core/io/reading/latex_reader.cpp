#include "core/io/reading/latex_reader.h"

#include "core/io/reading/cell_text.h"
#include "core/io/reading/equations.h"
#include "core/io/reading/latex_context.h"
#include "core/io/reading/latex_markup.h"
#include "core/io/reading/named_matrices.h"
#include "core/io/reading/number_spelling.h"
#include "core/io/reading/text.h"

#include <algorithm>
#include <utility>

namespace aitken {
namespace {

int lineEndsIn(std::string_view text) {
    return static_cast<int>(std::ranges::count(text, '\n'));
}

struct LatexCell {
    std::string text;
    int line = 0;
};
using LatexRow = std::vector<LatexCell>;

/// A cell without the space that LaTeX ignores after a sign, or the brackets around a fraction, and with a
/// decimal point.
std::string cellText(std::string_view raw) {
    std::string spaced(raw);
    std::ranges::replace(spaced, mathEdge, ' ');
    std::string_view body = trimmed(spaced);
    std::string text(body.substr(0, body.starts_with('-') || body.starts_with('+') ? 1 : 0));
    body = trimmed(body.substr(text.size()));
    if (body.starts_with('(') && body.ends_with(')') && contains(body, '/'))
        body = body.substr(1, body.size() - 2);
    text += body;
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
            {cellText(raw), line + lineEndsIn(raw.substr(0, raw.find_first_not_of(" \t\n\x04")))});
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
    return std::ranges::all_of(row, [](const LatexCell& cell) {
        return letterLength(cell.text) > 0 && !isMissingValue(cell.text) &&
               cell.text.find_first_of("+-*/^") == npos;
    });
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
        warnings.add(Message::tr("%n empty cell(s) (is|are) read as zero.", nullptr, emptyCells));
    return text.matrix();
}

/// One equation to a line, or between semicolons. Every equation stays on the line where it starts.
std::string asEquations(std::string_view text) {
    // Where \\ ends the equations, one may go on after a line end. That line end moves to after it.
    const bool hasRowEnds = contains(text, latexRowEnd);
    std::string plain;
    std::size_t owedLineEnds = 0;
    char last = '\0'; // of the equation so far
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char c = text[at] == '&' || text[at] == mathEdge ? ' ' : text[at];
        const bool endsRow = c == latexRowEnd || c == matrixBegin || c == matrixEnd;
        const std::size_t next = c == '\n' ? text.find_first_not_of(" \t&", at + 1) : npos;
        if (next != npos && hasRowEnds && last != '\0' &&
            (contains("+-=", last) || contains("+-=", text[next]))) {
            plain += ' ';
            ++owedLineEnds;
        } else if (endsRow || c == '\n') {
            plain.append(endsRow ? ";" : "\n").append(std::exchange(owedLineEnds, 0), '\n');
            last = '\0';
        } else {
            plain += c;
            last = isSpace(c) ? last : c;
        }
    }
    return plain;
}

ParsedSystem readMatrices(std::string_view rest, Wanted wanted, Warnings& warnings) {
    std::vector<NamedMatrix> matrices;
    std::vector<std::string> names;
    int line = 1;
    bool followsMatrix = false;
    for (std::size_t begin = rest.find(matrixBegin); begin != npos; begin = rest.find(matrixBegin)) {
        const std::string_view before = rest.substr(0, begin);
        reportSkipped(before, line, warnings);
        line += lineEndsIn(before);
        const std::size_t end = rest.find_first_of("\x01\x02", begin + 1);
        if (end == npos || rest[end] != matrixEnd)
            failAt(
                line,
                Message::tr(
                    "this matrix has no \\end, or has another inside it. Give one whole matrix at a time."));
        const std::string_view body = rest.substr(begin + 1, end - begin - 1);
        rest.remove_prefix(end + 1);

        const bool isProduct = std::exchange(followsMatrix, true) && isProductGap(before);
        const std::vector<LatexRow> all = rowsOf(body, line);
        std::span<const LatexRow> rows = all;
        if (!rows.empty() && isSymbolic(rows.front())) { // the vector of unknowns, or a table's header
            const std::size_t symbolic = std::ranges::all_of(rows, isSymbolic) ? rows.size() : 1;
            if (names.empty() || isProduct)
                names = symbolsOf(rows.first(symbolic));
            rows = rows.subspan(symbolic);
        }
        if (!rows.empty() && isProduct)
            failAt(line,
                   Message::tr(
                       "this matrix stands as a product with the one before it, and nothing is worked out "
                       "here. Write A = before the matrix, and b = before the right-hand side."));
        if (!rows.empty())
            matrices.push_back({nameBefore(before, line), matrixOf(rows, warnings)});
        line += lineEndsIn(body);
        if (isTransposedBy(rest, line) && !rows.empty())
            matrices.back().matrix.transpose();
    }
    reportSkipped(rest, line, warnings);
    ParsedSystem parsed = chooseSystem(std::move(matrices), wanted, warnings);
    parsed.names = std::move(names);
    return parsed;
}

/// As opposed to an array that only aligns equations.
bool holdsMatrices(std::string_view text) {
    bool isInside = false;
    for (const char c : text) {
        if (c == '=' && isInside)
            return false;
        isInside = c == matrixBegin || (isInside && c != matrixEnd);
    }
    return contains(text, matrixBegin);
}

} // namespace

ParsedSystem readLatex(std::string_view text, Wanted wanted, Warnings& warnings) {
    std::string plain = withoutLatexMarkup(text);
    if (!contains(plain, matrixBegin) && !contains(plain, '=')) // rows copied without their environment
        plain = matrixBegin + plain + matrixEnd;
    return holdsMatrices(plain) ? readMatrices(plain, wanted, warnings)
                                : readEquations(asEquations(plain), warnings);
}

} // namespace aitken

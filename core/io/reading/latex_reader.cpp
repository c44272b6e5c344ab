#include "core/io/reading/latex_reader.h"

#include "core/io/reading/cell_text.h"
#include "core/io/reading/equations.h"
#include "core/io/reading/latex_context.h"
#include "core/io/reading/latex_markup.h"
#include "core/io/reading/matrix_builder.h"
#include "core/io/reading/named_matrices.h"
#include "core/io/reading/text.h"
#include "core/problem/formula/number_spelling.h"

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

/// Removes the next row that holds anything from the body of a matrix. Empty at the end.
LatexRow takeRow(std::string_view& body, int& line) {
    LatexRow row;
    while (row.empty() && !body.empty()) {
        const std::string_view text = body.substr(0, body.find(latexRowEnd));
        body.remove_prefix(std::min(text.size() + 1, body.size()));
        for (std::size_t begin = 0; begin <= text.size();) {
            const std::string_view raw = text.substr(begin, text.find('&', begin) - begin);
            if (std::string cell = cellText(raw); cell != "|")
                row.push_back(
                    {std::move(cell), line + lineEndsIn(raw.substr(0, raw.find_first_not_of(" \t\n\x04")))});
            line += lineEndsIn(raw);
            begin += raw.size() + 1;
        }
        if (row.size() == 1 && row[0].text.empty())
            row.clear();
    }
    return row;
}

bool isSymbolic(const LatexRow& row) {
    return std::ranges::all_of(row, [](const LatexCell& cell) {
        return letterLength(cell.text) > 0 && !isMissingValue(cell.text) &&
               cell.text.find_first_of("+-*/^") == npos;
    });
}

/// What stands between \begin and \end: numbers, symbols, or numbers under a row of symbols.
struct LatexMatrix {
    std::vector<std::string> symbols; ///< of one row or one column
    std::optional<ParsedMatrix> numbers;
};

LatexMatrix matrixOf(std::string_view body, int line, Warnings& warnings) {
    LatexMatrix matrix;
    LatexRow row = takeRow(body, line);
    const std::size_t width = row.size();
    int symbolicRows = 0;
    for (; !row.empty() && isSymbolic(row); row = takeRow(body, line), ++symbolicRows)
        for (const LatexCell& cell : row)
            matrix.symbols.push_back(cell.text);
    if (symbolicRows > 1 && !row.empty())
        failNotANumber(row.front().line, matrix.symbols.back());
    if (symbolicRows > 1 && width > 1)
        matrix.symbols.clear();

    MatrixBuilder builder;
    int emptyCells = 0;
    for (; !row.empty(); row = takeRow(body, line)) {
        for (const LatexCell& cell : row) {
            builder.add(cell.text, cell.line);
            emptyCells += cell.text.empty() ? 1 : 0;
        }
        builder.endRow();
    }
    if (emptyCells > 0)
        warnings.add(Message::tr("%n empty cell(s) (is|are) read as zero.", nullptr, emptyCells));
    if (!builder.isEmpty())
        matrix.numbers = builder.finish();
    return matrix;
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
        auto [symbols, numbers] = matrixOf(body, line, warnings);
        if (!symbols.empty() && (names.empty() || isProduct))
            names = std::move(symbols);
        if (numbers && isProduct)
            failAt(line,
                   Message::tr(
                       "this matrix stands as a product with the one before it, and nothing is worked out "
                       "here. Write A = before the matrix, and b = before the right-hand side."));
        const bool hasNumbers = numbers.has_value();
        if (numbers)
            matrices.push_back({nameBefore(before, line), std::move(*numbers)});
        line += lineEndsIn(body);
        if (isTransposedBy(rest, line) && hasNumbers)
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

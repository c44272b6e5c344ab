#include "core/io/reading/matrix_literal.h"

#include "core/io/reading/cell_text.h"
#include "core/io/reading/named_matrices.h"
#include "core/io/reading/text.h"

#include <algorithm>
#include <deque>

namespace aitken {
namespace {

bool isOpener(char c) {
    return c == '[' || c == '{';
}
bool isCloser(char c) {
    return c == ']' || c == '}';
}

bool skipToken(std::string_view& text, std::string_view token) {
    text = trimmed(text);
    return skipPrefix(text, token);
}

/// Skips "np.array(" and its kind: calls that leave the numbers of their argument as they are.
bool skipCall(std::string_view& text) {
    const std::size_t open = text.find_first_of("([{");
    if (open == npos || text[open] == '{')
        return false;
    const std::string_view path = trimmed(text.substr(0, open));
    const auto isPathCharacter = [](char c) { return isAsciiLetter(c) || c == '.' || c == '_'; };
    const bool known = std::ranges::all_of(path, isPathCharacter) &&
                       isOneOf(lowerCase(path.substr(path.rfind('.') + 1)),
                               {"array", "asarray", "matrix", "mat", "vector", "tensor", "sparse",
                                "csr_matrix", "csc_matrix", "csr_array", "matrixform"});
    if (known)
        text = trimmed(text.substr(open + 1));
    return known;
}

/// Skips ", dtype=float)". Any other argument could change the matrix.
bool skipCallEnd(std::string_view& text, std::string_view list) {
    if (skipToken(text, ",")) {
        const std::size_t close = text.find(')');
        const std::string_view argument = trimmed(text.substr(0, close));
        const bool isType = contains(argument, "float") || contains(argument, "double") ||
                            (contains(argument, "int") && list.find_first_of("./eE") == npos);
        if (close == npos || contains(argument, ',') || !(argument.empty() || isType))
            return false;
        text.remove_prefix(close);
    }
    return skipToken(text, ")") || skipToken(text, "]");
}

std::size_t listLength(std::string_view text) {
    int depth = 0;
    for (std::size_t at = 0; at < text.size() && isOpener(text.front()); ++at) {
        depth += (isOpener(text[at]) ? 1 : 0) - (isCloser(text[at]) ? 1 : 0);
        if (depth == 0)
            return at + 1;
    }
    return 0;
}

/// Cuts the inside of a list into entries and rows.
class ListScanner {
public:
    ListScanner(std::string_view inside, int line)
        : rest_(inside), line_(line), isNested_(inside.find_first_of("[{") != npos) {}

    const MatrixText& scan() {
        while (!rest_.empty()) {
            const char c = rest_.front();
            if (isSpace(c) || contains(",;[]{}|", c))
                takePunctuation(c);
            else if (!takeContinuation())
                takeEntry();
        }
        return matrix_;
    }

private:
    void takePunctuation(char c) {
        rest_.remove_prefix(1);
        if (isOpener(c) ? isInRow_ : (c == ';' && isInRow_))
            failAt(line_,
                   Message::tr(
                       "this list is made of blocks, or has more than two dimensions. Write plain rows."));
        if (c == ',' && isAtStart_)
            failAt(line_, Message::tr("an entry is missing before a comma. Write 0 for a zero."));
        if (isCloser(c) && hasComma_ && hasGap_)
            failAt(line_,
                   Message::tr(
                       "this row has commas between some entries and only space between others, which may "
                       "be a sum or a product. Put a comma after each entry."));
        hasComma_ |= c == ',';
        if (isOpener(c) || isCloser(c)) {
            isInRow_ = isOpener(c);
            hasComma_ = false;
            hasGap_ = false;
        }
        if (isCloser(c) || c == ';' || (c == '\n' && !isNested_))
            matrix_.endRow();
        if (!isSpace(c))
            isAtStart_ = !isCloser(c);
        line_ += c == '\n' ? 1 : 0;
    }

    /// MATLAB's "..." ends a line. Anywhere else it is NumPy's sign for entries left out.
    bool takeContinuation() {
        if (isNested_ || !rest_.starts_with("..."))
            return false;
        const std::size_t end = rest_.find_first_not_of(" \t", 3);
        if (end == npos || rest_[end] != '\n')
            return false;
        rest_.remove_prefix(end + 1);
        ++line_;
        return true;
    }

    std::string_view takeToken() {
        const std::size_t start = std::min(rest_.find_first_not_of(" \t"), rest_.size());
        std::size_t end = std::min(rest_.find_first_of(" \t\n,;[]{}|", start), rest_.size());
        const std::string_view token = rest_.substr(start, end - start);
        if (token.size() > 3 && token.ends_with("..."))
            end -= 3;
        const std::string_view taken = rest_.substr(start, end - start);
        rest_.remove_prefix(end);
        return taken;
    }

    void takeEntry() {
        std::string_view entry = takeToken();
        if (isNested_ && !isInRow_)
            failNotANumber(line_, entry);
        // Between two entries, a lone sign is a subtraction, and is refused.
        const bool isLoneSign = isAtStart_ && (entry == "-" || entry == "+");
        const std::size_t next = rest_.find_first_not_of(" \t");
        hasGap_ |= !isAtStart_;
        if (isLoneSign || entry.ends_with('/') || (next != npos && rest_[next] == '/') ||
            entry.find_first_of("*`") != npos || contains(entry, "//"))
            entry = respellings_.emplace_back(respell(std::string(entry), isLoneSign));
        matrix_.add(entry, line_);
        isAtStart_ = false;
    }

    /// Joins "- 1 / 2", and turns Mathematica's 1.5`*^3 and Julia's 1//2 into the usual spelling.
    std::string respell(std::string entry, bool isLoneSign) {
        if (isLoneSign)
            entry += takeToken();
        if (const std::size_t next = rest_.find_first_not_of(" \t"); next != npos && rest_[next] == '/')
            entry += takeToken();
        if (entry.ends_with('/'))
            entry += takeToken();
        if (const std::size_t precision = entry.find('`'); precision != npos)
            entry.erase(precision, entry.find_first_not_of("`.0123456789", precision) - precision);
        if (const std::size_t power = entry.find("*^"); power != npos)
            entry.replace(power, 2, "e");
        // In Python's nested lists, 1//2 is 0.
        if (const std::size_t slashes = entry.find("//"); slashes != npos && !isNested_)
            entry.erase(slashes, 1);
        return entry.empty() ? "`" : entry;
    }

    std::string_view rest_;
    int line_;
    bool isNested_;
    bool isInRow_ = false;
    bool isAtStart_ = true; ///< no entry since the last comma, semicolon or opening bracket
    bool hasComma_ = false; ///< in the current row of a nested list
    bool hasGap_ = false;   ///< the same for entries that only space separates
    MatrixText matrix_;
    std::deque<std::string> respellings_;
};

} // namespace

std::optional<MatrixLiteral> MatrixLiteral::match(std::string_view expression, int line) {
    std::string_view rest = trimmed(expression);
    int calls = 0;
    while (skipCall(rest))
        ++calls;
    MatrixLiteral literal{.list = rest.substr(0, listLength(rest)), .isInCall = calls > 0};
    if (literal.list.find_first_not_of("[]{},;| \t\n") == npos)
        return std::nullopt;
    literal.line = line + static_cast<int>(std::count(expression.data(), rest.data(), '\n'));
    rest.remove_prefix(literal.list.size());
    while (!trimmed(rest).empty()) {
        if (skipToken(rest, "'") || skipToken(rest, ".'") || skipToken(rest, ".T"))
            literal.isTransposed = !literal.isTransposed;
        else if (skipToken(rest, "//") ? !skipToken(rest, "MatrixForm")
                                       : calls-- == 0 || !skipCallEnd(rest, literal.list))
            return std::nullopt;
    }
    return literal;
}

ParsedMatrix MatrixLiteral::read(bool isVector) const {
    const std::string_view inside = list.substr(1, list.size() - 2);
    ListScanner scanner(inside, line);
    const MatrixText& text = scanner.scan();
    if (text.isEmpty())
        failAt(line, Message::tr("the list is empty. Put the numbers between its brackets."));
    const bool linesAreRows = !isVector && !isInCall && list.front() == '[';
    ParsedMatrix matrix =
        linesAreRows || inside.find_first_of(";[{") != npos ? text.matrix() : text.flattened();
    if (isTransposed)
        matrix.transpose();
    return matrix;
}

} // namespace aitken

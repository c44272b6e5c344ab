#include "core/io/reading/source_code.h"

#include "core/io/reading/matrix_literal.h"
#include "core/io/reading/named_matrices.h"
#include "core/io/reading/number_spelling.h"
#include "core/io/reading/statements.h"
#include "core/io/reading/text.h"

#include <algorithm>

namespace aitken {
namespace {

bool isNameCharacter(char c) {
    return isAsciiLetter(c) || isDigit(c) || c == '_' || !isAscii(c);
}

/// The names in the text, apart from those in an index: the A of "A(i, j)", and both of "[A, b]".
std::vector<std::string_view> variablesIn(std::string_view text) {
    std::vector<std::string_view> names;
    int depth = text.starts_with('[') || text.starts_with('(') ? -1 : 0;
    while (!text.empty()) {
        const std::size_t length = std::ranges::find_if_not(text, isNameCharacter) - text.begin();
        if (length > 0 && depth <= 0)
            names.push_back(text.substr(0, length));
        depth += depthChange(text.front());
        text.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return names;
}

struct Assignment {
    std::vector<std::string_view> targets; ///< the variables that the statement may set or change
    std::string_view value;
    bool isWhole = true; ///< as opposed to A(1, 2) = 3 or A *= 2

    /// The A of "A = …", of "const A = …" and of "self.A = …".
    std::string_view name() const { return targets.empty() ? std::string_view() : targets.back(); }
};

/// The first = outside brackets that is no part of a comparison.
std::size_t findAssignmentSign(std::string_view statement) {
    int depth = 0;
    for (std::size_t at = 0; at < statement.size(); ++at) {
        depth += depthChange(statement[at]);
        if (depth == 0 && statement[at] == '=' && !statement.substr(at).starts_with("==") &&
            (at == 0 || !contains("=<>~!", statement[at - 1])))
            return at;
    }
    return npos;
}

Assignment assignmentIn(std::string_view statement) {
    // The one usual call that changes a matrix in place.
    constexpr std::string_view fill = "fill_diagonal(";
    if (const std::size_t call = statement.find(fill); call != npos)
        return {variablesIn(statement.substr(call + fill.size())), {}, false};
    const std::size_t equals = findAssignmentSign(statement);
    if (equals == npos)
        return {.value = statement};
    std::string_view left = trimmed(statement.substr(0, equals));
    if (left.ends_with(':'))
        left = trimmed(left.substr(0, left.size() - 1));
    return {variablesIn(left), statement.substr(equals + 1), left.empty() || isNameCharacter(left.back())};
}

/// A statement that is no matrix literal.
struct Computation {
    Statement statement;
    std::vector<std::string_view> targets;

    bool changes(std::string_view name) const { return std::ranges::find(targets, name) != targets.end(); }
};

/// What a prompt prints back after an assignment that has no semicolon.
bool isEcho(const Assignment& assignment) {
    std::string_view value = assignment.value;
    return assignment.isWhole && value.find('\n') < value.find_first_not_of(" \t\n") &&
           parsePlainNumber(takeWord(value));
}

[[noreturn]] void failComputed(const Statement& statement) {
    failAt(
        statement.line,
        Message::tr(
            "%1 computes or changes a matrix, and nothing is executed here. Print the result, and use that.")
            .arg(cited(statement.text)));
}

} // namespace

bool opensMatrixLiteral(std::string_view line) {
    const std::size_t open = line.find_first_of("[{");
    if (open == npos)
        return false;
    const std::string_view before = trimmed(line.substr(0, open));
    if (before.ends_with("In") || before.ends_with("Out") || line.substr(open).starts_with("[{"))
        return true;
    const std::size_t first = line.find_first_not_of("[{ \t", open);
    if (first != npos && !isDigit(line[first]) && !contains("+-.", line[first]))
        return before.ends_with('=') && !contains(line.substr(open), '=');
    if (contains(before, '='))
        return !before.ends_with('_') && !isNameCharacter(before.back());
    // R labels its rows [1,], and a list of equations may stand in braces.
    const std::size_t close = line.find(']');
    const bool labelsRow = close != npos && close > open + 2 && line[close - 1] == ',' &&
                           isWholeNumber(line.substr(open + 1, close - open - 2));
    if (labelsRow || (line[open] == '{' && contains(line, '=')))
        return false;
    return before.empty() || before.ends_with('(') || before.ends_with('>') || before == "MatrixForm";
}

ParsedSystem readSourceCode(std::string_view text, Wanted wanted, Warnings& warnings) {
    const std::string code = withoutComments(text);
    std::vector<NamedMatrix> matrices;
    std::vector<Computation> computations;
    for (const Statement& statement : splitStatements(code)) {
        const Assignment assignment = assignmentIn(statement.text);
        const auto literal =
            assignment.isWhole ? MatrixLiteral::match(assignment.value, statement.line) : std::nullopt;
        const std::string_view name = assignment.name();
        // A list of names, such as a legend's, is none of our business unless it is A or b.
        const bool isOurs = literal && (namesMatrixA(name) || namesRightHandSide(name) || name.empty() ||
                                        std::ranges::count_if(literal->list, isAsciiLetter) <=
                                            std::ranges::count_if(literal->list, isDigit));
        if (isOurs)
            matrices.push_back({std::string(name),
                                literal->read(namesRightHandSide(name) || wanted == Wanted::RightHandSide)});
        else
            computations.push_back(
                {statement, isEcho(assignment) ? std::vector<std::string_view>() : assignment.targets});
    }

    // Beside a literal b, a computed B is something else, such as the iteration matrix.
    const bool hasB = std::ranges::any_of(matrices, namesRightHandSide, &NamedMatrix::name);
    for (const Computation& computation : computations) {
        const Statement& statement = computation.statement;
        if (computation.changes("b") ||
            (!hasB && std::ranges::any_of(computation.targets, namesRightHandSide)) ||
            (wanted == Wanted::System && computation.changes("A")) ||
            (matrices.empty() && statement.text.find_first_of("[{") != npos))
            failComputed(statement);
        warnings.skipped(statement.line, statement.text);
    }
    std::vector<std::string> used;
    ParsedSystem parsed = chooseSystem(std::move(matrices), wanted, warnings, &used);
    for (const Computation& computation : computations)
        for (const std::string& name : used)
            if (computation.changes(name))
                failComputed(computation.statement);
    return parsed;
}

} // namespace aitken

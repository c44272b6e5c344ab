#include "core/io/reading/source_code.h"

#include "core/io/reading/matrix_literal.h"
#include "core/io/reading/named_matrices.h"
#include "core/io/reading/number_spelling.h"
#include "core/io/reading/statements.h"
#include "core/io/reading/text.h"

#include <algorithm>

namespace aitken {
namespace {

constexpr auto npos = std::string_view::npos;

bool isNameCharacter(char c) {
    return isAsciiLetter(c) || isDigit(c) || c == '_' || !isAscii(c);
}

struct Assignment {
    std::string_view target; ///< the variable that the statement sets or changes; empty if there is none
    std::string_view value;
    bool isWhole = true; ///< as opposed to A(1, 2) = 3 or A *= 2
};

Assignment assignmentIn(std::string_view statement) {
    std::size_t equals = npos;
    int depth = 0;
    for (std::size_t at = 0; at < statement.size() && equals == npos; ++at) {
        depth += (contains("([{", statement[at]) ? 1 : 0) - (contains(")]}", statement[at]) ? 1 : 0);
        if (depth == 0 && statement[at] == '=')
            equals = at;
    }
    if (equals == npos || statement.substr(equals).starts_with("=="))
        return {.value = statement};
    // The variable is the last name before any index: the A of "if ok: A[0] = 1" and of "self.A = …".
    const std::string_view left = statement.substr(0, equals);
    std::string_view head = trimmed(left.substr(0, left.find_first_of("([{")));
    while (!head.empty() && !isNameCharacter(head.back()))
        head.remove_suffix(1);
    std::size_t start = head.size();
    while (start > 0 && isNameCharacter(head[start - 1]))
        --start;
    const std::string_view after = trimmed(left.substr(head.size()));
    return {head.substr(start), statement.substr(equals + 1), after.empty() || after == ":"};
}

/// What a prompt prints back after an assignment that has no semicolon.
bool isEcho(const Assignment& assignment) {
    std::string_view value = assignment.value;
    return assignment.isWhole && value.find('\n') < value.find_first_not_of(" \t\n") &&
           parsePlainNumber(takeWord(value));
}

[[noreturn]] void failComputed(const Statement& statement) {
    failAt(statement.line, cited(statement.text) + " computes or changes a matrix, and nothing is executed "
                                                   "here. Print the result, and use that.");
}

} // namespace

bool opensMatrixLiteral(std::string_view line) {
    const std::size_t open = line.find_first_of("[{");
    if (open == npos)
        return false;
    const std::string_view before = trimmed(line.substr(0, open));
    if (before.ends_with("In") || before.ends_with("Out"))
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
    std::vector<std::pair<Statement, std::string_view>> others; // with the variable that each changes
    for (const Statement& statement : splitStatements(code)) {
        const Assignment assignment = assignmentIn(statement.text);
        const auto literal =
            assignment.isWhole ? MatrixLiteral::match(assignment.value, statement.line) : std::nullopt;
        const std::string_view name = assignment.target;
        // A list of names, such as a legend's, is none of our business unless it is A or b.
        const bool isOurs = literal && (namesMatrixA(name) || namesRightHandSide(name) || name.empty() ||
                                        std::ranges::count_if(literal->list, isAsciiLetter) <=
                                            std::ranges::count_if(literal->list, isDigit));
        if (isOurs)
            matrices.push_back({std::string(name),
                                literal->read(namesRightHandSide(name) || wanted == Wanted::RightHandSide)});
        else
            others.emplace_back(statement, isEcho(assignment) ? "" : name);
    }

    for (const auto& [statement, name] : others) {
        const bool holdsList = statement.text.find_first_of("[{") != npos;
        if (namesRightHandSide(name) || (name == "A" && wanted == Wanted::System) ||
            (matrices.empty() && holdsList))
            failComputed(statement);
        warnings.skipped(statement.line, statement.text);
    }
    std::vector<std::string> used;
    ParsedSystem parsed = chooseSystem(std::move(matrices), wanted, warnings, &used);
    for (const auto& [statement, name] : others)
        if (!name.empty() && std::ranges::find(used, name) != used.end())
            failComputed(statement);
    return parsed;
}

} // namespace aitken

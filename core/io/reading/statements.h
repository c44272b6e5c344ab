#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace aitken {

/// One statement of source code. It spans several lines where brackets do.
struct Statement {
    std::string_view text;
    int line = 0;
};

/// 1 for an opening bracket of any kind, −1 for a closing one, and otherwise 0.
constexpr int depthChange(char c) {
    return (c == '(' || c == '[' || c == '{' ? 1 : 0) - (c == ')' || c == ']' || c == '}' ? 1 : 0);
}

/// The same text, with spaces in place of comments and prompts.
std::string withoutComments(std::string_view text);

/// Cuts code that has no comments at the line ends, semicolons and commas outside brackets. Throws
/// InputError if a bracket is never closed.
std::vector<Statement> splitStatements(std::string_view code);

} // namespace aitken

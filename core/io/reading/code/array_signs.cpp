#include "core/io/reading/code/printout.h"
#include "core/io/reading/code/source_code.h"
#include "core/io/reading/code/tokenizer.h"
#include "core/io/reading/text/named_matrices.h"

namespace aitken {
namespace {

/// Whether the brackets that open here hold entries, and not the terms of an equation as in x = [7 - y]/5,
/// or a row's label as in [1] 4 1 5.
bool opensEntries(Tokenizer tokens) {
    bool hasLetters = false;
    bool isParted = false;
    const bool isAngled = tokens.take().is("<");
    for (int depth = 1; depth > 0 && !tokens.peek().endsLine();) {
        const Token token = tokens.take();
        if (token.is("=") || token.is("=="))
            return false;
        const Token& next = tokens.peek();
        depth += token.depthChange();
        hasLetters |= token.isName() || (token.isNumber() && isAsciiLetter(token.text.back()));
        isParted |=
            (token.isOneOf({",", ";", "|"}) && !next.is("]")) || (token.isNumber() && next.isNumber());
        if (depth == 0 && !isParted)
            return !hasLetters && (tokens.peek().endsLine() || tokens.peek().isOneOf({";", "'"}));
    }
    return isParted || (!hasLetters && !isAngled);
}

bool callsMaker(const Token& name, const Token& next, const Dialect& dialect) {
    if (!name.isName() || next.depthChange() <= 0 || next.followsSpace)
        return false;
    // t(1) or n(2) is likelier an unknown, and so is c(1) unless the language has that function.
    const auto maker = makerNamed(name.text, dialect);
    return name.text == "Float64" || (maker && (name.text.size() > 1 || maker == Maker::Concatenate));
}

} // namespace

bool isSignOfCode(std::string_view line, const Dialect& dialect) {
    // A > also quotes text in a message, so it counts only beside the signs of a language.
    const std::size_t prompt = promptOf(line).length;
    if (isPrintoutMark(line) || (prompt > 0 && (!line.starts_with("> ") || !dialect.signs.empty())))
        return true;
    line = trimmed(line.substr(prompt, 2000));
    const std::string_view left = trimmed(line.substr(0, line.find('=')));
    if ((namesStart(left) || (left.size() == 2 && left[1] == '0')) && std::ranges::count(line, '=') <= 1)
        return false;
    // With A(1,2) = 7, MATLAB makes A.
    if ((dialect.hasBlocks && line.ends_with(';')) || match(R"(^[Aa] *\( *\d+ *, *\w+ *\) *=(?!=))", line))
        return true;
    // A table's title may be "Matrix(3x3)", and an equation may hold c(1).
    const bool isStatement = match(R"(\[|::|<-|\(.*,|,.*\(|\(["']|zeros\()", line).isFound;
    Tokenizer tokens(line, dialect);
    const bool startsWithName = tokens.peek().isName();
    for (Token last; !tokens.peek().endsLine();) {
        const Tokenizer here = tokens;
        const Token token = tokens.take();
        const bool isFirst = last.text.empty();
        const bool isType = std::ranges::count(dialect.types, lowerCase(token.text)) > 0;
        if (isStatement && (isType || callsMaker(token, tokens.peek(), dialect)))
            return true;
        // Right after a name, a bracket holds an index.
        const bool isValue = isFirst || (startsWithName && last.isOneOf({"=", ":=", "<-", ":", "(", "["}));
        if (token.isOneOf({"[", "{", "(/", "<"}) && isValue && !(isFirst && tokens.peek().isName()) &&
            opensEntries(here))
            return true;
        last = token;
    }
    return false;
}

} // namespace aitken

#include "core/io/reading/code/array_signs.h"

#include "core/io/reading/code/tokenizer.h"
#include "core/io/reading/text/named_matrices.h"
#include "core/io/reading/text/text.h"

#include <algorithm>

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
        const bool isNumber = token.kind == Token::Kind::Number;
        const Token& next = tokens.peek();
        depth += token.depthChange();
        hasLetters |= token.isName() || (isNumber && isAsciiLetter(token.text.back()));
        isParted |= ((token.is(",") || token.is(";") || token.is("|")) && !next.is("]")) ||
                    (isNumber && next.kind == Token::Kind::Number);
        if (depth == 0 && !isParted)
            return !hasLetters &&
                   (tokens.peek().endsLine() || tokens.peek().is(";") || tokens.peek().is("'"));
    }
    return isParted || (!hasLetters && !isAngled);
}

bool callsMaker(const Token& name, const Token& next, const Dialect& dialect) {
    if (!name.isName() || next.depthChange() <= 0 || next.followsSpace)
        return false;
    // t(1) or n(2) is likelier an unknown, and so is c(1) unless the language has that function.
    const Maker* maker = makerNamed(name.text, dialect);
    return name.text == "Float64" ||
           (maker != nullptr && (name.text.size() > 1 || *maker == Maker::Concatenate));
}

/// A(1,2) = 7, with which MATLAB makes A.
bool setsEntryOfA(Tokenizer tokens) {
    if (!namesMatrixA(tokens.take().text) || !tokens.skip("(") || tokens.take().kind != Token::Kind::Number ||
        !tokens.skip(","))
        return false;
    tokens.take();
    return tokens.skip(")") && tokens.skip("=");
}

} // namespace

bool writesArray(std::string_view line, const Dialect& dialect) {
    line = trimmed(line.substr(promptOf(line).length));
    const std::string_view left = trimmed(line.substr(0, line.find('=')));
    if ((namesStart(left) || (left.size() == 2 && left[1] == '0')) &&
        !contains(line.substr(line.find('=') + 1), '='))
        return false;
    Tokenizer tokens(line, dialect);
    if ((dialect.hasBlocks && line.ends_with(';')) || setsEntryOfA(tokens))
        return true;
    // A table's title may be "Matrix(3x3)", and an equation may hold c(1).
    const bool isStatement = contains(line, '[') || contains(line, "::") || contains(line, "<-") ||
                             (contains(line, '(') && contains(line, ',')) || contains(line, "(\"") ||
                             contains(line, "('") || contains(line, "zeros(");
    const bool startsWithName = tokens.peek().isName();
    for (Token last; !tokens.peek().endsLine();) {
        const Tokenizer here = tokens;
        const Token token = tokens.take();
        const bool isFirst = last.text.empty();
        const bool isType =
            token.isName() && std::ranges::find(dialect.types, lowerCase(token.text)) != dialect.types.end();
        if (isStatement && (isType || callsMaker(token, tokens.peek(), dialect)))
            return true;
        // Right after a name, a bracket holds an index.
        const bool isValue = isFirst || (startsWithName && last.kind == Token::Kind::Symbol &&
                                         isOneOf(last.text, {"=", ":=", "<-", ":", "(", "["}));
        const bool opens = token.is("[") || token.is("{") || token.is("(/") || token.is("<");
        if (opens && isValue && !(isFirst && tokens.peek().isName()) && opensEntries(here))
            return true;
        last = token;
    }
    return false;
}

} // namespace aitken

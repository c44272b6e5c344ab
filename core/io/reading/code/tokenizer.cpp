#include "core/io/reading/code/tokenizer.h"

#include "core/io/reading/text/text.h"
#include "core/problem/formula/number_spelling.h"

namespace aitken {
namespace {

bool continuesName(char c) {
    return isAsciiLetter(c) || isDigit(c) || c == '_' || !isAscii(c);
}

std::size_t nameLength(std::string_view text) {
    std::size_t end = 0;
    while (end < text.size() &&
           (continuesName(text[end]) ||
            (end > 0 && text[end] == '.' && end + 1 < text.size() && isAsciiLetter(text[end + 1]))))
        ++end;
    return end;
}

/// With whatever clings to it: 1.5f, 2L, 3i, 1._dp, or Mathematica's 1.5`16.*^-3.
std::size_t numberLength(std::string_view text) {
    std::size_t end = scanDecimal(text).length;
    if (end == 0 || end == text.size() || contains(", ;]\n", text[end]))
        return end;
    if (text.substr(end - 1).starts_with("...") && !text.substr(end - 1).starts_with("...."))
        return end - 1;
    if (contains("`*", text[end]))
        end += match(R"(^(`[`.\d]*)?(\*\^-?)?)", text.substr(end, 100))[0].size();
    return std::find_if_not(text.begin() + end, text.end(), continuesName) - text.begin();
}

} // namespace

int Token::depthChange() const {
    if (kind != Kind::Symbol)
        return 0;
    return (contains("([{", text.front()) ? 1 : 0) - (contains(")]}", text.back()) ? 1 : 0);
}

Tokenizer::Tokenizer(std::string_view text, const Dialect& dialect, int line)
    : dialect_(&dialect), rest_(text), takenEnd_(text.data()), line_(line) {
    advance();
}

Token Tokenizer::take() {
    const Token taken = token_;
    if (!taken.endsLine())
        takenEnd_ = taken.text.data() + taken.text.size();
    advance();
    return taken;
}

bool Tokenizer::skip(std::string_view symbol) {
    const bool found = token_.is(symbol);
    if (found)
        take();
    return found;
}

bool Tokenizer::skipAll(std::initializer_list<std::string_view> texts) {
    Tokenizer ahead = *this;
    for (const std::string_view text : texts)
        if (ahead.take().text != text)
            return false;
    *this = ahead;
    return true;
}

Token Tokenizer::second() const {
    Tokenizer ahead = *this;
    return ahead.take(), ahead.peek();
}

bool Tokenizer::skipLineEnds() {
    const bool found = token_.kind == Token::Kind::LineEnd;
    while (token_.kind == Token::Kind::LineEnd)
        take();
    return found;
}

std::string_view Tokenizer::skipGroup() {
    const Token first = take();
    for (int depth = first.depthChange(); depth > 0 && token_.kind != Token::Kind::End;)
        depth += take().depthChange();
    return textSince(first);
}

std::string_view Tokenizer::textSince(const Token& first) const {
    return {first.text.data(), std::max(first.text.data(), takenEnd_)};
}

std::string_view Tokenizer::rest() const {
    return {token_.text.data(), rest_.data() + std::min(rest_.find('\n'), rest_.size())};
}

void Tokenizer::advance() {
    const char* const start = rest_.data();
    skipBlanks();
    Token next{.line = line_, .followsSpace = rest_.data() != start};
    std::size_t length = 0;
    const auto matches = [&](Token::Kind kind, std::size_t found) {
        next.kind = kind;
        length = found;
        return found > 0;
    };
    if (!rest_.empty() && !matches(Token::Kind::LineEnd, rest_.front() == '\n' ? 1 : 0) &&
        !matches(Token::Kind::Number, numberLength(rest_)) &&
        !matches(Token::Kind::Name, nameLength(rest_)) && !matches(Token::Kind::String, stringLength()))
        matches(Token::Kind::Symbol, symbolLength());
    next.text = rest_.substr(0, length);
    rest_.remove_prefix(length);
    line_ += next.kind == Token::Kind::LineEnd ? 1 : 0;
    token_ = next;
}

void Tokenizer::skipBlanks() {
    const bool startsLine = token_.endsLine();
    const auto skipSpaces = [&] {
        rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t"), rest_.size()));
    };
    skipSpaces();
    if (startsLine)
        for (const std::string_view prompt : dialect_->continuationPrompts)
            if (skipPrefix(rest_, prompt))
                skipSpaces();
    while (!rest_.empty() && !isDigit(rest_.front())) {
        std::size_t length = commentLength();
        // Alone on its line, or among entries, "..." is NumPy's sign for what it leaves out.
        if (const std::string_view mark = dialect_->continuation;
            !startsLine && !mark.empty() && rest_.starts_with(mark))
            if (const std::size_t end = rest_.find_first_not_of(" \t", mark.size());
                end != npos && contains("\n%!", rest_[end]))
                length = std::min(rest_.find('\n', end), rest_.size() - 1) + 1;
        if (length == 0)
            return;
        line_ += static_cast<int>(std::ranges::count(rest_.substr(0, length), '\n'));
        rest_.remove_prefix(length);
        skipSpaces();
    }
}

/// MATLAB's marks count only alone on their line. All but C's and Python's nest.
std::size_t Tokenizer::blockLength(std::string_view open, std::string_view close) const {
    const bool needsOwnLine = open.ends_with('{');
    const auto isMark = [&](std::size_t at, std::string_view mark) {
        if (!rest_.substr(at).starts_with(mark) || !needsOwnLine)
            return rest_.substr(at).starts_with(mark);
        const std::size_t begin = rest_.rfind('\n', at) + 1;
        return (at > 0 || token_.endsLine()) &&
               trimmed(rest_.substr(begin, rest_.find('\n', at) - begin)) == mark;
    };
    if (!isMark(0, open) || (rest_.starts_with("#=") && !contains(rest_, "=#")))
        return 0;
    int depth = 1;
    for (std::size_t at = open.size(); at < rest_.size(); ++at) {
        if (isMark(at, close) && --depth == 0)
            return at + close.size();
        depth += open != close && open != "/*" && isMark(at, open) ? 1 : 0;
    }
    return rest_.size();
}

std::size_t Tokenizer::commentLength() const {
    if (!contains("#%/!(\"'", rest_.front()))
        return 0;
    const Dialect::Words& marks = dialect_->blockComments;
    for (std::size_t k = 0; k < marks.size(); k += 2)
        if (const std::size_t length = rest_.starts_with(marks[k]) ? blockLength(marks[k], marks[k + 1]) : 0;
            length > 0)
            return length;
    // Right after a number or a bracket, // may divide or apply a function.
    const bool mayBeOperator = rest_.starts_with("// ") && !dialect_->hasBlocks &&
                               (token_.isNumber() || rest_.starts_with("// MatrixForm"));
    const bool isComment = (token_.endsLine() && rest_.starts_with("//")) ||
                           std::ranges::any_of(dialect_->comments, [&](std::string_view mark) {
                               return rest_.starts_with(mark);
                           });
    return isComment && !mayBeOperator ? std::min(rest_.find('\n'), rest_.size()) : 0;
}

/// A string ends on its own line. After an operand, ' transposes.
std::size_t Tokenizer::stringLength() const {
    const char quote = rest_.front();
    const bool followsOperand = token_.isNumber() || token_.depthChange() < 0 || token_.is("'") ||
                                (token_.isName() && token_.text != "f");
    if (quote != '"' && (quote != '\'' || followsOperand))
        return 0;
    const std::size_t end = rest_.find_first_of(quote == '"' ? "\"\n" : "'\n", 1);
    return end == npos || rest_[end] == '\n' ? 0 : end + 1;
}

std::size_t Tokenizer::symbolLength() const {
    // Each longer symbol has one of these in its second place.
    if (rest_.size() < 2 || !contains("=.:/*'-)", rest_[1]) || rest_.front() == ',')
        return 1;
    for (const std::string_view symbol : dialect_->symbols)
        if (rest_.starts_with(symbol))
            return symbol.size();
    for (const std::string_view symbol : {"...", ".*=", "./=", ":=", "==", "<=", ">=", "!=", "~=", "+=", "-=",
                                          "*=", "/=", ".=", "::", "//", ".'"})
        if (rest_.starts_with(symbol))
            return symbol.size();
    return 1;
}

} // namespace aitken

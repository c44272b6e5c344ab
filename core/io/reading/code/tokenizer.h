#pragma once

#include "core/io/reading/code/dialect.h"
#include "core/problem/formula/characters.h"

namespace aitken {

struct Token {
    enum class Kind { Number, Name, String, Symbol, LineEnd, End };

    Kind kind = Kind::End;
    std::string_view text; ///< a number with its suffix, a name with its dots, a string with its quotes
    int line = 0;
    bool followsSpace = false;

    bool is(std::string_view symbol) const { return kind == Kind::Symbol && isSame(text, symbol); }
    bool isOneOf(std::initializer_list<std::string_view> texts) const { return aitken::isOneOf(text, texts); }
    bool isNumber() const { return kind == Kind::Number; }
    bool isName() const { return kind == Kind::Name; }
    bool endsLine() const { return kind == Kind::LineEnd || kind == Kind::End; }
    /// 1 for an opening bracket, −1 for a closing one, and otherwise 0. < and > may compare, and count 0.
    int depthChange() const;
};

/// Cuts code into tokens, one at a time, and passes over its comments. A copy remembers a place.
class Tokenizer {
public:
    Tokenizer(std::string_view text, const Dialect& dialect, int line = 1);

    const Dialect& dialect() const { return *dialect_; }
    const Token& peek() const { return token_; }
    Token take();
    /// Takes the symbol if it is next.
    bool skip(std::string_view symbol);
    /// Takes the tokens if all of them come next.
    bool skipAll(std::initializer_list<std::string_view> texts);
    /// The token after the next.
    Token second() const;
    /// False if there were none.
    bool skipLineEnds();
    /// Takes the next token and, if it is an opening bracket, all up to its partner. Returns their text.
    std::string_view skipGroup();

    /// From the start of `first` to the end of the last token taken.
    std::string_view textSince(const Token& first) const;
    /// Of the line, from the next token on.
    std::string_view rest() const;

private:
    void advance();
    void skipBlanks();
    std::size_t blockLength(std::string_view open, std::string_view close) const;
    std::size_t commentLength() const;
    std::size_t stringLength() const;
    std::size_t symbolLength() const;

    const Dialect* dialect_;
    std::string_view rest_; ///< after token_
    Token token_;
    const char* takenEnd_;
    int line_;
};

} // namespace aitken

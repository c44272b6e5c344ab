#pragma once

#include "core/problem/formula/characters.h"
#include "core/problem/formula/functions.h"

#include <optional>
#include <span>
#include <vector>

// The first step of reading typed mathematics. Plain text, Unicode and LaTeX all come out as the same tokens.

namespace aitken::formula {

/// The space before a token.
enum class Gap : char { None, Space, Wide, Edge /* of a formula in LaTeX, or a \quad */ };

struct FormulaToken {
    /// A Name becomes a Variable or a Word once it is looked up.
    enum class Kind : char { Number, Name, Variable, Word, Sign, End };

    Kind kind = Kind::End;
    std::string text;        ///< in its plain spelling: "<=" for ≤, "(" for any bracket, "x1" for x₁
    std::string_view source; ///< as it is typed
    double number = 0;
    const Word* word = nullptr;
    int variable = 0;
    Gap gap = Gap::None;
    char bracketedDigits = 0;        ///< 1 for x(4), which is x times 4 unless there is an x4
    std::optional<signed char> step; ///< 1 for xₙ₊₁

    bool is(std::string_view sign) const { return kind == Kind::Sign && isSame(text, sign); }
    bool isName() const { return kind == Kind::Name; }
    bool isNumber() const { return kind == Kind::Number; }
    bool isOneOf(std::initializer_list<std::string_view> texts) const { return aitken::isOneOf(text, texts); }
    bool beginsValue() const { return kind == Kind::Sign ? text[0] == '(' : kind != Kind::End; }
    bool endsValue() const { return kind == Kind::Sign ? text[0] == ')' || is("!") : kind != Kind::End; }
    int depthChange() const { return kind != Kind::Sign ? 0 : text[0] == '(' ? 1 : text[0] == ')' ? -1 : 0; }
};

using Tokens = std::vector<FormulaToken>;
using TokenSpan = std::span<const FormulaToken>;

FormulaToken signToken(std::string_view sign);
FormulaToken nameToken(std::string_view name);
FormulaToken numberToken(int number);
Tokens joined(std::initializer_list<TokenSpan> parts);
Tokens bracketed(TokenSpan tokens);

/// An End where there is none.
inline const FormulaToken& tokenAt(TokenSpan tokens, std::size_t place) {
    static const FormulaToken end;
    return place < tokens.size() ? tokens[place] : end;
}
/// Whether these tokens stand from `place` on. "#" stands for any number, and "name" for any name.
bool follows(TokenSpan tokens, std::size_t place, std::initializer_list<std::string_view> pattern);
/// Whether the tokens from `open` on are one pair of brackets with its content.
bool isEnclosed(TokenSpan tokens, std::size_t open = 0);
/// Whether a value begins there, as in "-2" but not in "- 2".
bool beginsSignedValue(TokenSpan tokens, std::size_t place);
bool holds(TokenSpan tokens, std::initializer_list<std::string_view> texts);
/// The place of the bracket that closes the one at `open`; the size if none does.
std::size_t closerOf(TokenSpan tokens, std::size_t open);
/// The first place outside all brackets that holds one of the signs; the size if there is none.
std::size_t findOutside(TokenSpan tokens, std::initializer_list<std::string_view> signs);
std::vector<TokenSpan> splitOutside(TokenSpan tokens, std::initializer_list<std::string_view> signs);
/// The items of a list, with or without brackets: (1, 2), [1; 2], [1 -2] or 1, 2. Anything else is one item.
std::vector<TokenSpan> itemsOf(TokenSpan tokens);
/// Parted by space, as 1 -2 is and 1 - 2 is not.
std::vector<TokenSpan> splitAtGaps(TokenSpan tokens);

std::string_view sourceOf(TokenSpan tokens);
/// Plain text that gives the same tokens. Step marks are written with the counter, and left out without one.
std::string spelt(TokenSpan tokens, std::string_view counter = {});

struct TokenLine {
    /// LaTeX ends rows and matrices wherever it likes.
    enum class End { Line, Row, MatrixBegin, MatrixEnd };

    Tokens tokens;
    int number = 1;
    End end = End::Line;
};

/// Passes over comments. A character that means nothing becomes a sign, for the parser to refuse.
class Lexer {
public:
    explicit Lexer(std::string_view text) : rest_(text), isLatex_(contains(text, '\\')) {}

    /// False at the end of the text. Throws InputError for LaTeX that is cut short or ambiguous.
    bool take(TokenLine& line);
    int lineNumber() const { return lineNumber_; }

private:
    void takeToken();
    bool takeComment();
    void takeNumber();
    void takeName();
    bool takeScript();
    void takeSign();
    void add(FormulaToken::Kind kind, std::string_view text);
    /// The tokens of a text that stands for what has been taken.
    void addPlain(std::string_view text);
    void addSign(std::string_view sign) { add(FormulaToken::Kind::Sign, sign); }
    void widen(Gap gap) { gap_ = std::max(gap_, gap); }

    // In latex.cpp.
    void takeCommand();
    void takeEnvironment(bool begins);
    void takeFraction();
    void takeRoot();
    void takeArgument();
    void takeOperand();
    std::string_view skipArgument();
    std::string_view skipOption();
    void closeBrace();

    std::string_view rest_;
    const char* begin_ = nullptr; ///< of what is being taken
    Tokens tokens_;
    std::optional<TokenLine::End> end_;
    Gap gap_ = Gap::None;
    int lineNumber_ = 1;
    int depth_ = 0; ///< of LaTeX's arguments
    int matrices_ = 0;
    bool isLatex_;
};

/// Of a text that holds one formula.
Tokens tokensIn(std::string_view text);

} // namespace aitken::formula

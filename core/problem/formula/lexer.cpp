// The part of Lexer that reads plain text and Unicode.

#include "core/problem/formula/number_spelling.h"
#include "core/problem/formula/tokens.h"

#include <array>
#include <utility>

namespace aitken::formula {
namespace {

using Kind = FormulaToken::Kind;

/// Longer spellings come first. One that stands for several tokens is read again.
constexpr auto signSpellings = std::to_array<std::pair<std::string_view, std::string_view>>(
    {{"**", "^"},    {".*", "*"},    {"./", "/"},    {".^", "^"},    {".'", "'"},    {":=", "="},
     {"<=", "<="},   {">=", ">="},   {"==", "=="},   {"!=", "!="},   {"<>", "!="},   {"->", "->"},
     {"=>", "->"},   {"...", "…"},   {"&&", "&&"},   {"[", "("},     {"]", ")"},     {"{", "("},
     {"−", "-"},     {"–", "-"},     {"×", "*"},     {"·", "*"},     {"⋅", "*"},     {"∗", "*"},
     {"÷", "/"},     {"≤", "<="},    {"≥", ">="},    {"⩾", ">="},    {"≠", "!="},    {"←", "="},
     {"↦", "->"},    {"∑", "Σ"},     {"⋯", "…"},     {"√", "sqrt"},  {"∛", "cbrt"},  {"∀", "for"},
     {"½", "(1/2)"}, {"⅓", "(1/3)"}, {"⅔", "(2/3)"}, {"¼", "(1/4)"}, {"¾", "(3/4)"}, {"⅕", "(1/5)"},
     {"⅙", "(1/6)"}, {"⅛", "(1/8)"}});

/// Small characters, and the plain ones that they stand for.
struct ScriptAlphabet {
    std::string_view sign;
    std::string_view small;
    std::string_view plain;
};
constexpr std::array scriptAlphabets{ScriptAlphabet{"^", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿᵏᵐⁱˣᵀ", "0123456789+-()nkmixT"},
                                     ScriptAlphabet{"_", "₀₁₂₃₄₅₆₇₈₉₊₋₍₎ₙₖₘᵢ", "0123456789+-()nkmi"}};

/// 0 if the alphabet lacks the character.
char plainFormOf(std::string_view character, const ScriptAlphabet& alphabet) {
    std::string_view small = alphabet.small;
    for (const char plain : alphabet.plain) {
        if (firstCharacter(small) == character)
            return plain;
        small.remove_prefix(firstCharacter(small).size());
    }
    return 0;
}

} // namespace

bool Lexer::take(TokenLine& line) {
    if (rest_.empty())
        return false;
    line.number = lineNumber_;
    tokens_ = std::move(line.tokens); // for its memory
    tokens_.clear();
    for (end_.reset(); !end_ && !rest_.empty();)
        takeToken();
    line.tokens = std::move(tokens_);
    line.end = end_.value_or(TokenLine::End::Line);
    return true;
}

void Lexer::add(Kind kind, std::string_view text) {
    tokens_.push_back({.kind = kind,
                       .text = std::string(text),
                       .source = {begin_, rest_.data()},
                       .gap = std::exchange(gap_, Gap::None)});
}

void Lexer::addPlain(std::string_view text) {
    for (const FormulaToken& token : tokensIn(text)) {
        add(token.kind, token.text);
        tokens_.back().number = token.number;
    }
}

void Lexer::takeToken() {
    begin_ = rest_.data();
    const char first = rest_.front();
    if (isSpace(first) || first == '$' || first == '"' || (first == '~' && isLatex_)) {
        rest_.remove_prefix(1);
        widen(first == '$' ? Gap::Edge : first == ' ' && gap_ == Gap::None ? Gap::Space : Gap::Wide);
        lineNumber_ += first == '\n' ? 1 : 0;
        if (first == '\n' && depth_ == 0)
            end_ = TokenLine::End::Line;
    } else if (isDigit(first) || (first == '.' && rest_.size() > 1 && isDigit(rest_[1]))) {
        takeNumber();
    } else if (letterLength(rest_) > 0 && !rest_.starts_with("Σ")) {
        takeName();
    } else if (skipPrefix(rest_, "\\")) {
        takeCommand();
    } else if (skipPrefix(rest_, "}")) {
        closeBrace();
    } else if (!takeComment() && !takeScript()) {
        takeSign();
    }
}

/// % and // may also be arithmetic, unless words follow them.
bool Lexer::takeComment() {
    if (!contains("#%", rest_.front()) && !rest_.starts_with("//"))
        return false;
    const std::string_view comment = rest_.substr(0, rest_.find('\n'));
    const std::string_view words =
        trimmed(comment.substr(std::min(comment.find_first_not_of("#%/"), comment.size())));
    const bool followsValue = !tokens_.empty() && tokens_.back().endsValue();
    const bool isWordy =
        words.empty() || (letterLength(words) > 0 && letterLength(words.substr(letterLength(words))) > 0);
    if (comment.front() != '#' && followsValue && !(gap_ != Gap::None && (isWordy || isLatex_)))
        return false;
    rest_.remove_prefix(comment.size());
    return true;
}

void Lexer::takeNumber() {
    const ScannedDecimal scanned = scanDecimal(rest_);
    std::string text(rest_.substr(0, scanned.length));
    // With a, b, c, d as unknowns, 2d+3 is far likelier a sum than Fortran.
    if (!tokens_.empty() && tokens_.back().is("_"))
        text = text.substr(0, std::max<std::size_t>(text.find_first_not_of("0123456789"), 1));
    else if (const std::size_t mark = std::min(text.find('d'), contains(text, '.') ? npos : text.find('D'));
             mark != npos)
        text.resize(mark);
    if (text.ends_with('.') && rest_.substr(text.size()).starts_with('.'))
        text.pop_back();
    rest_.remove_prefix(text.size());
    while (rest_.starts_with("\\,") && isWholeNumber(text) && scanDecimal(rest_.substr(2)).length >= 3) {
        const std::string_view group = rest_.substr(2, scanDecimal(rest_.substr(2)).length);
        text += group;
        rest_.remove_prefix(2 + group.size());
    }
    add(Kind::Number, text);
    tokens_.back().number = text.size() == scanned.length ? scanned.value : scanDecimal(text).value;
}

void Lexer::takeName() {
    std::size_t end = 0;
    while (end < rest_.size() && (isDigit(rest_[end]) || letterLength(rest_.substr(end)) > 0))
        end += firstCharacter(rest_.substr(end)).size();
    if (end + 1 < rest_.size() && rest_[end] == '.' && isDigit(rest_[end + 1])) // sin2.5x
        end = rest_.find_last_not_of("0123456789", end - 1) + 1;
    while (rest_.substr(end).starts_with("'(") || rest_.substr(end).starts_with("''("))
        ++end;
    const std::string_view name = rest_.substr(0, end);
    rest_.remove_prefix(end);
    const bool isLibrary = name.size() > 1 && isOneOf(name, {"np", "numpy", "math", "Math", "std"});
    if (name == "sum" && rest_.starts_with("_{"))
        addSign("Σ");
    else if (!isLibrary || !(skipPrefix(rest_, ".") || skipPrefix(rest_, "::")))
        add(Kind::Name, name);
}

bool Lexer::takeScript() {
    if (isAscii(rest_.front()))
        return false;
    for (const ScriptAlphabet& alphabet : scriptAlphabets) {
        std::string plain;
        while (!rest_.empty() && !isAscii(rest_.front()) &&
               plainFormOf(firstCharacter(rest_), alphabet) != 0) {
            plain += plainFormOf(firstCharacter(rest_), alphabet);
            rest_.remove_prefix(firstCharacter(rest_).size());
        }
        if (plain.empty())
            continue;
        addSign(alphabet.sign);
        addPlain('(' + plain + ')');
        return true;
    }
    return false;
}

void Lexer::takeSign() {
    if (contains("+()/_^,;", rest_.front())) { // which begin no longer sign
        const std::string_view sign = rest_.substr(0, 1);
        rest_.remove_prefix(1);
        return addSign(sign);
    }
    const std::string_view character = firstCharacter(rest_);
    if (!isAscii(character.front()) &&
        isOneOf(character, {"\u00a0", "\u2009", "\u202f", "⎧", "⎨", "⎩", "⎪", "•"})) {
        rest_.remove_prefix(character.size());
        return widen(Gap::Space);
    }
    const auto* found = std::ranges::find_if(signSpellings, [&](const auto& pair) {
        return pair.first[0] == rest_[0] && rest_.starts_with(pair.first);
    });
    const bool isRespelt = found != signSpellings.end() && !(found->first == "&&" && matrices_ > 0);
    const std::string_view plain = isRespelt ? found->second : character;
    rest_.remove_prefix(isRespelt ? found->first.size() : character.size());
    if (plain.size() == 1 || plain.front() != '(')
        return add(isAsciiLetter(plain.front()) ? Kind::Name : Kind::Sign, plain);

    // After a whole number, ½ makes a mixed number.
    std::string fraction(plain);
    if (!tokens_.empty() && tokens_.back().isNumber() && isWholeNumber(tokens_.back().text) &&
        !tokenAt(tokens_, tokens_.size() - 2).is("_")) {
        fraction.insert(1, tokens_.back().text + '+');
        gap_ = tokens_.back().gap;
        begin_ = tokens_.back().source.data();
        tokens_.pop_back();
    }
    addPlain(fraction);
}

Tokens tokensIn(std::string_view text) {
    Tokens all;
    Lexer lexer(text);
    for (TokenLine line; lexer.take(line);) {
        all.insert(all.end(), line.tokens.begin(), line.tokens.end());
        if (line.end != TokenLine::End::Line)
            all.push_back(signToken("\\"));
    }
    return all;
}

} // namespace aitken::formula

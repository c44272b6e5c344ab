#include "core/problem/formula/vocabulary.h"

#include "core/base/input_error.h"
#include "core/base/number_text.h"
#include "core/base/vector.h"

#include <algorithm>
#include <array>
#include <optional>

namespace aitken::formula {
namespace {

using Respelling = std::pair<std::string_view, std::string_view>;

constexpr auto plainSpellings = std::to_array<Respelling>(
    {{"π", " pi "}, {"−", "-"},      {"–", "-"},     {"×", "*"},      {"·", "*"},      {"⋅", "*"},
     {"∗", "*"},    {"÷", "/"},      {"**", "^"},    {"≤", "<="},     {"≥", ">="},     {"≠", "!="},
     {"<>", "!="},  {"√", " sqrt "}, {"½", "(1/2)"}, {"¼", "(1/4)"},  {"¾", "(3/4)"},  {"[", "("},
     {"]", ")"},    {"{", "("},      {"}", ")"},     {"\u00a0", " "}, {"\u2009", " "}, {"\u202f", " "}});

constexpr auto raisedSpellings = std::to_array<Respelling>({{"⁰", "0"},
                                                            {"¹", "1"},
                                                            {"²", "2"},
                                                            {"³", "3"},
                                                            {"⁴", "4"},
                                                            {"⁵", "5"},
                                                            {"⁶", "6"},
                                                            {"⁷", "7"},
                                                            {"⁸", "8"},
                                                            {"⁹", "9"},
                                                            {"⁻", "-"},
                                                            {"⁺", "+"},
                                                            {"ⁿ", "n"},
                                                            {"ˣ", "x"}});

constexpr auto signs =
    std::to_array<std::string_view>({"<=", ">=", "==", "!=", "&&", "<", ">", "=", "+", "-",
                                     "*",  "/",  "^",  "(",  ")",  ",", "?", ":", "|", "!"});
constexpr auto wordsForSigns =
    std::to_array<Respelling>({{"and", "&&"}, {"or", "or"}, {"then", "then"}, {"else", "else"}});

/// Moves past one of these spellings, if the text begins with it, and adds what it stands for.
bool respell(std::string_view& text, std::span<const Respelling> spellings, std::string& plain) {
    const auto found =
        std::ranges::find_if(spellings, [&](const Respelling& pair) { return text.starts_with(pair.first); });
    if (found == spellings.end())
        return false;
    text.remove_prefix(found->first.size());
    plain += found->second;
    return true;
}

std::string inPlainCharacters(std::string_view text) {
    std::string plain;
    while (!text.empty()) {
        std::string power;
        while (respell(text, raisedSpellings, power)) {
        }
        if (!power.empty()) {
            plain += "^(" + power + ")";
        } else if (!respell(text, plainSpellings, plain)) {
            plain += text.front();
            text.remove_prefix(1);
        }
    }
    return plain;
}

bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

/// The bytes of every character beyond ASCII count as letters.
bool isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' ||
           static_cast<unsigned char>(c) > 127;
}

std::string inLowerCase(std::string_view text) {
    std::string lower(text);
    for (char& c : lower)
        c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    return lower;
}

/// As Spanish and Portuguese books write them.
constexpr auto otherNames = std::to_array<Respelling>(
    {{"sen", "sin"}, {"senh", "sinh"}, {"arcsen", "asin"}, {"tg", "tan"}, {"arctg", "atan"}});

std::optional<FormulaToken> tokenNamed(std::string_view name, std::span<const std::string> variables) {
    if (const auto found = std::ranges::find(variables, name); found != variables.end())
        return FormulaToken{.kind = FormulaToken::Kind::Variable,
                            .text = *found,
                            .variable = static_cast<int>(found - variables.begin())};
    std::string lower = name.size() > 1 ? inLowerCase(name) : std::string(name);
    if (const auto* other = std::ranges::find(otherNames, lower, &Respelling::first);
        other != otherNames.end())
        lower = other->second;
    for (const Word& word : words())
        if (word.name == lower)
            return FormulaToken{.kind = FormulaToken::Kind::Word, .text = std::string(name), .word = &word};
    for (const auto& [word, sign] : wordsForSigns)
        if (word == lower)
            return FormulaToken{FormulaToken::Kind::Sign, std::string(sign)};
    return std::nullopt;
}

[[noreturn]] void refuseName(std::string_view name, std::span<const std::string> variables) {
    std::string known;
    for (const std::string& variable : variables)
        known += variable + ", ";
    throw InputError(
        Message::tr("“%1” is not known. Use %2 and functions such as sin.").arg(name, known + "pi"));
}

/// Takes the longest known name again and again. Only a function may have a number straight after it:
/// `sin2x` is plain, but `x2` could be a product, a power or another unknown.
void takeNames(std::string_view& text, std::span<const std::string> variables,
               std::vector<FormulaToken>& tokens) {
    const auto end = std::ranges::find_if_not(text, [](char c) { return isLetter(c) || isDigit(c); });
    const std::string_view whole = text.substr(0, end - text.begin());
    for (std::string_view rest = whole; !rest.empty();) {
        std::size_t length = rest.size();
        std::optional<FormulaToken> token;
        while (length > 0 && !(token = tokenNamed(rest.substr(0, length), variables)))
            --length;
        // `sine(x)` is a misspelt function, and not sin e times x.
        if (!token ||
            (rest != whole && tokens.back().word != nullptr &&
             tokens.back().word->kind != Word::Kind::Constant && text.substr(rest.size()).starts_with('(')))
            refuseName(whole, variables);
        tokens.push_back(*token);
        rest.remove_prefix(length);
        text.remove_prefix(length);
        if (!rest.empty() && isDigit(rest.front())) {
            if (!token->word || token->word->kind != Word::Kind::OfOne || isDigit(token->text.back()))
                refuseName(whole, variables);
            return;
        }
    }
}

/// A comma between digits marks decimals, except among the values of a function of several. There it parts
/// them, unless the text shows by a comma and a space that it might not.
void markDecimalsByPoints(std::string& text) {
    std::vector<bool> takesSeveral{false}; // for each bracket that is open
    for (std::size_t at = 0; at < text.size(); ++at) {
        const std::string_view before = std::string_view(text).substr(0, at);
        if (text[at] == '(') {
            const std::string name = inLowerCase(before.substr(0, before.find_last_not_of(' ') + 1));
            takesSeveral.push_back(std::ranges::any_of(words(), [&](const Word& word) {
                return word.kind != Word::Kind::OfOne && word.kind != Word::Kind::Constant &&
                       name.ends_with(word.name);
            }));
        } else if (text[at] == ')' && takesSeveral.size() > 1) {
            takesSeveral.pop_back();
        } else if (text[at] == ',' && at > 0 && isDigit(text[at - 1]) && isDigit(text[at + 1])) {
            const std::size_t begin = before.find_last_not_of("0123456789") + 1;
            const std::size_t end = std::min(text.find_first_not_of("0123456789", at + 1), text.size());
            const bool isOneNumber =
                (begin == 0 || (!isLetter(text[begin - 1]) && text[begin - 1] != '.')) && text[end] != '.';
            const bool mayBeThousands = end - at == 4 && at - begin <= 3 && text[begin] != '0';
            if (isOneNumber && (takesSeveral.back() ? text.find(", ") != std::string::npos : mayBeThousands))
                throw InputError(Message::tr("The comma in “%1” can be read in two ways. Write decimals with "
                                             "a point here, and a space after a comma that parts values.")
                                     .arg(text.substr(begin, end - begin)));
            text[at] = isOneNumber && !takesSeveral.back() ? '.' : ',';
        }
    }
}

FormulaToken takeNumber(std::string_view& text) {
    FormulaToken token{FormulaToken::Kind::Number};
    const auto [end, error] = readDecimal(text, token.number);
    token.text = text.substr(0, std::max<std::ptrdiff_t>(end - text.data(), 1));
    if (error != std::errc())
        throw InputError(Message::tr("“%1” is not a number that can be computed with.").arg(token.text));
    text.remove_prefix(token.text.size());
    return token;
}

} // namespace

std::vector<FormulaToken> tokensOf(std::string_view text, std::span<const std::string> variables) {
    std::string plain = inPlainCharacters(text);
    markDecimalsByPoints(plain);
    std::vector<FormulaToken> tokens;
    for (std::string_view rest = plain; !rest.empty();) {
        const auto* sign =
            std::ranges::find_if(signs, [&](std::string_view s) { return rest.starts_with(s); });
        if (std::string_view(" \t\r\n").find(rest.front()) != std::string_view::npos) {
            rest.remove_prefix(1);
        } else if (sign != signs.end()) {
            tokens.push_back({FormulaToken::Kind::Sign, std::string(*sign)});
            rest.remove_prefix(sign->size());
        } else if (isDigit(rest.front()) || rest.front() == '.') {
            tokens.push_back(takeNumber(rest));
        } else if (isLetter(rest.front())) {
            takeNames(rest, variables, tokens);
        } else {
            throw InputError(Message::tr("“%1” has no meaning in a formula.").arg(rest.front()));
        }
    }
    tokens.emplace_back();
    return tokens;
}

} // namespace aitken::formula

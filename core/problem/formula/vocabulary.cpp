#include "core/problem/formula/vocabulary.h"

#include "core/base/input_error.h"
#include "core/base/vector.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <numbers>
#include <optional>

namespace aitken::formula {
namespace {

constexpr Word constantWord(std::string_view name, double value) {
    return {.name = name, .value = value};
}
constexpr Word ofOne(std::string_view name, Function function) {
    return {name, Word::Kind::OfOne, function};
}

constexpr std::array words{
    constantWord("pi", std::numbers::pi),
    constantWord("_pi", std::numbers::pi),
    constantWord("e", std::numbers::e),
    constantWord("_e", std::numbers::e),
    ofOne("sin", [](double x) { return std::sin(x); }),
    ofOne("cos", [](double x) { return std::cos(x); }),
    ofOne("tan", [](double x) { return std::tan(x); }),
    ofOne("sec", [](double x) { return 1 / std::cos(x); }),
    ofOne("csc", [](double x) { return 1 / std::sin(x); }),
    ofOne("cot", [](double x) { return 1 / std::tan(x); }),
    ofOne("asin", [](double x) { return std::asin(x); }),
    ofOne("acos", [](double x) { return std::acos(x); }),
    ofOne("atan", [](double x) { return std::atan(x); }),
    ofOne("arcsin", [](double x) { return std::asin(x); }),
    ofOne("arccos", [](double x) { return std::acos(x); }),
    ofOne("arctan", [](double x) { return std::atan(x); }),
    ofOne("sinh", [](double x) { return std::sinh(x); }),
    ofOne("cosh", [](double x) { return std::cosh(x); }),
    ofOne("tanh", [](double x) { return std::tanh(x); }),
    ofOne("asinh", [](double x) { return std::asinh(x); }),
    ofOne("acosh", [](double x) { return std::acosh(x); }),
    ofOne("atanh", [](double x) { return std::atanh(x); }),
    ofOne("exp", [](double x) { return std::exp(x); }),
    ofOne("ln", [](double x) { return std::log(x); }),
    ofOne("log", [](double x) { return std::log(x); }),
    ofOne("log2", [](double x) { return std::log2(x); }),
    ofOne("log10", [](double x) { return std::log10(x); }),
    ofOne("sqrt", [](double x) { return std::sqrt(x); }),
    ofOne("cbrt", [](double x) { return std::cbrt(x); }),
    ofOne("erf", [](double x) { return std::erf(x); }),
    ofOne("abs", [](double x) { return std::abs(x); }),
    ofOne("sign", [](double x) { return x == 0 || std::isnan(x) ? x : std::copysign(1.0, x); }),
    ofOne("floor", [](double x) { return std::floor(x); }),
    ofOne("ceil", [](double x) { return std::ceil(x); }),
    ofOne("round", [](double x) { return std::round(x); }),
    ofOne("rint", [](double x) { return std::floor(x + 0.5); }),
    Word{"atan2", Word::Kind::OfTwo, nullptr, [](double y, double x) { return std::atan2(y, x); }},
    Word{"hypot", Word::Kind::OfTwo, nullptr, [](double x, double y) { return std::hypot(x, y); }},
    Word{"pow", Word::Kind::OfTwo, nullptr, [](double x, double y) { return std::pow(x, y); }},
    Word{"min", Word::Kind::OfMany, nullptr,
         [](double x, double y) { return std::isnan(x) || x < y ? x : y; }},
    Word{"max", Word::Kind::OfMany, nullptr,
         [](double x, double y) { return std::isnan(x) || x > y ? x : y; }},
    Word{"sum", Word::Kind::OfMany, nullptr, [](double x, double y) { return x + y; }},
    Word{"avg", Word::Kind::Mean, nullptr, [](double x, double y) { return x + y; }},
    Word{"if", Word::Kind::If}};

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
                                                            {"⁺", "+"}});

constexpr auto signs = std::to_array<std::string_view>(
    {"<=", ">=", "==", "!=", "&&", "<", ">", "=", "+", "-", "*", "/", "^", "(", ")", ",", "?", ":", "|"});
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

std::optional<FormulaToken> tokenNamed(std::string_view name, std::span<const std::string> variables) {
    if (const auto found = std::ranges::find(variables, name); found != variables.end())
        return FormulaToken{.kind = FormulaToken::Kind::Variable,
                            .text = *found,
                            .variable = static_cast<int>(found - variables.begin())};
    const std::string lower = name.size() > 1 ? inLowerCase(name) : std::string(name);
    for (const Word& word : words)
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

FormulaToken takeNumber(std::string_view& text) {
    FormulaToken token{FormulaToken::Kind::Number};
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), token.number);
    token.text = text.substr(0, std::max<std::ptrdiff_t>(end - text.data(), 1));
    if (error != std::errc())
        throw InputError(Message::tr("“%1” is not a number that can be computed with.").arg(token.text));
    text.remove_prefix(token.text.size());
    return token;
}

} // namespace

std::vector<FormulaToken> tokensOf(std::string_view text, std::span<const std::string> variables) {
    const std::string plain = inPlainCharacters(text);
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

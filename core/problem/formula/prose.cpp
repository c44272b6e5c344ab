#include "core/problem/formula/prose.h"

#include "core/problem/formula/idioms.h"
#include "core/problem/formula/vocabulary.h"

namespace aitken::formula {
namespace {

using Words = std::initializer_list<std::string_view>;

const Words leads{",", "for", "para", "with", "where"};

bool says(TokenSpan tokens, std::size_t place, Words words) {
    return isOneOf(lowerCase(tokenAt(tokens, place).text), words);
}

bool mentions(TokenSpan tokens, Words words) {
    return std::ranges::any_of(tokens,
                               [&](const auto& token) { return isOneOf(lowerCase(token.text), words); });
}

bool isIndexName(const FormulaToken& token) {
    return token.isOneOf({"n", "k", "i", "m", "j"});
}

/// The value that begins there, such as −1,5 or 3π/2. Empty if none does.
TokenSpan valueAt(TokenSpan tokens, std::size_t place) {
    std::size_t end = place;
    for (std::size_t at = place; at < tokens.size(); ++at)
        if (tokens[at].isNumber() || tokens[at].isOneOf({"pi", "π", "e"}))
            end = at + 1;
        else if (!tokens[at].isOneOf({"+", "-", "*", "/", "^"}) &&
                 !(at == end && at > place && tokens[at].is(",") && tokenAt(tokens, at + 1).gap == Gap::None))
            break;
    return end > place ? tokens.subspan(place, end - place) : TokenSpan();
}

/// The values of a place that begins there, of which the last ends it or its brackets.
std::vector<TokenSpan> placeAt(TokenSpan tokens, std::size_t at) {
    const bool isIntroduced =
        says(tokens, at - 1, {"in", "on", "∈", "en", "interval", "intervalo"}) ||
        (tokenAt(tokens, at - 1).is(":") && says(tokens, at - 2, {"interval", "intervalo"}));
    if (const std::size_t close = closerOf(tokens, at); tokens[at].is("(") && close < tokens.size()) {
        const TokenSpan pair = tokens.subspan(at, close + 1 - at);
        // A book's "x³ = 2, [1, 2]".
        const bool isAppended = tokens[at].source == "[" && tokenAt(tokens, at - 1).is(",") &&
                                findOutside(tokens, {","}) + 1 == at && findOutside(tokens, {"="}) < at &&
                                !isNumeric(tokens.first(findOutside(tokens, {"="})).subspan(1));
        return (isIntroduced || isAppended) && isNumeric(pair) && itemsOf(pair).size() == 2
                   ? itemsOf(pair)
                   : std::vector<TokenSpan>();
    }
    const bool isBetween = says(tokens, at, {"between", "entre"});
    if (says(tokens, at, {"near", "around", "cerca"}) ||
        (says(tokens, at, {"close"}) && says(tokens, at + 1, {"to"}))) {
        at += says(tokens, at + 1, {"to", "de"}) ? 2 : 1;
        return {valueAt(tokens, at + (follows(tokens, at, {"name", "="}) ? 2 : 0))};
    }
    if (!isBetween && at > 0 && !isIntroduced && !says(tokens, at - 1, leads))
        return {};
    const TokenSpan lower = valueAt(tokens, at + (isBetween ? 1 : 0));
    const std::size_t after = at + (isBetween ? 1 : 0) + lower.size();
    if (isBetween ? says(tokens, after, {"and", "y"})
                  : says(tokens, after, {"<", "<="}) && tokenAt(tokens, after + 1).isName() &&
                        says(tokens, after + 2, {"<", "<="}))
        return {lower, valueAt(tokens, after + (isBetween ? 1 : 3))};
    return {};
}

} // namespace

std::optional<Place> takePlace(Tokens& line) {
    const bool isWords = !holds(line, {"="}); // whose brackets hold no formula
    int depth = 0;
    for (std::size_t at = 0; at < line.size(); depth += line[at++].depthChange()) {
        const std::vector<TokenSpan> values =
            depth == 0 || isWords ? placeAt(line, at) : std::vector<TokenSpan>();
        if (values.empty() || std::ranges::any_of(values, &TokenSpan::empty))
            continue;
        const std::size_t end =
            line[at].is("(") ? closerOf(line, at) + 1 : &values.back().back() + 1 - line.data();
        // What goes on as a formula is a part of one, as a condition is before its "?".
        if (const FormulaToken& next = tokenAt(line, end); next.kind == FormulaToken::Kind::Sign
                                                               ? !next.isOneOf({",", ".", ":", ")"})
                                                               : !next.text.empty() && next.gap == Gap::None)
            continue;
        std::size_t begin = at;
        while (says(line, begin - 1, {"in", "on", "∈", "en", "the", "el", "interval", "intervalo", ":"}))
            --begin;
        if (const FormulaToken& name = tokenAt(line, begin - 1);
            name.isName() && letterLength(name.text) == name.text.size() &&
            (begin == 1 || says(line, begin - 2, leads)))
            --begin;
        const TokenSpan whole = TokenSpan(line).subspan(begin, end - begin);
        const auto name = std::ranges::find_if(whole, [](const FormulaToken& token) {
            return token.isName() && letterLength(token.text) == token.text.size() && token.text != "π";
        });
        const bool isNamed = name != whole.end() && !(name->text == "y" && holds(whole, {"entre"}));
        if (isNamed && isIndexName(*name))
            continue;
        Place place{.name = isNamed ? name->text : "", .source = sourceOf(whole)};
        begin -= says(line, begin - 1, leads) ? 1 : 0;
        for (const TokenSpan value : values)
            place.values.push_back(joined({value}));
        line = joined({TokenSpan(line).first(begin), TokenSpan(line).subspan(end)});
        return place;
    }
    return std::nullopt;
}

std::optional<double> numberPointedAt(TokenSpan words) {
    if (mentions(words, {"error", "tolerance", "until", "within", "accuracy", "tolerancia", "hasta"}))
        return std::nullopt;
    for (std::size_t at = 1; at < words.size(); ++at) {
        const bool isNegative = words[at - 1].is("-");
        const bool countsSomething = isPlainWord(tokenAt(words, at + 1)) &&
                                     !says(words, at + 1, {"and", "for", "first", "onwards", "como", "para"});
        if ((words[at].isNumber() || says(words, at, {"zero", "cero"})) && !countsSomething &&
            says(words, at - (isNegative ? 2 : 1),
                 {"at", "between", "entre", "near", "from", "with", "try", "take", "choose", "use", "above",
                  "below", "than", "<", ">", "<=", ">=", "desde", "con"}))
            return isNegative ? -words[at].number : words[at].number;
    }
    return std::nullopt;
}

bool picksRoot(TokenSpan words) {
    return mentions(words, {"positive", "negative", "nonzero", "smallest", "smaller", "largest", "larger",
                            "greatest", "positiva", "negativa", "mayor", "menor"}) &&
           mentions(words, {"root", "zero", "solution", "point", "raíz", "solución"});
}

bool picksTerms(TokenSpan words) {
    const auto isInterval = [](const auto& first, const auto& next) {
        return first.isOneOf({"in", "∈"}) && next.is("(");
    };
    return std::ranges::any_of(words, isIndexName) &&
           (mentions(words, {"odd", "even", "prime", "between", "par", "impar", "entre"}) ||
            std::ranges::adjacent_find(words, isInterval) != words.end());
}

} // namespace aitken::formula

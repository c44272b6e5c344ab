#include "core/problem/rules/subscripts.h"

#include "core/problem/formula/vocabulary.h"

namespace aitken {

bool Subscripted::holds(std::string_view letter) const {
    return std::ranges::any_of(indices, [&](const formula::Tokens& index) {
        return std::ranges::count(index, letter, &formula::FormulaToken::text) > 0;
    });
}

std::optional<Subscripted> subscriptedAt(formula::TokenSpan tokens, std::size_t place) {
    using namespace formula;
    const auto next = [&](int ahead = 0) -> const FormulaToken& { return tokenAt(tokens, place + ahead); };
    if (!next().isName())
        return std::nullopt;
    Subscripted found{tokens[place++].text};
    if (next().isOneOf({"_", "^"}) && next(1).text == "0" && next(2).is("(") && found.name == "x") {
        found.name += '0';
        place += 2;
    }
    found.isBracketed = !next().is("_");
    if (found.isBracketed && (!next().is("(") || next().gap != Gap::None || wordNamed(found.name) != nullptr))
        return std::nullopt;
    place += found.isBracketed ? 0 : 1;
    const std::size_t open = place;
    const bool isList = next().is("(");
    found.end = (isList ? closerOf(tokens, open) : open) + 1;
    if (found.end > tokens.size())
        return std::nullopt;
    for (const TokenSpan index :
         splitOutside(tokens.subspan(open + (isList ? 1 : 0), found.end - open - (isList ? 2 : 0)), {","}))
        found.indices.push_back(joined({index}));
    if (const std::string pair = found.indices.size() == 1 ? spelt(found.indices[0]) : "";
        isOneOf(pair, {"ij", "ii", "ji"}))
        found.indices = {{nameToken(pair.substr(0, 1))}, {nameToken(pair.substr(1))}};
    return found;
}

std::optional<Subscripted> wholeSubscripted(formula::TokenSpan tokens) {
    std::optional<Subscripted> found = subscriptedAt(tokens, 0);
    return found && found->end == tokens.size() ? found : std::nullopt;
}

std::optional<int> offsetOf(const Subscripted& name, std::string_view letter) {
    constexpr double farthest = 1000;
    if (name.indices.size() != 1 || formula::tokenAt(name.indices[0], 0).text != letter)
        return std::nullopt;
    const formula::Tokens& index = name.indices[0];
    if (index.size() == 1)
        return 0;
    if (index.size() != 3 || !index[1].isOneOf({"+", "-"}) || !isWholeNumber(index[2].text) ||
        index[2].number > farthest)
        return std::nullopt;
    return static_cast<int>(index[1].is("+") ? index[2].number : -index[2].number);
}

} // namespace aitken

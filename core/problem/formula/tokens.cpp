#include "core/problem/formula/tokens.h"

namespace aitken::formula {

FormulaToken signToken(std::string_view sign) {
    return {FormulaToken::Kind::Sign, std::string(sign)};
}

FormulaToken nameToken(std::string_view name) {
    return {FormulaToken::Kind::Name, std::string(name)};
}

FormulaToken numberToken(int number) {
    return {FormulaToken::Kind::Number, std::to_string(number), {}, static_cast<double>(number)};
}

Tokens joined(std::initializer_list<TokenSpan> parts) {
    Tokens all;
    for (const TokenSpan part : parts)
        all.insert(all.end(), part.begin(), part.end());
    return all;
}

Tokens bracketed(TokenSpan tokens) {
    Tokens all = joined({Tokens{signToken("(")}, tokens, Tokens{signToken(")")}});
    std::swap(all[0].gap, all[1].gap);
    return all;
}

bool follows(TokenSpan tokens, std::size_t place, std::initializer_list<std::string_view> pattern) {
    return std::ranges::all_of(pattern, [&](std::string_view text) {
        const FormulaToken& token = tokenAt(tokens, place++);
        return text == "#" ? token.isNumber() : text == "name" ? token.isName() : isSame(token.text, text);
    });
}

bool isEnclosed(TokenSpan tokens, std::size_t open) {
    return tokenAt(tokens, open).is("(") && closerOf(tokens, open) + 1 == tokens.size();
}

bool beginsSignedValue(TokenSpan tokens, std::size_t place) {
    const FormulaToken& token = tokenAt(tokens, place);
    return token.beginsValue() || (token.is("-") && tokenAt(tokens, place + 1).gap == Gap::None);
}

bool holds(TokenSpan tokens, std::initializer_list<std::string_view> texts) {
    return std::ranges::any_of(tokens, [&](const FormulaToken& token) { return token.isOneOf(texts); });
}

std::size_t closerOf(TokenSpan tokens, std::size_t open) {
    for (int depth = 0; open < tokens.size() && (depth += tokens[open].depthChange()) > 0;)
        ++open;
    return open;
}

std::size_t findOutside(TokenSpan tokens, std::initializer_list<std::string_view> signs) {
    std::size_t place = 0;
    for (int depth = 0; place < tokens.size(); depth += tokens[place++].depthChange())
        if (depth <= 0 && tokens[place].kind == FormulaToken::Kind::Sign && tokens[place].isOneOf(signs))
            break;
    return place;
}

std::vector<TokenSpan> splitOutside(TokenSpan tokens, std::initializer_list<std::string_view> signs) {
    std::vector<TokenSpan> parts;
    for (;; tokens = tokens.subspan(parts.back().size() + 1))
        if (parts.emplace_back(tokens.first(findOutside(tokens, signs))).size() == tokens.size())
            return parts;
}

std::vector<TokenSpan> splitAtGaps(TokenSpan tokens) {
    std::vector<TokenSpan> parts;
    std::size_t begin = 0;
    int depth = 0;
    for (std::size_t at = 0; at < tokens.size(); depth += tokens[at++].depthChange()) {
        const bool isSigned = tokens[at].isOneOf({"+", "-"}) && tokenAt(tokens, at + 1).gap == Gap::None;
        const FormulaToken& before = tokenAt(tokens, at - 1);
        if (depth == 0 && tokens[at].gap != Gap::None &&
            (before.is(",") || (before.endsValue() && (tokens[at].beginsValue() || isSigned)))) {
            parts.push_back(tokens.subspan(begin, at - begin - (before.is(",") ? 1 : 0)));
            begin = at;
        }
    }
    parts.push_back(tokens.subspan(begin));
    return parts;
}

std::vector<TokenSpan> itemsOf(TokenSpan tokens) {
    const bool isList = isEnclosed(tokens);
    const TokenSpan inside = isList ? tokens.subspan(1, tokens.size() - 2) : tokens;
    // Beside semicolons, or with no brackets and no space, a comma is a decimal one.
    std::vector<TokenSpan> items = splitOutside(inside, {";"});
    if (items.size() == 1)
        items = splitOutside(inside, {","});
    if (!isList && items.size() == 2 && follows(items[1], 0, {"#"}) && items[1][0].gap == Gap::None)
        return {tokens};
    if (items.size() == 1 && std::ranges::none_of(inside, &FormulaToken::isName) && isList &&
        tokens[0].source == "[")
        items = splitAtGaps(inside);
    return items.size() == 1 ? std::vector{tokens} : items;
}

std::string_view sourceOf(TokenSpan tokens) {
    std::string_view whole;
    for (const FormulaToken& token : tokens)
        if (const std::string_view part = token.source; !part.empty())
            whole = whole.empty()
                        ? part
                        : std::string_view(std::min(whole.data(), part.data()),
                                           std::max(whole.data() + whole.size(), part.data() + part.size()));
    return whole;
}

std::string spelt(TokenSpan tokens, std::string_view counter) {
    std::string text;
    for (std::size_t place = 0; place < tokens.size(); ++place) {
        const FormulaToken& token = tokens[place];
        const FormulaToken& before = tokenAt(tokens, place - 1);
        const bool joinsNumber = token.isNumber() || (token.beginsValue() && contains("eED", token.text[0]));
        const bool runsOn = before.kind != FormulaToken::Kind::Sign &&
                            token.kind != FormulaToken::Kind::Sign && (!before.isNumber() || joinsNumber);
        if (place > 0 && token.kind != FormulaToken::Kind::End && (token.gap != Gap::None || runsOn))
            text += ' ';
        // A raised number needs its brackets only where something could join it.
        if (const FormulaToken& after = tokenAt(tokens, place + 3);
            follows(tokens, place - 1, {"^", "(", "#", ")"}) &&
            (after.text.empty() || after.isOneOf({"+", "-", "*", ")"}))) {
            text += tokens[place + 1].text;
            place += 2;
            continue;
        }
        const std::size_t stem = token.text.size() - token.bracketedDigits;
        text += token.bracketedDigits == 0 ? token.text
                                           : token.text.substr(0, stem) + '(' + token.text.substr(stem) + ')';
        if (token.step && !counter.empty())
            text.append("_{")
                .append(counter)
                .append(*token.step > 0 ? "+" : "")
                .append(*token.step == 0 ? "" : std::to_string(*token.step)) += '}';
    }
    return text;
}

} // namespace aitken::formula

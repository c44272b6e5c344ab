#include "core/problem/formula/idioms.h"

#include "core/problem/formula/vocabulary.h"

namespace aitken::formula {
namespace {

/// Of a program's line that does more than a formula can.
bool isKeyword(const FormulaToken& token) {
    return token.isOneOf({"if", "elif", "else", "elseif", "while", "return", "break"});
}

bool isCount(const FormulaToken& token) {
    return token.isNumber() && isWholeNumber(token.text) && token.number < 1e9;
}

/// The 2, b or iii of a label.
bool isNumeral(const FormulaToken& token) {
    return isCount(token) ||
           (token.isName() && (token.text.size() == 1 || token.text.find_first_not_of("ivIV") == npos));
}

/// Whether a sign outside brackets adds or subtracts.
bool hasSeveralTerms(TokenSpan tokens) {
    const std::vector<TokenSpan> parts = splitOutside(tokens, {"+", "-"});
    return std::any_of(parts.begin(), parts.end() - 1,
                       [](TokenSpan part) { return !part.empty() && part.back().endsValue(); });
}

/// Takes a script such as _{k=0} or ^∞, and gives it without its brackets.
TokenSpan takeLimit(TokenSpan& tokens, std::string_view sign) {
    if (!tokenAt(tokens, 0).is(sign) || closerOf(tokens, 1) >= tokens.size())
        return {};
    const std::size_t last = closerOf(tokens, 1);
    const TokenSpan limit = last == 1 ? tokens.subspan(1, 1) : tokens.subspan(2, last - 2);
    tokens = tokens.subspan(last + 1);
    return limit;
}

} // namespace

bool isNumeric(TokenSpan tokens) {
    return std::ranges::none_of(
        tokens, [](const auto& token) { return token.isName() && wordNamed(token.text) == nullptr; });
}

bool isPlainWord(const FormulaToken& token) {
    const std::string_view text = token.text;
    return token.isName() && text.size() >= 3 && !isDigit(text[2]) && wordNamed(text) == nullptr &&
           wordNamed(text.substr(0, text.size() - 1)) == nullptr;
}

bool isStartWord(const FormulaToken& token) {
    return token.text.size() > 3 && token.isName() &&
           isOneOf(lowerCase(token.text),
                   {"start", "starting", "initial", "initially", "guess", "guesses", "begin", "beginning",
                    "seed", "starts", "begins", "inicial", "empezando", "comenzando", "partiendo"});
}

bool isLinkingWord(const FormulaToken& token) {
    return token.text.size() > 1 && token.isName() && !isDigit(token.text.back()) &&
           (isStartWord(token) ||
            isOneOf(lowerCase(token.text),
                    {"and",     "with",     "where",    "from",   "for",        "all",           "at",
                     "of",      "is",       "by",       "that",   "take",       "taking",        "use",
                     "using",   "let",      "set",      "given",  "solve",      "iterate",       "consider",
                     "define",  "value",    "values",   "point",  "vector",     "approximation", "iteration",
                     "formula", "function", "sequence", "series", "recurrence", "equation",      "equations",
                     "system",  "has",      "tiene",    "con",    "donde",      "para",          "sea"}));
}

bool hintsAtStart(TokenSpan tokens) {
    for (std::size_t at = 0; at + 1 < tokens.size(); ++at)
        if (const std::string& word = tokens[at].text;
            (word.size() == 2 && tokens[at].isName() && word[1] == '0') || follows(tokens, at, {"_", "0"}) ||
            (follows(tokens, at, {"#", "as"}) && std::ranges::any_of(tokens, isStartWord)) ||
            (lowerCase(word) == "first" &&
             tokens[at + 1].isOneOf({"value", "term", "iterate", "approximation"})))
            return std::ranges::any_of(tokens, &FormulaToken::isNumber);
    return false;
}

bool isProse(TokenSpan tokens) {
    const auto isCall = [](const FormulaToken& name, const FormulaToken& next) {
        return isPlainWord(name) && next.is("(") && next.gap == Gap::None;
    };
    const auto areWords = [](const FormulaToken& first, const FormulaToken& second) {
        return isPlainWord(first) && isPlainWord(second);
    };
    if (tokens.empty() || holds(tokens, {"=", "Σ"}) ||
        std::ranges::adjacent_find(tokens, isCall) != tokens.end() || isKeyword(tokens[0]))
        return false;
    const auto isRule = [](const FormulaToken& token) { return token.isOneOf({"-", "_", "(", ")"}); };
    const bool isLabel = (tokens.size() == 1 && tokens[0].text.starts_with('Q')) || // Q3, b) or (a)
                         follows(tokens, 0, {"name", ")", ""}) || follows(tokens, 0, {"(", "name", ")", ""});
    return isLabel || tokens.back().is(":") || std::ranges::all_of(tokens, isRule) ||
           std::ranges::adjacent_find(tokens, areWords) != tokens.end() ||
           (std::ranges::any_of(tokens, isPlainWord) && !holds(tokens, {"+", "*", "/", "^", "<", ">"}) &&
            !tokens.front().is("-") && !tokens.back().is("-"));
}

std::size_t lengthOfLabel(TokenSpan tokens) {
    // In "2x : 3" the colon divides.
    if (const std::size_t colon = findOutside(tokens, {":", "=", "?"});
        tokenAt(tokens, colon).is(":") && colon > 0 && !isKeyword(tokens[0])) {
        const TokenSpan caption = tokens.first(colon);
        if (std::ranges::any_of(caption, isPlainWord) ||
            (tokens[colon].gap == Gap::None && !holds(caption, {"+", "-", "*", "/"})))
            return colon + 1;
    }
    const bool isOpened = tokenAt(tokens, 0).source == "(";
    const FormulaToken& numeral = tokenAt(tokens, isOpened ? 1 : 0);
    const std::size_t length = isOpened ? 3 : tokenAt(tokens, 1).isOneOf({")", "."}) ? 2 : 1;
    const FormulaToken& next = tokenAt(tokens, length);
    const bool isLabel =
        length == 1 ? numeral.isNumber() && numeral.text.ends_with('.')
                    : isNumeral(numeral) && tokenAt(tokens, length - 1).is(isOpened ? ")" : tokens[1].text);
    if (!isLabel || !(beginsSignedValue(tokens, length) || next.is("Σ")) || next.gap == Gap::None)
        return 0;
    // In "(2) x + (3) y", the brackets hold coefficients.
    for (auto at = length; isOpened && next.isName() && at < tokens.size() && !tokens[at].is("="); ++at)
        if (tokens[at].isOneOf({"+", "-"}) &&
            (follows(tokens, at + 1, {"(", "#", ")"}) || follows(tokens, at + 1, {"(", "-", "#", ")"})))
            return 0;
    return length;
}

TokenSpan withoutTail(TokenSpan tokens) {
    const auto trim = [&](std::initializer_list<std::string_view> signs) {
        while (!tokens.empty() && tokens.back().isOneOf(signs))
            tokens = tokens.first(tokens.size() - 1);
    };
    trim({".", ","});
    const std::size_t open = tokens.size() - 3;
    if (tokens.size() < 6 || tokens[open].source != "(" || !tokens.back().is(")") ||
        tokens[open].gap == Gap::None)
        return tokens;
    const FormulaToken& before = tokens[open - 1];
    const Word* const word = wordNamed(before.text);
    const bool isSetOff = tokens[open].gap >= Gap::Wide || before.isOneOf({"…", ".", ","});
    if ((isCount(tokens[open + 1]) || (isSetOff && tokens[open + 1].isNumber())) &&
        (before.endsValue() || before.isOneOf({"…", ".", ","})) &&
        (word == nullptr || word->kind == Word::Kind::Constant)) {
        tokens = tokens.first(open);
        trim({".", ",", "…"});
    }
    return tokens;
}

void unwrapEquations(Tokens& tokens) {
    const auto equals = std::ranges::count(tokens, "=", &FormulaToken::text);
    const bool compares = holds(tokens, {"=="});
    const std::string& first = tokenAt(tokens, 0).text;
    const bool isNamed =
        tokenAt(tokens, 1).is("=") &&
        (compares ? equals == 1 && (lowerCase(first).starts_with("eq") || first.starts_with("sys"))
                  : tokens[1].source == ":=" && findOutside(tokens, {","}) == tokens.size() && equals > 1);
    if (isNamed)
        tokens.erase(tokens.begin(), tokens.begin() + 2);
    if (compares && equals == (isNamed ? 1 : 0) && !tokens[0].isOneOf({"if", "while"}))
        for (FormulaToken& token : tokens)
            token.text = token.is("==") ? "=" : token.text;
    if (tokenAt(tokens, 1).is("(") && isOneOf(lowerCase(tokens[0].text), {"solve", "nsolve", "fsolve"})) {
        const auto last =
            std::find_if(tokens.rbegin(), tokens.rend() - 2, [](const auto& token) { return token.is("="); });
        const auto end =
            std::find_if(last.base(), tokens.end() - 1, [](const auto& token) { return token.is(","); });
        if (last != tokens.rend() - 2)
            tokens = Tokens(tokens.begin() + 2, end);
    }
    // A system's brace or square bracket may close on another line.
    std::vector<std::pair<std::size_t, bool>> open; // each place, and whether an equals sign is right inside
    const auto drop = [&](std::size_t place) { tokens[place].kind = FormulaToken::Kind::End; };
    for (std::size_t place = 0; place < tokens.size(); ++place) {
        if (tokens[place].is("(")) {
            open.emplace_back(place, false);
        } else if (tokens[place].is("=") && !open.empty()) {
            open.back().second = !tokenAt(tokens, open.back().first - 1).is("_");
        } else if (tokens[place].is(")") && open.empty()) {
            if (tokens[place].source != ")")
                drop(place);
        } else if (tokens[place].is(")")) {
            if (const auto [opener, holdsEquation] = open.back(); holdsEquation) {
                tokens[opener + 1].gap = Gap::Edge;
                drop(opener);
                drop(place);
            }
            open.pop_back();
        }
    }
    if (!open.empty() && tokens[open[0].first].source != "(" && (open[0].second || open[0].first == 0))
        drop(open[0].first);
    std::erase_if(tokens, [](const FormulaToken& token) { return token.kind == FormulaToken::Kind::End; });
}

std::optional<CounterRange> rangeIn(TokenSpan tokens) {
    const std::size_t at = tokenAt(tokens, 0).is("(") ? 1 : 0;
    const FormulaToken& counter = tokenAt(tokens, at);
    const FormulaToken& relation = tokenAt(tokens, at + 1);
    const FormulaToken& first = tokenAt(tokens, at + 2);
    if (!counter.isOneOf({"n", "k", "i", "m", "j", "t"}))
        return std::nullopt;
    CounterRange range{counter.text, std::nullopt, at + 3};
    if (isCount(first) && relation.isOneOf({">=", ">", "="}))
        range.first = static_cast<int>(first.number) + (relation.is(">") ? 1 : 0);
    else if (!relation.is("∈") || !first.isOneOf({"N", "ℕ"}))
        return std::nullopt;
    if (relation.is("=")) {
        for (int next = *range.first + 1; follows(tokens, range.length, {",", std::to_string(next)}); ++next)
            range.length += 2;
        range.length += tokenAt(tokens, range.length).is(",") ? 1 : 0;
        if (!tokenAt(tokens, range.length++).is("…"))
            return std::nullopt;
    }
    if (at > 0 && !tokenAt(tokens, range.length++).is(")"))
        return std::nullopt;
    const FormulaToken& after = tokenAt(tokens, range.length);
    const bool endsThere =
        after.text.empty() || after.isOneOf({".", ";"}) || isLinkingWord(after) || after.gap >= Gap::Wide ||
        (after.is(",") && findOutside(tokens.subspan(range.length), {"="}) + range.length < tokens.size());
    return endsThere ? std::optional(range) : std::nullopt;
}

std::optional<FunctionHead> functionHeadIn(TokenSpan tokens) {
    const auto is = [&](std::size_t place, const char* text) { return follows(tokens, place, {text}); };
    FunctionHead head;
    if (is(0, "def") || is(0, "function")) {
        const std::size_t equals = findOutside(tokens, {"="});
        head.isBlock = is(0, "function");
        if (head.isBlock && equals > 1 && equals < findOutside(tokens, {"("}))
            head.result = spelt(tokens.subspan(1, equals - 1));
        const std::size_t name = head.result.empty() ? 1 : equals + 1;
        const std::size_t close = closerOf(tokens, findOutside(tokens, {"("}));
        head.length = close + (head.isBlock ? 1 : is(close + 1, "->") ? 4 : 2);
        if (close >= tokens.size() || close < name ||
            (head.isBlock ? is(close + 1, "=") : !is(head.length - 1, ":")))
            return std::nullopt;
        for (std::size_t at = name; at <= close; at += is(at + 1, ":") && at < close ? 3 : 1) // past a type
            head.left.push_back(tokens[at]);
        return head;
    }
    const std::size_t equals = findOutside(tokens, {"="});
    if (equals + 2 >= tokens.size() || !tokens[0].isName())
        return std::nullopt;
    const TokenSpan rest = tokens.subspan(equals + 1);
    TokenSpan parameters;
    if (const std::size_t colon = findOutside(rest, {":", "?"});
        is(equals + 1, "lambda") && tokenAt(rest, colon).is(":")) {
        parameters = rest.subspan(1, colon - 1);
        head.length = colon + 1;
    } else if (rest[0].isOneOf({"@", "function"}) && rest[1].is("(") && closerOf(rest, 1) < rest.size()) {
        parameters = rest.subspan(2, closerOf(rest, 1) - 2);
        head.length = parameters.size() + 3;
        head.isBlock = tokenAt(rest, head.length).source == "{" && closerOf(rest, head.length) == rest.size();
        head.length += head.isBlock ? 1 : 0;
    } else if (const std::size_t last = closerOf(rest, 0); tokenAt(rest, last + 1).is("->")) {
        parameters = last == 0 ? rest.first(1) : rest.subspan(1, last - 1);
        head.length = last + 2;
    } else {
        return std::nullopt;
    }
    head.left = joined({tokens.first(equals), bracketed(parameters)});
    head.length += equals + 1;
    return head;
}

Tokens asPlainList(TokenSpan tokens, bool isStart) {
    const bool isCall = isEnclosed(tokens, 1);
    if (isCall && tokens[0].isOneOf({"zeros", "ones"}))
        return {numberToken(tokens[0].text == "ones" ? 1 : 0)};
    if (isCall && tokens[0].text == "array")
        return asPlainList(tokens.subspan(2, tokens.size() - 3), isStart);
    if (isCall && tokens[0].text == "c" && isStart && holds(tokens, {","}))
        return joined({tokens.subspan(1)});
    const std::size_t end = tokenAt(tokens, 0).is("(") ? closerOf(tokens, 0) + 1 : npos;
    const bool isTransposed = end < tokens.size() && end + 4 >= tokens.size() && end > 3 &&
                              (holds(tokens, {",", ";"}) || tokens.back().is("'")) &&
                              isOneOf(spelt(tokens.subspan(end)), {"'", "^T", "^t", "^(T)", "^(t)"});
    return joined({isTransposed ? tokens.first(end) : tokens});
}

std::vector<std::pair<Tokens, Tokens>> definitionsOfSum(std::span<const TokenSpan> sides) {
    std::vector<std::pair<Tokens, Tokens>> definitions;
    for (const TokenSpan side : sides) {
        const std::size_t sigma = findOutside(side, {"Σ"});
        const bool isName = !side.empty() && side[0].isName() && wordNamed(side[0].text) == nullptr &&
                            (side.size() == 1 || suffixAt(side, 1).value_or(Suffix()).end == side.size());
        if (sigma == side.size()) {
            if (!isName)
                definitions.emplace_back(Tokens{nameToken("limit")}, joined({side}));
            continue;
        }
        TokenSpan term = side.subspan(sigma + 1);
        TokenSpan upper = takeLimit(term, "^");
        const TokenSpan lower = takeLimit(term, "_");
        upper = upper.empty() ? takeLimit(term, "^") : upper;
        const TokenSpan factor = side.first(sigma);
        const bool isEndless =
            upper.empty() ||
            (upper.size() == 1 && upper[0].isOneOf({"∞", "inf", "infinity", "oo", "n", "N"})) ||
            spelt(upper) == "+∞";
        if (!isEndless ||
            (!lower.empty() && !(lower[0].isName() && (lower.size() == 1 || lower[1].isOneOf({"=", ">="})))))
            throw InputError(
                Message::tr("Let the sum run from a first term without end, as in Σ_{k=1}^∞ 1/k^2. "
                            "The number of sweeps says how many terms are added."));
        if (term.empty() || hasSeveralTerms(term) || hasSeveralTerms(factor) ||
            (!factor.empty() && factor.back().is("/")) ||
            (factor.size() > 1 && factor.back().isOneOf({"+", "-"})))
            throw InputError(Message::tr("Write one Σ, with all that it adds up in brackets after it."));
        const Tokens index{lower.empty() ? nameToken(holds(term, {"k"}) ? "k" : "n") : lower[0]};
        const bool isProduct = !factor.empty() && factor.back().endsValue();
        definitions.emplace_back(
            joined({Tokens{nameToken("sum")}, bracketed(index)}),
            factor.empty() ? joined({term})
                           : joined({factor, Tokens(isProduct ? 1 : 0, signToken("*")), bracketed(term)}));
        if (lower.size() > 1)
            definitions.emplace_back(index, joined({lower.subspan(2)}));
    }
    return definitions;
}

} // namespace aitken::formula

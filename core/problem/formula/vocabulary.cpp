#include "core/problem/formula/vocabulary.h"

#include "core/base/input_error.h"
#include "core/problem/formula/formula.h"
#include "core/problem/formula/number_spelling.h"

#include <utility>

namespace aitken::formula {
namespace {

constexpr std::size_t longestName = 100;
constexpr int mostHelperTokens = 20'000; ///< that helpers may add to one formula

bool isFunction(const FormulaToken& token) {
    return token.word != nullptr && token.word->kind != Word::Kind::Constant;
}

/// Joins the numbers that commas without a space hold together: 0,5 and 1,500.25. Among the values of a
/// function of several such a comma parts them, unless the formula shows by a comma and a space that it might
/// not.
void joinDecimalCommas(Tokens& tokens) {
    const auto isTight = [&](std::size_t place) {
        return tokenAt(tokens, place).is(",") && tokens[place].gap == Gap::None &&
               tokenAt(tokens, place + 1).isNumber() && tokens[place + 1].gap == Gap::None;
    };
    const bool hasSpacedComma = std::ranges::adjacent_find(tokens, [](const auto& first, const auto& second) {
                                    return first.is(",") && second.gap != Gap::None;
                                }) != tokens.end();
    std::vector<const Word*> calls{nullptr}; // for each bracket that is open
    Tokens kept;
    for (std::size_t place = 0; place < tokens.size(); ++place) {
        FormulaToken& token = kept.emplace_back(tokens[place]);
        if (const FormulaToken& before = tokenAt(tokens, place - 1); token.is("("))
            calls.push_back(isFunction(before) ? before.word : nullptr);
        else if (token.is(")") && calls.size() > 1)
            calls.pop_back();
        if (!token.isNumber() || (isTight(place - 1) && tokenAt(tokens, place - 2).isNumber()))
            continue;
        std::string text = token.text;
        std::size_t last = place;
        for (; isTight(last + 1); last += 2)
            text += ',' + tokens[last + 2].text;
        const auto byPoint = respelled(text, DecimalMark::Point);
        const auto byComma = respelled(text, DecimalMark::Comma);
        const bool isByPoint = byPoint && parseDecimal(*byPoint);
        const bool isByComma = byComma && parseDecimal(*byComma);
        if (last == place || (!isByPoint && !isByComma))
            continue;
        const Word* const call = calls.back();
        const bool takesSeveral = call != nullptr && call->kind != Word::Kind::OfOne;
        if (takesSeveral
                ? hasSpacedComma
                : (isByPoint && isByComma) || (call != nullptr && isOneOf(call->name, {"log", "round"})))
            throw InputError(Message::tr("The comma in “%1” can be read in two ways. Write decimals with "
                                         "a point here, and a space after a comma that parts values.")
                                 .arg(text.substr(0, 40)));
        if (takesSeveral)
            continue;
        token.text = isByPoint ? *byPoint : *byComma;
        token.number = *parseDecimal(token.text);
        place = last;
    }
    tokens = std::move(kept);
}

} // namespace

const Word* wordNamed(std::string_view name) {
    static const std::map<std::string, const Word*, std::less<>> all = [] {
        std::map<std::string, const Word*, std::less<>> byName;
        for (const Word& word : words())
            byName.emplace(word.name, &word);
        // As Spanish and Portuguese books write them, and libraries.
        for (const auto& [other, usual] : {std::pair("sen", "sin"),
                                           {"senh", "sinh"},
                                           {"arcsen", "asin"},
                                           {"tg", "tan"},
                                           {"arctg", "atan"},
                                           {"π", "pi"},
                                           {"fabs", "abs"},
                                           {"power", "pow"},
                                           {"arcsinh", "asinh"},
                                           {"arctanh", "atanh"}})
            byName.emplace(other, byName.at(usual));
        return byName;
    }();
    if (name.empty() || name.size() > 9 || (name.size() == 1 ? name != "e" : isDigit(name[1])))
        return nullptr;
    const auto found = all.find(lowerCase(name));
    return found == all.end() ? nullptr : found->second;
}

class Scope::Resolver {
public:
    using Arguments = std::map<std::string, Tokens, std::less<>>;

    Resolver(Scope& scope, const Arguments& arguments, int depth, int& budget)
        : scope_(scope), arguments_(arguments), depth_(depth), budget_(budget) {
        if (depth > Formula::maxDepth)
            throw InputError(
                Message::tr("The formula is nested more than %1 deep, or a function calls itself.")
                    .arg(Formula::maxDepth));
    }

    Tokens resolved(TokenSpan tokens) && {
        out_.reserve(tokens.size() + 1);
        for (rest_ = tokens; !rest_.empty();) {
            const FormulaToken& token = rest_.front();
            rest_ = rest_.subspan(1);
            if (token.isName())
                addNames(token);
            else
                out_.push_back(token);
        }
        return std::move(out_);
    }

private:
    bool isOwn(const std::string& name) const {
        return scope_.placeOf(name) >= 0 || arguments_.contains(name) || scope_.constants.contains(name) ||
               scope_.helpers.contains(name);
    }
    bool isKnown(const std::string& name) const {
        return isOwn(name) || wordNamed(name) != nullptr ||
               isOneOf(lowerCase(name), {"and", "or", "then", "else"});
    }

    /// Takes the longest known name again and again. Only a function may have a number straight after it:
    /// `sin2x` is plain, but `x2` could be a product, a power or another unknown. Empty if that fails.
    std::vector<std::string> partsOf(std::string_view name) const {
        std::vector<std::string> parts;
        while (!name.empty()) {
            const Word* const word = parts.empty() || isOwn(parts.back()) ? nullptr : wordNamed(parts.back());
            const bool followsFunction = word != nullptr && word->kind != Word::Kind::Constant;
            std::size_t length = std::min(name.find_first_not_of("0123456789"), name.size());
            if (length > 0 &&
                (!followsFunction || word->kind != Word::Kind::OfOne || isDigit(parts.back().back())))
                return {};
            if (length == 0)
                for (length = std::min(name.size(), longestName);
                     length > 0 && !isKnown(std::string(name.substr(0, length)));)
                    --length;
            // `sine(x)` is a misspelt function, and not sin e times x.
            if (length == 0 || (followsFunction && length == name.size() && tokenAt(rest_, 0).is("(")))
                return {};
            parts.emplace_back(name.substr(0, length));
            name.remove_prefix(length);
        }
        return parts;
    }

    void addVariable(const FormulaToken& name, int place) {
        FormulaToken& token = out_.emplace_back(name);
        token.kind = FormulaToken::Kind::Variable;
        token.variable = place;
        token.bracketedDigits = 0;
    }

    void addNames(const FormulaToken& token) {
        if (const int place = arguments_.empty() ? scope_.placeOf(token.text) : -1; place >= 0)
            return addVariable(token, place);
        if (isKnown(token.text))
            return addName(token);
        FormulaToken part = token;
        if (const std::size_t stem = token.text.size() - std::exchange(part.bracketedDigits, 0);
            stem < token.text.size() && isKnown(part.text.erase(stem)) &&
            (!scope_.isOpen || scope_.placeOf(part.text) < 0)) {
            addName(part);
            return append(bracketed(tokensIn(token.text.substr(stem))), token);
        }
        if (token.text.size() > 3 && lowerCase(token.text).starts_with("log") &&
            isWholeNumber(token.text.substr(3)) && tokenAt(rest_, 0).is("(")) {
            part.text = "log";
            addName(part);
            return append(tokensIn('_' + token.text.substr(3)), token);
        }
        const std::vector<std::string> parts = partsOf(token.text);
        const auto isOwnOrPi = [&](const std::string& name) { return isOwn(name) || name == "π"; };
        const bool isCall = token.text.size() > 2 && tokenAt(rest_, 0).is("(") && rest_[0].gap == Gap::None;
        if (scope_.isOpen && !isCall && std::ranges::none_of(parts, isOwnOrPi)) {
            scope_.addVariable(token.text);
            return addName(token);
        }
        if (parts.empty())
            refuse(token.text);
        for (const std::string& name : parts) {
            part.text = name;
            part.step = &name == &parts.back() ? token.step : std::nullopt;
            if (isDigit(name.front()))
                append(tokensIn(name), token);
            else
                addName(part);
            part.gap = Gap::None;
        }
    }

    void addName(const FormulaToken& name) {
        if (const auto argument = arguments_.find(name.text); argument != arguments_.end())
            return append(argument->second, name);
        if (const int place = scope_.placeOf(name.text); place >= 0)
            return addVariable(name, place);
        const auto constant = scope_.constants.find(name.text);
        if (constant == scope_.constants.end() && scope_.helpers.contains(name.text))
            return addCall(name, scope_.helpers.find(name.text)->second);
        FormulaToken& token = out_.emplace_back(name);
        token.bracketedDigits = 0;
        if (constant != scope_.constants.end()) {
            static const Word named; // a constant whose value is in the token
            token.kind = FormulaToken::Kind::Word;
            token.word = &named;
            token.number = constant->second;
            scope_.used.insert(name.text);
        } else if ((token.word = wordNamed(name.text))) {
            token.kind = FormulaToken::Kind::Word;
            token.number = token.word->value;
        } else {
            token.kind = FormulaToken::Kind::Sign;
            token.text = lowerCase(name.text) == "and" ? "&&" : lowerCase(name.text);
        }
    }

    void addCall(const FormulaToken& name, const Helper& helper) {
        Arguments given;
        if (!helper.parameters.empty()) {
            const std::size_t close = tokenAt(rest_, 0).is("(") ? closerOf(rest_, 0) : rest_.size();
            const TokenSpan inside = close < rest_.size() ? rest_.subspan(1, close - 1) : TokenSpan();
            const auto values =
                helper.parameters.size() == 1 ? std::vector{inside} : splitOutside(inside, {","});
            if (inside.empty() || values.size() != helper.parameters.size())
                throw InputError(Message::tr("“%1” takes %n value(s), in brackets after its name.", nullptr,
                                             std::ssize(helper.parameters))
                                     .arg(name.text.substr(0, longestName)));
            for (std::size_t k = 0; k < values.size(); ++k) {
                const Tokens value = Resolver(scope_, arguments_, depth_ + 1, budget_).resolved(values[k]);
                given[helper.parameters[k]] =
                    value.size() == 1 && !value[0].isNumber() ? value : bracketed(value);
            }
            rest_ = rest_.subspan(close + 1);
        }
        scope_.used.insert(name.text);
        append(bracketed(Resolver(scope_, given, depth_ + 1, budget_).resolved(helper.body)), name);
    }

    /// Puts the tokens in the place of a name.
    void append(const Tokens& tokens, const FormulaToken& name) {
        if ((budget_ -= sizeOf(tokens)) < 0)
            throw InputError(Message::tr("With its functions written out, the formula is too long."));
        for (const FormulaToken& token : tokens) {
            out_.push_back(token);
            out_.back().source = name.source;
        }
        out_[out_.size() - tokens.size()].gap = name.gap;
    }

    [[noreturn]] void refuse(std::string_view name) const {
        std::string known;
        for (const std::string& variable : scope_.variables_)
            if (known.size() < longestName && variable.size() < longestName)
                known += variable + ", ";
        throw InputError(Message::tr("“%1” is not known. Use %2 and functions such as sin.")
                             .arg(name.substr(0, longestName), known + "pi"));
    }

    Scope& scope_;
    const Arguments& arguments_;
    int depth_;
    int& budget_;
    TokenSpan rest_;
    Tokens out_;
};

Scope::Scope(std::span<const std::string> variables) {
    for (const std::string& name : variables)
        addVariable(name);
}

int Scope::addVariable(const std::string& name) {
    const auto [found, isNew] = places_.try_emplace(name, sizeOf(variables_));
    if (isNew)
        variables_.push_back(name);
    return found->second;
}

int Scope::placeOf(const std::string& name) const {
    const auto found = places_.find(name);
    return found == places_.end() ? -1 : found->second;
}

Tokens Scope::resolved(TokenSpan tokens) {
    int budget = mostHelperTokens + 10 * sizeOf(tokens);
    Tokens all = Resolver(*this, {}, 0, budget).resolved(tokens);
    if (std::ranges::any_of(all, [](const FormulaToken& token) { return token.is(","); }))
        joinDecimalCommas(all);
    all.emplace_back();
    return all;
}

Tokens tokensOf(std::string_view text, std::span<const std::string> variables) {
    Tokens tokens = tokensIn(text);
    joinNames(tokens, {});
    return Scope(variables).resolved(tokens);
}

} // namespace aitken::formula

#include "core/problem/formula/names.h"

#include "core/problem/formula/vocabulary.h"

#include <utility>

namespace aitken::formula {
namespace {

bool isIndex(const FormulaToken& token) {
    return token.isNumber() && isWholeNumber(token.text) && token.text.size() < 10;
}

/// One letter, with or without digits.
bool isShort(std::string_view name) {
    return name.find_first_not_of("0123456789_", letterLength(name)) == npos;
}

/// Parts what is typed without a space: xnew, the xn of xn+1, and the n of x_ny_n.
void partMarks(Tokens& tokens, const Notation& notation) {
    Tokens parted;
    const auto addPart = [&](FormulaToken token, std::string_view text, bool isMark) {
        if (isMark)
            parted.push_back(signToken("_"));
        token.text = text;
        parted.push_back(std::move(token));
    };
    for (const FormulaToken& token : tokens) {
        std::string_view rest = token.text;
        if (!token.isName() || wordNamed(rest) != nullptr) {
            parted.push_back(token);
            continue;
        }
        if (notation.counter == "new") {
            const std::string_view mark = rest.substr(rest.size() - std::min<std::size_t>(rest.size(), 3));
            const bool isMarked =
                isOneOf(mark, {"new", "old"}) && notation.stepped.contains(rest.substr(0, rest.size() - 3));
            addPart(token, isMarked ? rest.substr(0, rest.size() - 3) : rest, false);
            if (isMarked)
                addPart(nameToken({}), mark, true);
            continue;
        }
        const std::string_view tail = rest.substr(1);
        if (!parted.empty() && parted.back().is("_") && rest.starts_with(notation.counter) && !tail.empty() &&
            (notation.stepped.contains(tail) || wordNamed(tail) != nullptr)) {
            addPart(token, notation.counter, false);
            rest = tail;
        }
        for (std::size_t at = 1; notation.isJoined && at < std::min<std::size_t>(rest.size(), 100); ++at)
            if (rest[at] == notation.counter[0] && endsInOneOf(rest.substr(0, at), notation.stepped) &&
                !rest.substr(0, at + 1).ends_with("tan")) {
                addPart(token, rest.substr(0, at), false);
                addPart(nameToken({}), notation.counter, true);
                rest.remove_prefix(std::exchange(at, 0) + 1);
            }
        if (!rest.empty())
            addPart(token, rest, false);
    }
    tokens = std::move(parted);
}

/// The step that the suffix marks, if it is a mark.
std::optional<int> stepOf(const Suffix& suffix, const FormulaToken& name, const Notation& notation) {
    if (notation.counter.empty() || name.step ||
        (suffix.sign != '_' && !endsInOneOf(name.text, notation.stepped)))
        return std::nullopt;
    if (notation.counter != "new")
        return suffix.letters == notation.counter ? std::optional(suffix.offset) : std::nullopt;
    if (isOneOf(suffix.letters, {"new", "next"}))
        return 1;
    return isOneOf(suffix.letters, {"old", "prev"}) ? std::optional(0) : std::nullopt;
}

/// Takes the suffix into the name, if it is an index or a mark.
bool takeSuffix(FormulaToken& name, const Suffix& suffix, const Notation& notation) {
    const std::optional<int> step = stepOf(suffix, name, notation);
    const bool isIndexInBrackets =
        suffix.sign == '\0' && !name.step && !notation.functions.contains(name.text) &&
        ((suffix.letters.empty() && isShort(name.text)) || notation.indexed.contains(name.text));
    if (!step && (suffix.offset != 0 || (suffix.sign != '_' && !isIndexInBrackets)))
        return false;
    name.bracketedDigits = static_cast<char>(!step && suffix.sign == '\0' && isWholeNumber(suffix.digits) &&
                                                     !isDigit(name.text.back())
                                                 ? suffix.digits.size()
                                                 : 0);
    name.text = indexed(std::move(name.text), suffix.digits);
    if (!step && !suffix.letters.empty())
        name.text = indexed(std::move(name.text), suffix.letters);
    if (step)
        name.step = static_cast<signed char>(*step);
    return true;
}

} // namespace

bool endsInOneOf(std::string_view name, const NameSet& names) {
    for (; !name.empty(); name.remove_prefix(1))
        if (names.contains(name))
            return true;
    return false;
}

std::string indexed(std::string name, std::string_view index) {
    const bool needsJoint = !index.empty() && (!isDigit(index.front()) || isDigit(name.back()));
    if (needsJoint)
        name += '_';
    name += index;
    return name;
}

std::optional<Suffix> suffixAt(TokenSpan tokens, std::size_t place) {
    const auto next = [&]() -> const FormulaToken& { return tokenAt(tokens, place); };
    const auto take = [&](std::string_view sign) { return next().is(sign) && ++place > 0; };
    if (next().kind != FormulaToken::Kind::Sign || (next().is("(") && next().gap != Gap::None))
        return std::nullopt;
    Suffix suffix{take("_") ? '_' : take("^") ? '^' : '\0'};
    int brackets = 0;
    while (brackets < (suffix.sign == '\0' ? 1 : 2) && take("("))
        ++brackets;
    if (suffix.sign == '\0' && brackets == 0)
        return std::nullopt;
    bool wantsMore = true;
    for (; wantsMore && isIndex(next()); wantsMore = brackets > 0 && take(","))
        suffix.digits.append(suffix.digits.empty() ? "" : "_").append(tokens[place++].text);
    if (wantsMore && !next().isName())
        return std::nullopt;
    if (wantsMore)
        suffix.letters = tokens[place++].text;
    if (const FormulaToken& count = tokenAt(tokens, place + 1);
        wantsMore && brackets > 0 && next().isOneOf({"+", "-"}) && isIndex(count) && count.number < 10) {
        suffix.offset = static_cast<int>(next().is("+") ? count.number : -count.number);
        place += 2;
    }
    suffix.isBracketed = brackets > 0;
    for (; brackets > 0; --brackets)
        if (!take(")"))
            return std::nullopt;
    suffix.end = place;
    return suffix;
}

bool joinNames(Tokens& tokens, const Notation& notation) {
    if (!notation.counter.empty())
        partMarks(tokens, notation);
    bool hasSpacedIndex = false;
    std::size_t kept = 0;
    for (std::size_t place = 0; place < tokens.size(); ++kept) {
        if (kept < place)
            tokens[kept] = std::move(tokens[place]);
        FormulaToken& name = tokens[kept];
        ++place;
        if (!name.isName())
            continue;
        const auto moveTo = [&](std::size_t end) {
            if (const std::string_view last = tokens[end - 1].source; !name.source.empty() && !last.empty())
                name.source = {name.source.data(), last.data() + last.size()};
            place = end;
        };
        for (auto suffix = suffixAt(tokens, place); suffix; suffix = suffixAt(tokens, place)) {
            // log_2 has a base, and sqrt(2) an argument.
            const Word* const word = wordNamed(name.text);
            if ((word != nullptr && (suffix->sign != '_' || word->name == "log") &&
                 !notation.stepped.contains(name.text)) ||
                !takeSuffix(name, *suffix, notation))
                break;
            moveTo(suffix->end);
        }
        // Text that is copied from a PDF has "x 2" for x₂.
        if (const FormulaToken& index = tokenAt(tokens, place), &after = tokenAt(tokens, place + 1);
            isIndex(index) && index.text.size() <= 2 && index.gap == Gap::Space &&
            letterLength(name.text) == name.text.size() &&
            (after.text.empty() || after.isOneOf({"+", "-", ")", "/"}))) {
            name.text += index.text;
            moveTo(place + 1);
            hasSpacedIndex = true;
        }
    }
    tokens.resize(kept);
    return hasSpacedIndex;
}

} // namespace aitken::formula

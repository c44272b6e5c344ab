// joinNames() for a whole script. x(n) may be a step, a function or a product, and only all the lines
// together tell.

#include "core/problem/formula/script.h"
#include "core/problem/formula/vocabulary.h"

#include <utility>

namespace aitken {
namespace {

using namespace formula;

/// A name, and the suffix with letters that follows it or its index.
struct LetteredName {
    std::string name;
    Suffix suffix;
};

std::vector<LetteredName> letteredNamesIn(TokenSpan tokens) {
    std::vector<LetteredName> found;
    for (std::size_t place = 0; place + 2 < tokens.size(); ++place) {
        if (!tokens[place].isName() || !tokens[place + 1].isOneOf({"_", "^", "("}))
            continue;
        if (tokens[place + 2].isNumber() && !tokenAt(tokens, place + 3).isOneOf({"_", "^", "(", ")", ","}))
            continue;
        std::string name = tokens[place].text;
        std::optional<Suffix> suffix = suffixAt(tokens, place + 1);
        if (suffix && suffix->letters.empty() && suffix->sign != '^') {
            name = indexed(name, suffix->digits);
            suffix = suffixAt(tokens, suffix->end);
        }
        if (suffix && !suffix->letters.empty() && (!wordNamed(name) || suffix->sign == '_'))
            found.push_back({name, *suffix});
    }
    return found;
}

/// On a left side, x_n+1 and xn+1 can only be marks. Returns whether it was the former.
bool tightenMark(Statement& statement, Notation& notation) {
    Tokens& left = statement.left;
    const std::size_t size = left.size();
    if (size == 1 && left[0].isName() && left[0].text.size() > 3 && left[0].text.ends_with("new")) {
        left[0].text.resize(left[0].text.size() - 3);
        left.insert(left.end(), {signToken("_"), nameToken("new")});
    }
    if (size < 3 || size > 5 || !left[0].isName() || !follows(left, size - 2, {"+", "1"}))
        return false;
    const char counter = left[size - 3].text.back();
    const bool isLoose =
        size == 5 && left[1].is("_") && left[2].text.size() == 1 && contains("nkimjt", counter);
    const auto holdsName = [&](const FormulaToken& token) { return contains(token.text, left[0].text); };
    if (size == 3 && contains("nki", counter) && left[0].text.size() == letterLength(left[0].text) + 1 &&
        (notation.isJoined || left[1].gap == Gap::None || std::ranges::any_of(statement.right, holdsName))) {
        left[0].text.pop_back();
        notation.isJoined = true;
    } else if (!isLoose) {
        return false;
    }
    left = joined({TokenSpan(left).first(1), tokensIn(std::string("_{") + counter + "+1}")});
    for (FormulaToken& token : std::span(left).subspan(1))
        token.source = {};
    return isLoose;
}

/// Whether each line with this mark on its left holds a term of the `names`, and one looks a step back.
bool looksBack(const std::vector<Statement>& statements, std::string_view mark, const NameSet& names) {
    bool isFound = false;
    for (const Statement& statement : statements) {
        const auto isMarked = [&](const LetteredName& found) { return found.suffix.letters == mark; };
        if (std::ranges::none_of(letteredNamesIn(statement.left), isMarked))
            continue;
        bool holdsTerm = false;
        for (const auto& [name, suffix] : letteredNamesIn(statement.right))
            if (suffix.letters == mark && endsInOneOf(name, names)) {
                holdsTerm = true;
                isFound |= suffix.offset < 0 || (follows(statement.right, suffix.end, {"-", "1"}) &&
                                                 statement.right[suffix.end].gap == Gap::None);
            }
        if (!holdsTerm)
            return false;
    }
    return isFound;
}

/// The marks count steps if a left side looks ahead, or else if the right sides look back.
void findCounter(const std::vector<Statement>& statements, Notation& notation) {
    std::map<std::string, NameSet> stepped; // by the letters of the mark
    for (const Statement& statement : statements)
        for (const auto& [name, suffix] : letteredNamesIn(statement.left)) {
            const bool isNew = isOneOf(suffix.letters, {"new", "next"});
            if (!isNew &&
                (suffix.letters.size() > 1 || (suffix.sign != '_' && !contains("nkimjt", suffix.letters[0]))))
                continue;
            const std::string letters(isNew ? "new" : suffix.letters);
            stepped[letters].insert(name);
            if (notation.counter.empty() && (isNew || suffix.offset != 0))
                notation.counter = letters;
        }
    for (const auto& [letters, names] : stepped)
        if (notation.counter.empty() && looksBack(statements, letters, names))
            notation.counter = letters;
    notation.stepped = std::move(stepped[notation.counter]);
}

/// PR(1) is a name if it is a left side, and so are PR(A) and PR(B) if neither A nor B ever stands alone.
void findIndexed(const std::vector<Statement>& statements, Notation& notation) {
    for (const Statement& statement : statements)
        if (const Tokens& left = statement.left; follows(left, 0, {"name", "(", "#", ")", ""}) &&
                                                 left[0].text.size() > 1 &&
                                                 wordNamed(left[0].text) == nullptr)
            notation.indexed.insert(left[0].text);
    std::map<std::string, NameSet> arguments;
    std::map<std::string, int, std::less<>> uses; // in such brackets, less all uses
    for (const Statement& statement : statements)
        for (const Tokens* side : {&statement.left, &statement.right})
            for (const auto& [name, suffix] : letteredNamesIn(*side))
                if (suffix.sign == '\0' && suffix.offset == 0 && suffix.digits.empty()) {
                    arguments[name].emplace(suffix.letters);
                    ++uses[std::string(suffix.letters)];
                }
    if (uses.size() < 2)
        return;
    for (const Statement& statement : statements)
        for (const Tokens* side : {&statement.left, &statement.right})
            for (const FormulaToken& token : *side)
                if (const auto found = uses.find(token.text); found != uses.end())
                    --found->second;
    for (const auto& [name, indices] : arguments)
        if (indices.size() > 1 &&
            std::ranges::all_of(indices, [&](const auto& index) { return uses[index] == 0; }))
            notation.indexed.insert(name);
}

/// Makes the g(x, y) on a left side a name and its parameters.
void takeParameters(Statement& statement, Notation& notation) {
    const std::size_t open = findOutside(statement.left, {"(", "+", "-", "*", "/", "^"});
    if (open == 0 || !isEnclosed(statement.left, open) || statement.left[open - 1].is("_"))
        return;
    Tokens name = joined({TokenSpan(statement.left).first(open)});
    joinNames(name, {});
    const Word* const word = wordNamed(name[0].text);
    if (name.size() > 1 || !name[0].isName() || notation.stepped.contains(name[0].text) ||
        notation.indexed.contains(name[0].text) || (word != nullptr && word->name != "sum"))
        return;
    std::vector<std::string> parameters;
    for (const TokenSpan item :
         splitOutside(TokenSpan(statement.left).subspan(open + 1, statement.left.size() - open - 2), {","})) {
        Tokens parameter = joined({item});
        joinNames(parameter, {});
        if (parameter.size() != 1 || !parameter[0].isName())
            return;
        parameters.push_back(parameter[0].text);
    }
    notation.functions.insert(name[0].text);
    statement.left = std::move(name);
    statement.parameters = std::move(parameters);
}

/// In x^(0) = 1 the raised 0 is an index.
void lowerStartMark(Tokens& left) {
    const std::size_t raised = findOutside(left, {"^"});
    if (const auto suffix = raised > 0 ? suffixAt(left, raised) : std::nullopt;
        suffix && suffix->end == left.size() && suffix->letters.empty() &&
        (suffix->digits == "0" || (suffix->digits == "1" && suffix->isBracketed)))
        left[raised].text = "_";
}

/// Where x_n+1 stands for a mark on the left, or x_n is the new value, x_n-1 on the right may be a mark too.
void settleLooseMarks(Statement& statement, bool isLoose) {
    Tokens& right = statement.right;
    for (std::size_t at = 0; at + 2 < right.size(); ++at) {
        if (right[at].step != 0 || right[at].source.ends_with('}') || right[at].source.ends_with(')') ||
            !right[at + 1].isOneOf({"+", "-"}) || right[at + 1].gap != Gap::None ||
            right[at + 2].text != "1" || right[at + 2].gap != Gap::None)
            continue;
        const bool looksBack = right[at + 1].is("-");
        if (looksBack && statement.step() == 0) {
            right[at].step = -1;
            right.erase(right.begin() + static_cast<std::ptrdiff_t>(at) + 1,
                        right.begin() + static_cast<std::ptrdiff_t>(at) + 3);
        } else if (isLoose && (looksBack || !right[at].text.ends_with(statement.name()))) {
            throw LineError(statement.line,
                            Message::tr("%1 may be a sum, or the mark of another step. Put spaces around "
                                        "the sign of a sum, or braces around a mark.")
                                .arg(cited(sourceOf(TokenSpan(right).subspan(at, 3)))));
        }
    }
}

} // namespace

void joinNames(Script& script) {
    Notation& notation = script.notation;
    bool isLoose = false;
    for (Statement& statement : script.statements)
        isLoose |= tightenMark(statement, notation);
    findCounter(script.statements, notation);
    findIndexed(script.statements, notation);
    for (Statement& statement : script.statements)
        takeParameters(statement, notation);
    bool hasSpacedIndex = false;
    for (Statement& statement : script.statements) {
        if (statement.left.empty())
            continue;
        lowerStartMark(statement.left);
        const bool isSpaced = joinNames(statement.left, notation);
        if ((joinNames(statement.right, notation) || isSpaced) && !std::exchange(hasSpacedIndex, true))
            script.remarks.push_back(
                {statement.line,
                 {},
                 Message::tr("a number after a letter, as in x 2, is read as its index.")});
        if (!notation.counter.empty())
            settleLooseMarks(statement, isLoose || notation.isJoined);
    }
    // A program's loop ends by copying x_new into x.
    std::erase_if(script.statements, [&](const Statement& statement) {
        return notation.counter == "new" && statement.step() != 1 && statement.right.size() == 1 &&
               statement.right[0].step == 1 && statement.right[0].text == statement.name();
    });
}

} // namespace aitken

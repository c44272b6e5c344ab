#include "core/problem/rules/typed_rule.h"

#include "core/problem/rules/difference_equation.h"

namespace aitken {
namespace {

/// That of the first line which sets entries by their indices; empty if there is none.
std::string matrixNameIn(const Script& script) {
    for (const Statement& statement : script.statements)
        if (const auto target = wholeSubscripted(statement.left);
            target && target->indices.size() == 2 && (target->holds("i") || target->holds("j")) &&
            !isOneOf(target->name, {"f", "g"}))
            return lowerCase(target->name);
    return {};
}

/// Makes the 1 ≤ i ≤ n after an equation a statement i = 1 … n.
Script withRangesApart(std::string_view text) {
    Script script = splitScript(text);
    std::vector<Statement> ranges;
    for (Statement& statement : script.statements) {
        const std::size_t comma = formula::findOutside(statement.right, {","});
        const auto parts = formula::splitOutside(
            formula::TokenSpan(statement.right).subspan(std::min(comma + 1, statement.right.size())), {"<="});
        if (parts.size() != 3)
            continue;
        ranges.push_back({statement.line, statement.source, formula::joined({parts[1]}),
                          formula::joined({parts[0], formula::Tokens{formula::signToken("…")}, parts[2]})});
        statement.right.resize(comma);
    }
    script.statements.insert(script.statements.end(), ranges.begin(), ranges.end());
    return script;
}

RuleResult readEntries(Script& script) {
    const std::string name = matrixNameIn(script);
    if (name.empty())
        throw InputError(Message::tr("There is no rule. Type lines such as a(i,i) = 2, or a difference "
                                     "equation such as -u(i-1) + 2u(i) - u(i+1) = 1."));
    std::vector<EntryLine> ofMatrix;
    std::vector<EntryLine> ofRightSide;
    RuleScript rule(script, {"i", "j"}, [&](const Statement& statement) {
        const auto target = wholeSubscripted(statement.left);
        const bool isOwn = target && lowerCase(target->name) == (target->indices.size() == 2   ? name
                                                                 : target->indices.size() == 1 ? "b"
                                                                                               : "");
        if (isOwn)
            (target->indices.size() == 2 ? ofMatrix : ofRightSide).push_back({statement, *target});
        return isOwn;
    });
    const std::optional<int> size = rule.givenSize();
    if (!size)
        throw LineError(ofMatrix[0].statement.line,
                        Message::tr("The rule needs a size. Add a line such as n = 10."));
    if (ofRightSide.empty())
        script.remarks.push_back({ofMatrix.back().statement.line,
                                  {},
                                  Message::tr("no line such as b(i) = 1 follows, so b is zero.")});
    const std::vector<MatrixEntry> entries = rule.entriesOf(ofMatrix, 1, *size);
    return rule.finish({SparseMatrix::fromEntries(*size, entries), rule.vectorOf(ofRightSide, 1, *size)}, 1);
}

} // namespace

bool isRule(std::string_view text) {
    constexpr std::size_t longest = 20'000; // bytes
    try {
        const Script script = splitScript(text.size() > longest ? "" : text);
        const auto isLoop = [](const Statement& statement) {
            return formula::tokenAt(statement.left, 0).isOneOf({"for", "while", "do", "DO"});
        };
        return !script.hasLoop && std::ranges::none_of(script.statements, isLoop) &&
               (!matrixNameIn(script).empty() || differenceEquationIn(script));
    } catch (const InputError&) {
        return false;
    }
}

TypedRule::TypedRule(std::string typed) : TypedText(std::move(typed)) {
    result = attempt(
        [this](Script& script) {
            for (const Statement& words : script.prose)
                if (formula::picksTerms(words.right) || formula::numberPointedAt(words.right))
                    refuseWords(words, "u(0) = 100", UnusedLines::Refuse, script.remarks);
            const auto equation = differenceEquationIn(script);
            RuleResult read = equation && matrixNameIn(script).empty()
                                  ? readDifferenceEquation(script, *equation)
                                  : readEntries(script);
            for (const Remark& remark : script.remarks)
                remarks.push_back(remark.text());
            return read;
        },
        withRangesApart);
}

} // namespace aitken

#include "core/problem/rules/rule_script.h"

#include "core/base/number_text.h"

#include <cmath>
#include <numeric>
#include <utility>

namespace aitken {
namespace {

struct SetEntry {
    MatrixEntry entry;
    const EntryLine* line = nullptr;
};

bool isWhole(double value) {
    return std::abs(value - std::round(value)) <= 1e-9;
}

double indexAt(const Formula& index, std::span<const double> letters, int line) {
    const double value = index(letters);
    if (!isWhole(value))
        throw LineError(
            line, Message::tr("An index comes to %1, but must be a whole number. Use floor to round it down.")
                      .arg(roundedText(value, 10)));
    return value;
}

/// The entry that was set last in each place, by rows. Only those need a value.
std::vector<MatrixEntry> lastOfEach(const std::vector<SetEntry>& entries, int first, int size) {
    std::vector<int> ends(size + 1);
    for (const SetEntry& set : entries)
        ++ends[set.entry.row + 1];
    std::partial_sum(ends.begin(), ends.end(), ends.begin());
    std::vector<int> byRow(entries.size());
    for (int place = 0; place < sizeOf(entries); ++place)
        byRow[ends[entries[place].entry.row]++] = place;
    std::vector<int> rowSeenIn(size, -1);
    std::vector<MatrixEntry> kept;
    const SetEntry* undefined = nullptr;
    std::ranges::reverse(byRow);
    for (const auto place : byRow) {
        const SetEntry& set = entries[place];
        if (std::exchange(rowSeenIn[set.entry.column], set.entry.row) == set.entry.row)
            continue;
        undefined = std::isfinite(set.entry.value) ? undefined : &set;
        kept.push_back(set.entry);
    }
    if (undefined != nullptr) {
        const auto& [entry, line] = *undefined;
        const std::string column =
            line->target.indices.size() > 1 ? ',' + std::to_string(entry.column + first) : "";
        throw LineError(line->statement.line,
                        Message::tr("%1 has no value.")
                            .arg(line->target.name + '(' + std::to_string(entry.row + first) + column + ')'));
    }
    std::ranges::reverse(kept);
    return kept;
}

} // namespace

void checkRuleSize(double unknowns, double entries, int line) {
    if (unknowns > maxRuleSize)
        throw LineError(line, Message::tr("A rule is past the limit of %1 unknowns.").arg(maxRuleSize));
    if (entries > maxRuleEntries)
        throw LineError(line, Message::tr("The rule is past the limit of %1 entries. Make n smaller, or give "
                                          "each diagonal a line, such as a(i,i-1) = -1.")
                                  .arg(maxRuleEntries));
}

RuleScript::RuleScript(Script& script, std::vector<std::string> letters,
                       const std::function<bool(const Statement&)>& isOwn)
    : whole_(script), letters_(std::move(letters)) {
    if (sizeOf(script.statements) > maxDefinitions)
        throw LineError(script.statements[maxDefinitions].line,
                        Message::tr("The text is past the limit of %1 lines.").arg(maxDefinitions));
    for (const Statement& statement : script.statements) {
        std::optional<Subscripted> target = wholeSubscripted(statement.left);
        if (isOwn(statement))
            continue;
        if ((!target || !target->holds(letters_[0])) && namesStart(formula::spelt(statement.left)))
            target = Subscripted{"x0", {{formula::nameToken(letters_[0])}}};
        if (target && namesStart(target->name) && target->indices.size() == 1) {
            starts_.push_back({statement, *target});
            continue;
        }
        Statement& own = script_.statements.emplace_back(statement);
        const auto isParameter = [&](const formula::Tokens& index) {
            return index.size() == 1 && index[0].isName() &&
                   (target->isBracketed || std::ranges::count(letters_, index[0].text) > 0);
        };
        if (target && std::ranges::all_of(target->indices, isParameter)) {
            own.left.resize(1);
            for (const formula::Tokens& index : target->indices)
                own.parameters.push_back(index[0].text);
            script_.notation.functions.insert(own.name());
        }
        formula::joinNames(own.left, {});
    }
    for (Statement& statement : script_.statements)
        statement.right = withCalls(statement.right);
    // A line such as x = i h is worked out anew for each i.
    for (const Statement* helper : definitions_.emplace(script_, letters_).equations)
        if (helper->name().empty() ||
            !definitions_->scope.helpers.try_emplace(helper->name(), formula::Helper{{}, helper->right})
                 .second)
            throw LineError(helper->line, Message::tr("%1 is no part of the rule. Give a constant like h = "
                                                      "1/(n+1), or begin the line with # to leave it out.")
                                              .arg(cited(helper->source)));
}

/// x_i is x(i), if a line defines that.
formula::Tokens RuleScript::withCalls(formula::TokenSpan tokens) const {
    formula::Tokens result;
    for (std::size_t place = 0; place < tokens.size();) {
        const auto call = subscriptedAt(tokens, place);
        result.push_back(tokens[place++]);
        if (!call || call->isBracketed || !script_.notation.functions.contains(call->name))
            continue;
        for (const formula::Tokens& index : call->indices)
            result = formula::joined(
                {result, formula::Tokens{formula::signToken(&index == call->indices.data() ? "(" : ",")},
                 index});
        result.push_back(formula::signToken(")"));
        place = call->end;
    }
    formula::joinNames(result, script_.notation);
    return result;
}

formula::Tokens RuleScript::resolved(formula::TokenSpan tokens, int line, formula::Scope& scope) {
    formula::Tokens result =
        TypedFormula({.line = line, .right = withCalls(tokens)}, scope, whole_.remarks).tokens;
    definitions_->scope.used.insert(scope.used.begin(), scope.used.end());
    return result;
}

double RuleScript::valueOf(formula::TokenSpan tokens, int line) {
    formula::Scope constants = scope();
    const double value = Formula(resolved(tokens, line, constants)).strictly(std::span<const double>());
    if (!std::isfinite(value))
        throw LineError(line, Message::tr("%1 has no value.").arg(cited(formula::spelt(tokens))));
    return value;
}

int RuleScript::wholeValueOf(formula::TokenSpan tokens, int line) {
    formula::NameSet before = std::exchange(definitions_->scope.used, {});
    const double value = valueOf(tokens, line);
    checkRuleSize(std::abs(value) - 1, 0, line);
    if (!isWhole(value))
        throw LineError(line, Message::tr("%1 is %2, but must be a whole number.")
                                  .arg(cited(formula::spelt(tokens)), roundedText(value, 10)));
    for (const Statement* constant : definitions_->usedAssignments())
        if (const double given = definitions_->scope.constants.at(constant->name());
            given == std::floor(given))
            sizes_.insert(constant->name());
    definitions_->scope.used.merge(before);
    return static_cast<int>(std::lround(value));
}

std::optional<int> RuleScript::givenSize() {
    for (const Statement* assignment : definitions_->assignments) {
        if (!isOneOf(assignment->name(), {"n", "N"}))
            continue;
        const int size = wholeValueOf(assignment->left, assignment->line);
        checkRuleSize(size, 0, assignment->line);
        if (size < 1)
            throw LineError(assignment->line,
                            Message::tr("The size %1 must be at least 1.").arg(assignment->name()));
        return size;
    }
    return std::nullopt;
}

std::map<int, double> RuleScript::numbered(const std::string& name) {
    std::map<int, double> values;
    for (const Statement* assignment : definitions_->assignments)
        if (const std::string digits =
                assignment->name().substr(std::min(name.size(), assignment->name().size()));
            assignment->name().starts_with(name) && isWholeNumber(digits) && digits.size() < 8) {
            values[std::stoi(digits)] = valueOf(assignment->right, assignment->line);
            ends_.insert(assignment->name());
        }
    return values;
}

std::vector<MatrixEntry> RuleScript::entriesOf(std::span<const EntryLine> lines, int first, int size) {
    const auto countOf = [&](const EntryLine& line, std::size_t letter) {
        return letter < letters_.size() && line.target.holds(letters_[letter]) ? size : 1;
    };
    double count = 0;
    for (const EntryLine& line : lines)
        checkRuleSize(size, count += 1.0 * countOf(line, 0) * countOf(line, 1), line.statement.line);
    std::vector<SetEntry> entries;
    entries.reserve(static_cast<std::size_t>(count));
    for (const EntryLine& line : lines) {
        formula::Scope known = scope();
        for (const std::string& letter : letters_)
            known.addVariable(letter);
        const int number = line.statement.line;
        const Formula value(resolved(line.statement.right, number, known));
        for (int letter = 0; letter < sizeOf(letters_); ++letter)
            if (value.uses(letter) && !line.target.holds(letters_[letter]))
                throw LineError(
                    number,
                    Message::tr("%1 has no value here, since the left side lacks it.").arg(letters_[letter]));
        std::vector<Formula> indices;
        indices.reserve(line.target.indices.size());
        for (const formula::Tokens& index : line.target.indices)
            indices.emplace_back(resolved(index, number, known));
        for (int i = 0, rows = countOf(line, 0), columns = countOf(line, 1); i < rows; ++i)
            for (int j = 0; j < columns; ++j) {
                const std::array<double, 2> at{1.0 * first + i, 1.0 * first + j};
                const double row = std::round(indexAt(indices.front(), at, number)) - first;
                const double column =
                    indices.size() > 1 ? std::round(indexAt(indices.back(), at, number)) - first : 0;
                if (std::min(row, column) >= 0 && std::max(row, column) < size)
                    entries.push_back(
                        {{static_cast<int>(row), static_cast<int>(column), value.strictly(at)}, &line});
            }
    }
    return lastOfEach(entries, first, size);
}

Vector RuleScript::vectorOf(std::span<const EntryLine> lines, int first, int size) {
    Vector values(size);
    for (const MatrixEntry& entry : entriesOf(lines, first, size))
        values[entry.row] = entry.value;
    return values;
}

RuleResult RuleScript::finish(LinearSystem system, int first) {
    RuleResult result{.start = starts_.empty() ? Vector() : vectorOf(starts_, first, system.size())};
    result.system = std::move(system);
    const Statements used = definitions_->usedAssignments();
    for (const Statement& statement : script_.statements) {
        const std::string& name = statement.name();
        if (std::ranges::count(used, &statement) > 0)
            result.constants.push_back({name, sizes_.contains(name)});
        else if (!definitions_->scope.used.contains(name) && !definitions_->isNeeded(statement) &&
                 !ends_.contains(name))
            Definitions::leaveOut(statement, UnusedLines::Refuse, whole_.remarks);
    }
    return result;
}

} // namespace aitken

#include "core/problem/sheet.h"

#include "core/base/input_error.h"
#include "core/base/number_text.h"
#include "core/problem/formula/number_spelling.h"
#include "core/problem/rules/typed_rule.h"

#include <algorithm>
#include <cmath>

namespace aitken {
namespace {

std::vector<Vector> denseRows(const SparseMatrix& a, int size) {
    std::vector<Vector> rows(size, Vector(size));
    for (const MatrixEntry& entry : a.entries())
        if (entry.row < size && entry.column < size)
            rows[entry.row][entry.column] = entry.value;
    return rows;
}

Vector startColumnOf(const Problem& problem) {
    const int size = problem.sheet()->size();
    try {
        return startVector(problem.start, size);
    } catch (const InputError&) {
        Vector unknown(size, noValue);
        return unknown;
    }
}

std::vector<int> inverse(std::span<const int> order) {
    std::vector<int> placeOf(order.size());
    for (int i = 0; i < sizeOf(order); ++i)
        placeOf[order[i]] = i;
    return placeOf;
}

} // namespace

double valueAt(const Problem& problem, Cell cell) {
    const LinearSystem& system = *problem.sheet();
    if (cell.column < system.size())
        return system.a.at(cell.row, cell.column);
    if (cell.column == system.size())
        return system.b[cell.row];
    const Start& start = problem.start;
    if (start.kind == StartKind::List)
        return cell.row < sizeOf(start.values) ? start.values[cell.row] : 0;
    return startColumnOf(problem)[cell.row];
}

std::string textAt(const Problem& problem, Cell cell) {
    const auto typed = problem.typed.find(cell);
    if (typed != problem.typed.end())
        return typed->second;
    const double value = valueAt(problem, cell);
    return std::isnan(value) ? "?" : exactText(value);
}

std::string describeBadCell(const Problem& problem, Cell cell) {
    const int size = problem.sheet()->size();
    const std::string place =
        cell.column < size ? Message::tr("Row %1, column %2").arg(cell.row + 1, cell.column + 1)
                           : Message::tr("Row %1, %2").arg(cell.row + 1, cell.column == size ? "b" : "x₀");
    if (!problem.typed.contains(cell))
        return Message::tr("%1 holds no number. Type a number such as -2.5, 1e-3 or 1/3.").arg(place);
    if (ConstantLines constants(problem.constants);
        !constants.fault().empty() || constants.valueOf(textAt(problem, cell)))
        return Message::tr("%1: “%2” has no value with these constants.").arg(place, textAt(problem, cell));
    return Message::tr("%1: “%2” is not a number. Type one such as -2.5, 1e-3, 1/3 or sqrt(2).")
        .arg(place, textAt(problem, cell));
}

void checkCells(const Problem& problem) {
    if (problem.rule && !problem.rule->result)
        throw InputError(problem.rule->fault);
    for (const auto& [cell, text] : problem.typed)
        if (!std::isfinite(valueAt(problem, cell)))
            throw InputError(describeBadCell(problem, cell));
    const LinearSystem& system = *problem.sheet();
    system.a.forEachRow([&](int i, const Stripe& row) { // a document's null has no typed text
        const auto check = [&](int column, double value) {
            if (!std::isfinite(value))
                throw InputError(describeBadCell(problem, {i, column}));
        };
        check(i, row.diagonal);
        for (int k = 0; k < sizeOf(row.offsets); ++k)
            check(i + row.offsets[k], row.values[k]);
        check(system.size(), system.b[i]);
    });
}

Problem withCells(Problem problem, std::span<const CellEdit> edits) {
    LinearSystem system = *problem.sheet();
    const int size = system.size();
    ConstantLines constants(problem.constants);
    std::map<Cell, double> changed;
    for (const auto& [cell, given, typed] : edits) {
        const double value =
            problem.constants.empty() || typed.empty() ? given : constants.valueOf(typed).value_or(given);
        if (cell.column < size) {
            changed[cell] = value;
        } else if (cell.column == size) {
            system.b[cell.row] = value;
        } else {
            if (problem.start.kind != StartKind::List)
                problem.start = {.kind = StartKind::List, .values = startColumnOf(problem)};
            problem.start.values.resize(size);
            problem.start.values[cell.row] = value;
        }
        if (typed.empty())
            problem.typed.erase(cell);
        else
            problem.typed[cell] = typed;
    }
    if (problem.rule && changed.empty() && system.b == problem.sheet()->b)
        return problem;
    std::vector<MatrixEntry> entries = system.a.entries();
    std::erase_if(entries, [&](const MatrixEntry& entry) {
        return changed.contains({entry.row, entry.column});
    });
    for (const auto& [cell, value] : changed)
        entries.push_back({cell.row, cell.column, value});
    system.a = SparseMatrix::fromEntries(size, entries);
    problem.setSheet(std::move(system));
    return problem;
}

Problem withRule(Problem problem, std::string text) {
    const auto rule = std::make_shared<const TypedRule>(std::move(text));
    if (const auto& result = rule->result) {
        const bool wasRuled = problem.rule && problem.rule->result && !problem.rule->result->start.empty();
        const bool isOwn =
            wasRuled && problem.start.values != problem.rule->result->start; // the user's start wins
        const bool fits =
            problem.start.kind != StartKind::List || sizeOf(problem.start.values) == result->system.size();
        if (!result->start.empty() && !(isOwn && fits))
            problem.start = {.kind = StartKind::List, .values = result->start};
        else if (!fits || (wasRuled && !isOwn))
            problem.start = problem.system() ? Start() : Start{StartKind::Automatic, 1};
        problem.typed.clear();
        problem.setSheet(result->system);
    }
    problem.rule = rule;
    return problem;
}

Problem redefinedSheet(const Problem& open, std::string text) {
    if (open.rule)
        return withRule(open, std::move(text));
    Problem problem = open;
    problem.constants = std::move(text);
    std::vector<CellEdit> edits;
    for (const auto& [cell, typed] : problem.typed)
        if (std::isnan(valueAt(problem, cell)) || !parsePlainNumber(typed))
            edits.push_back(
                {cell, constantIn(typed.substr(typed.starts_with('=') ? 1 : 0)).value_or(noValue), typed});
    return edits.empty() ? problem : withCells(std::move(problem), edits);
}

std::vector<Constant> constantsOfSheet(const Problem& problem) {
    if (problem.rule)
        return problem.rule->result ? problem.rule->result->constants : std::vector<Constant>();
    ConstantLines constants(problem.constants);
    for (const auto& [cell, typed] : problem.typed)
        if (!problem.constants.empty() && !parsePlainNumber(typed))
            constants.valueOf(typed);
    return constants.used();
}

std::optional<std::string> missingInSheet(const Problem& problem) {
    ConstantLines constants(problem.constants);
    for (const auto& [cell, typed] : problem.typed)
        if (auto name = std::isnan(valueAt(problem, cell)) ? constants.missingIn(typed) : std::nullopt)
            return name;
    return std::nullopt;
}

Problem withMatrixOf(const Problem& problem, Problem other) {
    std::ranges::copy_if(problem.typed, std::inserter(other.typed, other.typed.end()),
                         [&](const auto& typed) { return typed.first.column < problem.sheet()->size(); });
    if (other.constants.empty()) // or else a rule would hide them
        other.rule = problem.rule;
    if (valueIn(problem.constants, "damping") || other.constants.empty())
        other.constants = problem.constants;
    else if (!problem.constants.empty())
        other.constants += '\n' + problem.constants;
    return other;
}

Problem renamed(Problem problem, int unknown, const std::string& name) {
    LinearSystem system = *problem.sheet();
    if (system.nameOf(unknown) == name)
        return problem;
    system.names.resize(system.size());
    for (int other = 0; other < system.size(); ++other)
        system.names[other] = problem.sheet()->nameOf(other);
    if (name.empty())
        throw InputError(Message::tr("An unknown needs a name."));
    if (std::ranges::count(system.names, name) > 0)
        throw InputError(Message::tr("Another unknown is called “%1” already.").arg(name));
    system.names[unknown] = name;
    problem.setSheet(std::move(system));
    return problem;
}

Problem resized(const Problem& problem, int size) {
    LinearSystem system = *problem.sheet();
    const int oldSize = system.size();
    std::vector<Vector> rows = denseRows(system.a, size);
    for (int i = oldSize; i < size; ++i)
        rows[i][i] = 1;
    system.a = SparseMatrix::fromRows(rows);
    system.b.resize(size);
    for (int number = oldSize + 1; !system.names.empty() && sizeOf(system.names) < size; ++number)
        if (const std::string name = "x" + std::to_string(number);
            std::ranges::count(system.names, name) == 0)
            system.names.push_back(name);
    system.names.resize(std::min(sizeOf(system.names), size));

    Problem result{.subject = problem.subject, .start = problem.start, .constants = problem.constants};
    result.setSheet(std::move(system));
    if (result.start.kind == StartKind::List)
        result.start.values.resize(size, problem.system() ? 0 : 1);
    for (const auto& [cell, text] : problem.typed) {
        if (cell.row < size && cell.column >= oldSize)
            result.typed[{cell.row, cell.column - oldSize + size}] = text;
        else if (cell.row < size && cell.column < size)
            result.typed[cell] = text;
    }
    return result;
}

LinearSystem withRowOrder(const LinearSystem& system, std::span<const int> order) {
    const std::vector<int> placeOf = inverse(order);
    std::vector<MatrixEntry> entries = system.a.entries();
    for (MatrixEntry& entry : entries)
        entry.row = placeOf[entry.row];
    LinearSystem result{SparseMatrix::fromEntries(system.size(), entries), {}, system.names};
    for (const int row : order)
        result.b.push_back(system.b[row]);
    return result;
}

Problem withRowOrder(Problem problem, std::span<const int> order) {
    const std::vector<int> placeOf = inverse(order);
    std::map<Cell, std::string> typed;
    for (const auto& [cell, text] : problem.typed)
        typed[{cell.column > sizeOf(order) ? cell.row : placeOf[cell.row], cell.column}] = text;
    problem.typed = std::move(typed);
    problem.setSheet(withRowOrder(*problem.sheet(), order));
    return problem;
}

} // namespace aitken

#include "core/io/reading/code/variables.h"

#include "core/io/reading/text/file_limits.h"
#include "core/io/reading/text/matrix_builder.h"
#include "core/io/reading/text/text.h"

#include <cmath>

namespace aitken {
namespace {

/// Whether a printout shows this matrix, to the few digits that consoles print.
bool isEchoOf(const Array& printed, const Array& known) {
    if (printed.count() != known.count() || known.count() > maxDenseCells ||
        (printed.matrix.rows != known.matrix.rows && !known.matrix.isVector()))
        return false;
    const Vector shown = printed.values();
    const Vector exact = known.values();
    double largest = 1;
    double distance = 0;
    for (std::size_t k = 0; k < exact.size(); ++k) {
        largest = std::max(largest, std::abs(exact[k]));
        distance = std::max(distance, std::abs(exact[k] - shown[k]));
    }
    return distance <= 1e-3 * largest;
}

/// With two indices, zeros(3) or ones(3) turns out to be MATLAB's, and so a square.
bool makeSquare(Array& blank) {
    const ParsedMatrix& row = blank.matrix;
    auto square = Array::filled(row.columns, row.columns, row.entries.empty() ? 0 : row.entries.front().value,
                                row.line);
    if (square)
        blank = std::move(*square);
    return square.has_value();
}

bool holdsNumbers(const std::optional<Array>& value) {
    return value && !value->isBlank && !value->isScalar();
}

} // namespace

Variables::Variable& Variables::variable(const std::string& name) {
    // Each result that has no name of its own stands alone.
    if (name.empty() || name == "ans")
        return variables_.emplace_back(Variable{name});
    Variable*& known = byName_[name];
    return *(known = known ? known : &variables_.emplace_back(Variable{name}));
}

const Array* Variables::find(const std::string& name) const {
    const auto found = byName_.find(name);
    return found != byName_.end() && found->second->value ? &*found->second->value : nullptr;
}

void Variables::assign(const std::string& name, Array value, Source source, const CodeStatement& statement) {
    // Symbolic toolboxes print each row in brackets of its own.
    if (Array* const above =
            latest_ && latest_->value && latest_->failure.empty() ? &*latest_->value : nullptr;
        name.empty() && above && above->rank == Array::Rank::List && value.rank == Array::Rank::List &&
        (latest_->name.empty() || statement.line == above->matrix.line + above->matrix.rows))
        return appendRows(above->matrix, value.matrix);
    Variable& target = variable(name);
    applyChanges(target);
    const bool isKnown = target.value && target.failure.empty();
    // Programs carry the iterate over into x0, which leaves the start what it was.
    const bool isLater = target.controls != controls_;
    if ((namesStart(name) || name == "x") && target.value && target.source != Source::Printed &&
        (source == Source::Printed || (source == Source::Copied && isLater)))
        return;
    // After a loop, a branch or a function has begun, this may not be run.
    if (target.value && isLater && !mayReplace_ && source != Source::Printed && !target.value->isDeclared)
        return markComputed(name, statement);
    if (source == Source::Printed && isKnown && isEchoOf(value, *target.value))
        return;
    if (source == Source::Printed && !target.failure.empty() && value.count() > 1)
        context_.warnings.addAt(statement.line,
                                Message::tr("%1 is computed, so its printed value is used. That has only "
                                            "the digits shown.")
                                    .arg(cited(name)));
    if (isKnown && source != Source::Copied && holdsNumbers(target.value) && holdsNumbers(value)) {
        const int first = target.value->matrix.line;
        if (!mayReplace_) {
            target.failure =
                atLine(statement.line, Message::tr("%1 is given here, and also on line %2. Keep one "
                                                   "system.")
                                           .arg(cited(name), first));
            target.isDamaged = true;
            return;
        }
        context_.warnings.skipped(first, target.statement.text);
    }
    // A = A' is still the matrix that was written.
    if (source != Source::Copied || !target.value)
        target.source = source;
    target.failure.clear();
    target.isDamaged = false;
    target.value = std::move(value);
    target.statement = statement;
    target.controls = controls_;
    latest_ = &target;
}

bool Variables::assignPart(const std::string& name, Indices indices, const Array& value,
                           const CodeStatement& statement) {
    Variable& target = variable(name);
    // MATLAB makes a variable at its first assignment, and lets it grow.
    if (!target.value && target.failure.empty() && controls_ == 0)
        target = {.name = name, .value = Array{.matrix = {.line = statement.line}}, .statement = statement};
    if (!target.value || !target.failure.empty() || target.controls != controls_ || !value.matrix.isVector())
        return false;
    Array& array = *target.value;
    if (array.holdsIntegers && !value.isWhole())
        return false;
    ParsedMatrix& matrix = array.matrix;
    if (indices.size() == 1 && matrix.rows <= 1 && (value.count() == 1 || !indices[0]))
        indices.insert(indices.begin(), 0);
    else if (indices.size() == 1 && (matrix.columns == 1 || value.count() > 1))
        indices.push_back(matrix.columns == 1 ? std::optional(0) : std::nullopt);
    else if (indices.size() != 2 || (array.isBlank && array.rank == Array::Rank::List && !makeSquare(array)))
        return false;
    const std::optional<int> row = indices[0];
    const std::optional<int> column = indices[1];
    const int length = row ? matrix.columns : matrix.rows;
    if (row && column ? value.count() != 1
                      : (!row && !column) || (length > 0 && value.count() != length) ||
                            value.count() > maxDenseUnknowns + 1)
        return false;

    const Vector values = value.values();
    for (int k = 0; k < sizeOf(values); ++k) {
        const auto fraction = value.matrix.fractions.find(value.matrix.rows == 1 ? Cell{0, k} : Cell{k, 0});
        const Cell cell{row.value_or(k), column.value_or(k)};
        target.changes[cell] = {values[k], fraction == value.matrix.fractions.end() ? "" : fraction->second};
        matrix.rows = std::max(matrix.rows, cell.row + 1);
        matrix.columns = std::max(matrix.columns, cell.column + 1);
    }
    array.isBlank = false;
    array.rank = matrix.rows == 1 ? Array::Rank::List : Array::Rank::Table;
    return true;
}

void Variables::applyChanges(Variable& variable) {
    if (!variable.value || variable.changes.empty())
        return;
    ParsedMatrix& matrix = variable.value->matrix;
    std::erase_if(matrix.entries, [&](const MatrixEntry& entry) {
        return variable.changes.contains({entry.row, entry.column});
    });
    for (const auto& [cell, entry] : variable.changes) {
        matrix.fractions.erase(cell);
        matrix.add(cell.row, cell.column, entry.first, entry.second);
    }
    variable.changes.clear();
}

void Variables::markComputed(const std::string& name, const CodeStatement& statement) {
    Variable& target = variable(name);
    if (!target.failure.empty())
        return;
    target.failure =
        atLine(statement.line, Message::tr("%1 computes or changes a matrix, and nothing is executed "
                                           "here. Print the result, and use that.")
                                   .arg(cited(statement.text)));
    target.failsInLoop = controls_ != target.controls;
    target.statement = statement;
}

void Variables::markDamaged(const std::string& name, const CodeStatement& statement,
                            const std::string& reason) {
    Variable& target = variable(name);
    target.failure = reason;
    target.statement = statement;
    // A list of words, such as a legend's, is none of our business.
    target.isDamaged = std::ranges::count_if(statement.text, isDigit) + std::ssize(name) >=
                       std::ranges::count_if(statement.text, isAsciiLetter) / 2;
}

std::optional<Array> Variables::valueOf(const std::string& name) {
    if (!isMentioned(name))
        return std::nullopt;
    Variable& known = variable(name);
    if (!known.failure.empty() || (known.controls != controls_ && holdsNumbers(known.value)))
        return std::nullopt;
    applyChanges(known);
    return known.value;
}

ParsedSystem Variables::system(const std::function<bool(std::string_view name)>& isUsed) {
    const auto isGiven = [&](auto hasName) {
        return std::ranges::any_of(
            variables_, [&](const Variable& v) { return hasName(v.name) && holdsNumbers(v.value); });
    };
    const bool hasA = isGiven(namesMatrixA);
    const bool hasB = isGiven(namesRightHandSide);
    std::vector<NamedMatrix> matrices;
    for (Variable& known : variables_) {
        applyChanges(known);
        // Beside a written b, a computed B is something else, such as the iteration matrix.
        const bool isB = known.name == "b" || (!hasB && namesRightHandSide(known.name));
        const bool isA =
            context_.wanted != Wanted::RightHandSide &&
            (known.name == "A" || (!hasA && known.name == "a" && known.value && known.value->isBlank));
        const bool isLostStart =
            !context_.wantsVector() && namesStart(known.name) && !contains(lowerCase(known.name), "time") &&
            lowerCase(known.name) != "start" && context_.choices.unusedLines() != UnusedLines::Skip;
        if (!known.failure.empty() && (isA || isB || (isLostStart && !known.failsInLoop) ||
                                       (known.isDamaged && (namesStart(known.name) || !hasA || !hasB))))
            throw InputError(known.failure);
        if (!known.value)
            continue;
        Array& value = *known.value;
        if (value.isBlank && (isA ? value.matrix.entries.empty() : isB && value.isDeclared))
            failAt(known.statement.line,
                   Message::tr("%1 makes a matrix, but its numbers are not in the text. Print "
                               "it once it is filled, and use that.")
                       .arg(cited(known.statement.text)));
        const bool isStart =
            (namesStart(known.name) || (known.name == "x" && known.source != Source::Printed)) &&
            (value.count() > 1 || value.isBlank) && !(value.isBlank && value.matrix.entries.empty());
        if (!isA && !isB && !isStart &&
            (!holdsNumbers(known.value) || known.source == Source::Copied || namesStart(known.name)))
            continue;
        if (value.count() == 0 || std::max(value.matrix.rows, value.matrix.columns) > maxUnknowns)
            failAt(known.statement.line,
                   Message::tr("the list is empty. Put the numbers between its brackets."));
        matrices.push_back({known.name, std::move(value.matrix), std::move(value.columnNames), known.source,
                            !isA && !isB && !known.name.empty() && isUsed(known.name), known.failure});
    }
    const auto failed = std::ranges::find_if(variables_, [](const Variable& known) {
        return !known.failure.empty() && known.statement.text.find_first_of("[{(<") != npos;
    });
    if (matrices.empty() && failed != variables_.end())
        throw InputError(failed->failure);
    return chooseSystem(std::move(matrices), context_);
}

} // namespace aitken

#include "core/io/reading/named_matrices.h"

#include "core/io/reading/cell_text.h"
#include "core/io/reading/file_limits.h"
#include "core/io/reading/number_spelling.h"
#include "core/io/reading/text.h"

#include <algorithm>

namespace aitken {
namespace {

using Matrices = std::vector<NamedMatrix>;

enum class SystemPart { A, B, Start };

Message foundTwice(SystemPart part) {
    if (part == SystemPart::Start)
        return Message::tr(
            "this could be the start, and so could line %1. Keep one system, and name its parts A and b.");
    return part == SystemPart::A
               ? Message::tr(
                     "this could be A, and so could line %1. Keep one system, and name its parts A and b.")
               : Message::tr(
                     "this could be b, and so could line %1. Keep one system, and name its parts A and b.");
}

/// Removes and returns the one that passes the test. Several are refused.
template <class Test>
std::optional<NamedMatrix> takeOnly(Matrices& matrices, SystemPart part, Test test) {
    const auto found = std::ranges::find_if(matrices, test);
    if (found == matrices.end())
        return std::nullopt;
    if (const auto second = std::find_if(found + 1, matrices.end(), test); second != matrices.end())
        failAt(second->matrix.line, foundTwice(part).arg(found->matrix.line));
    NamedMatrix taken = std::move(*found);
    matrices.erase(found);
    return taken;
}

/// Symbolic toolboxes print each row in brackets of its own.
void stackBareRows(Matrices& matrices) {
    const auto isBareRow = [](const NamedMatrix& named) {
        return named.name.empty() && named.matrix.rows == 1;
    };
    if (matrices.size() < 2 || matrices[0].matrix.rows != 1 ||
        !std::all_of(matrices.begin() + 1, matrices.end(), isBareRow))
        return;
    ParsedMatrix& stack = matrices.front().matrix;
    for (auto next = matrices.begin() + 1; next != matrices.end(); ++next, ++stack.rows) {
        if (next->matrix.columns != stack.columns)
            failAt(next->matrix.line,
                   Message::tr(
                       "this row has %n entr(y|ies), but the first has %1. Give every row the same number.",
                       nullptr, next->matrix.columns)
                       .arg(stack.columns));
        for (const MatrixEntry& entry : next->matrix.entries)
            stack.entries.push_back({stack.rows, entry.column, entry.value});
        for (const auto& [cell, text] : next->matrix.fractions)
            stack.fractions[{stack.rows, cell.column}] = text;
    }
    matrices.resize(1);
}

} // namespace

void MatrixText::add(std::string_view entry, int line) {
    if (sizeOf(entries_) == maxDenseUnknowns * (maxDenseUnknowns + 1))
        failAt(line,
               Message::tr(
                   "the matrix is past the limit of %n unknown(s). Save a large system as Matrix Market.",
                   nullptr, maxDenseUnknowns));
    if (!isRowOpen_)
        rowLengths_.push_back(0);
    isRowOpen_ = true;
    ++rowLengths_.back();
    entries_.push_back({entry, line});
}

ParsedMatrix MatrixText::shaped(int rows, int columns) const {
    ParsedMatrix matrix{.line = entries_.front().line, .rows = rows, .columns = columns};
    for (int k = 0; k < sizeOf(entries_); ++k) {
        const auto& [text, line] = entries_[k];
        const auto value = text.empty() ? 0.0 : parsePlainNumber(text);
        if (!value)
            failNotANumber(line, text);
        matrix.add(k / columns, k % columns, *value, text);
    }
    return matrix;
}

ParsedMatrix MatrixText::flattened() const {
    return shaped(1, sizeOf(entries_));
}

ParsedMatrix MatrixText::matrix() const {
    const int columns = rowLengths_.front();
    for (int row = 0; row < sizeOf(rowLengths_); ++row) {
        if (rowLengths_[row] == columns)
            continue;
        flattened(); // an entry that is no number is the likelier cause, and is reported first
        failAt(entries_[row * columns].line,
               Message::tr("row %1 has %n entr(y|ies), but the first has %2. Give every row the same number.",
                           nullptr, rowLengths_[row])
                   .arg(row + 1, columns));
    }
    return shaped(sizeOf(rowLengths_), columns);
}

bool namesMatrixA(std::string_view name) {
    return name == "A" || name == "a";
}

bool namesRightHandSide(std::string_view name) {
    return isOneOf(lowerCase(name), {"b", "rhs"});
}

ParsedSystem chooseSystem(Matrices matrices, Wanted wanted, Warnings& warnings,
                          std::vector<std::string>* used) {
    if (matrices.empty())
        throw InputError(
            Message::tr("No matrix of numbers is found. Write one such as A = [4 1; 1 3] and b = [5; 4]."));
    if (wanted == Wanted::System)
        stackBareRows(matrices);
    const int firstLine = matrices.front().matrix.line;
    const auto isStart = [](const NamedMatrix& m) {
        const std::string name = lowerCase(m.name);
        return isOneOf(name, {"x0", "x_0", "x₀", "x^(0)", "start"}) || contains(name, "guess");
    };
    const auto isSolution = [&](const NamedMatrix& m) {
        return isStart(m) || lowerCase(m.name).starts_with('x');
    };

    std::optional<NamedMatrix> a;
    if (wanted == Wanted::System) {
        a = takeOnly(matrices, SystemPart::A, [](const NamedMatrix& m) { return namesMatrixA(m.name); });
        if (!a)
            a = takeOnly(matrices, SystemPart::A, [](const NamedMatrix& m) { return !m.matrix.isVector(); });
        if (!a)
            failAt(firstLine,
                   Message::tr(
                       "this is a vector, and there is no matrix. Separate the rows of A by semicolons."));
    }
    auto b = takeOnly(matrices, SystemPart::B, [](const NamedMatrix& m) {
        return namesRightHandSide(m.name) && (m.name != "B" || m.matrix.isVector());
    });
    if (!b && (!a || a->matrix.columns == a->matrix.rows)) {
        b = takeOnly(matrices, SystemPart::B,
                     [&](const NamedMatrix& m) { return m.matrix.isVector() && !(a && isSolution(m)); });
        if (a && b && !b->name.empty())
            warnings.addAt(b->matrix.line,
                           Message::tr("%1 is taken as the right-hand side.").arg(cited(b->name)));
    }
    if (!a && !b)
        failAt(firstLine, Message::tr("this is a matrix, but a right-hand side is one row or one column."));

    ParsedSystem parsed;
    if (auto start = a ? takeOnly(matrices, SystemPart::Start, isStart) : std::nullopt)
        parsed.start = std::move(start->matrix);
    for (const NamedMatrix& other : matrices)
        warnings.skipped(other.matrix.line, other.name.empty() ? "[…]" : other.name + " = […]");
    for (const auto* part : {&a, &b})
        if (used && *part)
            used->push_back((*part)->name);
    parsed.a = std::move(a ? a->matrix : b->matrix);
    if (a && b)
        parsed.b = std::move(b->matrix);
    return parsed;
}

} // namespace aitken

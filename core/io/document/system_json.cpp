#include "core/io/document/parts.h"
#include "core/io/reading/text/file_limits.h"
#include "core/io/reading/text/text.h"
#include "core/problem/rules/typed_rule.h"
#include "core/problem/sheet.h"

#include <algorithm>

namespace aitken {
namespace {

/// Above this size, a matrix that is mostly zeros is written by its entries.
constexpr int alwaysDenseSize = 20;

void addMatrix(json::Object& object, const SparseMatrix& a) {
    const int n = a.size();
    const bool dense = n <= alwaysDenseSize || 2 * a.entryCount() > static_cast<long long>(n) * n;
    const std::vector<MatrixEntry> entries = a.entries();
    auto entry = entries.begin();
    json::Items rows;
    Vector line;
    for (int row = 0; row < n; ++row) {
        line.assign(dense ? n : 0, 0.0);
        for (; entry != entries.end() && entry->row == row; ++entry) {
            if (dense)
                line[entry->column] = entry->value;
            else
                line.insert(line.end(), {entry->column + 1.0, entry->value});
        }
        rows.push_back(json::numbers(line));
    }
    object.add(dense ? "a" : "sparse", json::listOnLines(rows));
}

Vector oneCellPerRow(const JsonValue& list, int count) {
    if (list.array().size() != count)
        list.expected(Message::tr("It must be a list of %n number(s), one for each row of the matrix.",
                                  nullptr, count));
    return cellsFromJson(list);
}

void addDenseRow(std::vector<MatrixEntry>& entries, const JsonValue& list, int row, int n) {
    const Vector cells = oneCellPerRow(list, n);
    for (int column = 0; column < n; ++column)
        if (cells[column] != 0)
            entries.push_back({row, column, cells[column]});
}

void addSparseRow(std::vector<MatrixEntry>& entries, const JsonValue& list, int row, int n) {
    const QJsonArray pairs = list.array();
    if (pairs.size() % 2 != 0)
        list.expected(Message::tr("It must be pairs of a column and a value."));
    const Vector cells = cellsFromJson(list);
    int previous = 0;
    for (int k = 0; k < sizeOf(cells); k += 2) {
        const int column = pairs.at(k).toInt();
        if (column <= previous || column > n)
            list.item(k).expected(Message::tr("It must be a column after the one before it, from 1 to %1."),
                                  n);
        entries.push_back({row, column - 1, cells[k + 1]});
        previous = column;
    }
}

SparseMatrix matrixFromJson(const JsonValue& rows, bool dense) {
    const qsizetype n = rows.array().size();
    if (n < 1 || n > maxUnknowns)
        rows.expected(Message::tr("It must be a list of 1 to %n row(s) (the limit).", nullptr, maxUnknowns));
    std::vector<MatrixEntry> entries;
    for (int row = 0; row < n; ++row) {
        (dense ? addDenseRow : addSparseRow)(entries, rows.item(row), row, static_cast<int>(n));
        if (sizeOf(entries) > maxEntries)
            rows.fail(Message::tr("In the document, %1 has more than the limit of %n entr(y|ies).", nullptr,
                                  maxEntries));
    }
    return SparseMatrix::fromEntries(static_cast<int>(n), entries);
}

/// A fraction in quotes stays a fraction in the sheet.
void keepFraction(std::map<Cell, std::string>& typed, Cell cell, const QJsonValue& value) {
    if (value.toString().contains(u'/'))
        typed[cell] = value.toString().toStdString();
}

} // namespace

Vector cellsFromJson(const JsonValue& list) {
    const QJsonArray array = list.array();
    Vector cells(array.size(), noValue);
    for (int k = 0; k < sizeOf(cells); ++k)
        if (const QJsonValue cell = array.at(k); !cell.isNull())
            cells[k] = cell.isDouble() ? cell.toDouble() : list.item(k).number();
    return cells;
}

std::string sheetToJson(const Problem& problem) {
    if (problem.rule)
        return json::Object().add("rule", json::text(problem.rule->text)).onLines();
    const LinearSystem& system = *problem.sheet();
    json::Items names;
    std::ranges::transform(system.names, std::back_inserter(names), json::text);
    json::Items typed;
    for (const auto& [cell, text] : problem.typed)
        typed.push_back(json::Object()
                            .add("row", std::to_string(cell.row + 1))
                            .add("column", std::to_string(cell.column + 1))
                            .add("text", json::text(text))
                            .onOneLine());

    json::Object object;
    object.addUnless("[]", "unknowns", json::listOnOneLine(names));
    addMatrix(object, system.a);
    if (problem.system())
        object.add("b", json::numbers(system.b));
    return object.addUnless(json::text(""), "constants", json::text(problem.constants))
        .addUnless("[]", "typed", json::listOnLines(typed))
        .onLines();
}

Problem sheetFromJson(const JsonValue& value, bool hasRightSide) {
    JsonReader reader(value);
    if (const auto rule = reader.optional("rule")) {
        reader.finish();
        const LinearSystem blank{SparseMatrix::fromRows({{1, 0}, {0, 1}}),
                                 Vector(2)}; // for a rule that is unfinished
        return withRule(hasRightSide ? Problem::of(blank) : Problem::of(Eigenproblem{blank}), rule->text());
    }
    const auto dense = reader.optional("a");
    const auto sparse = reader.optional("sparse");
    if (dense.has_value() == sparse.has_value())
        value.fail(Message::tr(R"(In the document, %1 must have either "a" or "sparse".)"));
    LinearSystem system{.a = matrixFromJson(dense ? *dense : *sparse, dense.has_value())};
    const int n = system.size();
    const auto b = hasRightSide ? std::optional(reader.required("b")) : std::nullopt;
    if (b)
        system.b = oneCellPerRow(*b, n);
    if (const auto names = reader.optional("unknowns"))
        for (const JsonValue& name : names->items(n))
            system.names.push_back(name.text());

    Problem problem = b ? Problem::of(std::move(system)) : Problem::of(Eigenproblem{std::move(system)});
    for (int row = 0; dense && n <= maxSheetSize && row < n; ++row) {
        const QJsonArray cells = dense->item(row).array();
        for (int column = 0; column < (b ? n + 1 : n); ++column)
            keepFraction(problem.typed, {row, column}, column < n ? cells.at(column) : b->array().at(row));
    }
    for (const JsonValue& item : reader.list("typed")) {
        JsonReader cell(item);
        const auto row = static_cast<int>(cell.required("row").integer(1, n));
        const auto column = static_cast<int>(cell.required("column").integer(1, n + 2));
        problem.typed[{row - 1, column - 1}] = cell.required("text").text();
        cell.finish();
    }
    reader.read("constants", problem.constants);
    reader.finish();
    return problem.constants.empty() ? problem : redefinedSheet(problem, problem.constants);
}

} // namespace aitken

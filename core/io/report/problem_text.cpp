#include "core/io/report/problem_text.h"

#include "core/io/report/typography.h"
#include "core/problem/plate/plate_grid.h"

#include <cmath>

namespace aitken {
namespace {

constexpr int mostEquations = 50;
constexpr int mostTerms = 8;
constexpr int mostNodes = 12; ///< a side
constexpr int shownDigits = 10;

/// A fraction stays as it was typed.
QString cellText(const Problem& problem, Cell cell, double value) {
    const auto typed = problem.typed.find(cell);
    return typed == problem.typed.end() ? displayNumber(value, shownDigits)
                                        : fromUtf8(typed->second).replace(u'-', u'−');
}

QString equationText(const Problem& problem, int row) {
    const LinearSystem& system = *problem.system();
    QString text;
    for (int column = 0, terms = 0; column < system.size(); ++column) {
        const double value = system.a.at(row, column);
        if (value == 0)
            continue;
        if (++terms > mostTerms) {
            text += " + …";
            break;
        }
        QString factor = cellText(problem, {row, column}, value);
        if (factor.startsWith(u'−') || factor.startsWith(u'+'))
            factor.remove(0, 1);
        if (terms > 1)
            text += value < 0 ? " − " : " + ";
        else if (value < 0)
            text += u'−';
        text += (std::abs(value) == 1 ? QString() : factor + u' ') + fromUtf8(system.nameOf(column));
    }
    return (text.isEmpty() ? "0" : text) + " = " + cellText(problem, {row, system.size()}, system.b[row]);
}

ProblemText systemText(const Problem& problem) {
    const int n = problem.system()->size();
    ProblemText text{fromUtf8(Message::tr("This was read as %n equation(s).", nullptr, n).arg())};
    for (int row = 0; row < std::min(n, mostEquations) && n <= maxSheetSize * mostEquations; ++row)
        text.lines += equationText(problem, row);
    if (n > mostEquations)
        text.lines += "…";
    if (problem.start.kind == StartKind::List && n <= mostTerms) {
        QStringList values;
        for (int row = 0; row < n; ++row)
            values += cellText(problem, {row, n + 1}, problem.start.values[row]);
        text.lines += fromUtf8(Message::tr("The start is (%1).").arg(values.join(", ").toStdString()));
    }
    return text;
}

ProblemText plateText(const Plate& plate) {
    ProblemText text{fromUtf8(Message::tr("This was read as a plate of %1 × %2 nodes, %3 × %4 cm.")
                                  .arg(plate.columns, plate.rows(), displayNumber(plate.width).toStdString(),
                                       displayNumber(plate.gridHeight()).toStdString()))};
    if (std::max(plate.columns, plate.rows()) > mostNodes)
        return text;
    const PlateGrid grid = discretise(plate);
    for (int row = grid.rows - 1; row >= 0; --row) {
        QStringList nodes;
        for (int node = grid.node(0, row); node < grid.node(0, row + 1); ++node) {
            const QString mark = grid.kinds[node] == NodeKind::Unknown ? "?" : "x";
            nodes +=
                grid.kinds[node] == NodeKind::Held ? displayNumber(grid.heldTemperatures[node], 5) : mark;
        }
        text.lines += nodes.join(u'\t');
    }
    return text;
}

} // namespace

ProblemText writtenOut(const Problem& problem) {
    return problem.plate() ? plateText(*problem.plate()) : systemText(problem);
}

} // namespace aitken

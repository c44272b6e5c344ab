#include "core/io/report/problem_text.h"

#include "core/io/report/classroom_sentences.h"
#include "core/io/report/typography.h"
#include "core/problem/plate/plate_grid.h"

#include <QRegularExpression>

namespace aitken {
namespace {

constexpr int mostEquations = 50;
constexpr int mostTerms = 8;
constexpr int mostNodes = 12; ///< a side
constexpr int shownDigits = 10;

/// A fraction stays as it was typed, with the sign of `value`.
QString cellText(const Problem& problem, Cell cell, double value) {
    const auto typed = problem.typed.find(cell);
    if (typed == problem.typed.end())
        return displayNumber(value, shownDigits);
    return (value < 0 ? "−" : "") + fromUtf8(typed->second).remove(QRegularExpression("(?<![eE])[-+]"));
}

QString equationText(const Problem& problem, int row) {
    const auto spelt = [&](int column, double value) {
        const QString text = cellText(problem, {row, column}, value);
        return text.contains(u'/') && column < problem.system()->size() ? u'(' + text + u')' : text;
    };
    return ClassroomSentences::equation(*problem.system(), row, spelt, mostTerms);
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

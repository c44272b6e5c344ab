#include "core/io/report/problem_text.h"

#include "core/io/report/classroom_sentences.h"
#include "core/io/report/typography.h"
#include "core/problem/formula/number_spelling.h"
#include "core/problem/plate/plate_grid.h"
#include "core/problem/typed_iteration.h"
#include "core/problem/typed_sequence.h"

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
    if (typed == problem.typed.end() || !parsePlainNumber(typed->second))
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
                                       displayNumber(plate.height).toStdString()))};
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

QString startText(const Vector& start) {
    QStringList values;
    for (const double value : start)
        values += displayNumber(value, shownDigits);
    return fromUtf8(Message::tr("The start is (%1).").arg(values.join(", ").toStdString()));
}

ProblemText iterationText(const TypedIteration& typed, const Start& start) {
    if (!typed.map)
        return {fromUtf8(typed.fault), fromUtf8(typed.text).split(u'\n')};
    const FixedPointMap& map = *typed.map;
    ProblemText text{
        fromUtf8(Message::tr("This was read as an iteration of %n unknown(s).", nullptr, map.size()).arg())};
    for (int k = 0; k < sizeOf(map.variables); ++k)
        text.lines += fromUtf8(map.variables[k]) + " = " +
                      (k < map.size() ? fromUtf8(map.rules[k].text)
                                      : displayNumber(map.constants[k - map.size()], shownDigits));
    if (start.kind == StartKind::List)
        text.lines += startText(start.values);
    return text;
}

ProblemText sequenceText(const TypedSequence& typed) {
    if (!typed.rule || typed.rule->formula)
        return {typed.rule ? fromUtf8(Message::tr("This was read as a sequence.").arg())
                           : fromUtf8(typed.fault),
                fromUtf8(typed.text).trimmed().split(u'\n')};
    const Vector& terms = typed.rule->listed;
    ProblemText text{
        fromUtf8(Message::tr("This was read as a sequence of %n term(s).", nullptr, sizeOf(terms)).arg())};
    for (int k = 0; k < std::min(sizeOf(terms), mostEquations + 1); ++k)
        text.lines += k < mostEquations ? displayNumber(terms[k], 16) : "…";
    return text;
}

ProblemText eigenproblemText(const Problem& problem) {
    const SparseMatrix& a = problem.sheet()->a;
    ProblemText text{
        fromUtf8(Message::tr("This was read as the eigenproblem of a matrix of %1 × %1.").arg(a.size()))};
    for (int row = 0; row < a.size() && a.size() <= mostNodes; ++row) {
        QStringList entries;
        for (int column = 0; column < a.size(); ++column)
            entries += cellText(problem, {row, column}, a.at(row, column));
        text.lines += entries.join(u'\t');
    }
    return text;
}

} // namespace

ProblemText writtenOut(const Problem& problem) {
    if (problem.iteration())
        return iterationText(*problem.iteration(), problem.start);
    if (problem.sequence())
        return sequenceText(*problem.sequence());
    if (problem.eigenproblem())
        return eigenproblemText(problem);
    return problem.plate() ? plateText(*problem.plate()) : systemText(problem);
}

} // namespace aitken

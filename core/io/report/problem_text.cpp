#include "core/io/report/problem_text.h"

#include "core/io/report/typography.h"
#include "core/kinds/kind.h"
#include "core/problem/formula/number_spelling.h"

#include <QRegularExpression>

namespace aitken {

ProblemText writtenOut(const Problem& problem) {
    ProblemText text = kindOf(problem).writtenOut(problem);
    if (typedTextOf(problem) == nullptr && !kindOf(problem).constants(problem).empty())
        text.lines = fromUtf8(definitionsOf(problem)).split(u'\n') + text.lines;
    return text;
}

QString cellText(const Problem& problem, Cell cell, double value) {
    const auto typed = problem.typed.find(cell);
    if (typed == problem.typed.end() || !parsePlainNumber(typed->second))
        return displayNumber(value, ProblemText::digits);
    return (value < 0 ? "−" : "") + fromUtf8(typed->second).remove(QRegularExpression("(?<![eE])[-+]"));
}

QString startLine(const Problem& problem) {
    const int size = sizeOf(problem.start.values);
    QStringList values;
    for (int row = 0; row < size; ++row)
        values += cellText(problem, {row, size + 1}, problem.start.values[row]);
    return fromUtf8(Message::tr("The start is (%1).").arg(values.join(", ").toStdString()));
}

QStringList matrixLines(const Problem& problem) {
    const SparseMatrix& a = problem.sheet()->a;
    QStringList lines;
    for (int row = 0; row < a.size() && a.size() <= ProblemText::mostCells; ++row) {
        QStringList entries;
        for (int column = 0; column < a.size(); ++column)
            entries += cellText(problem, {row, column}, a.at(row, column));
        lines += entries.join(u'\t');
    }
    return lines;
}

} // namespace aitken

#include "core/io/report/classroom_sentences.h"

#include "core/io/report/typography.h"
#include "core/methods/method.h"

#include <QRegularExpression>

namespace aitken {

QString ClassroomSentences::unknown(const std::string& name) {
    static const QRegularExpression numbered(R"(^(\p{L}+)_?([1-9][0-9]{0,7}|0)$)");
    const QString text = QString::fromStdString(name);
    const QRegularExpressionMatch match = numbered.match(text);
    return match.hasMatch() ? match.captured(1) + subscript(match.captured(2).toInt()) : text;
}

QString ClassroomSentences::equation(const LinearSystem& system, int row) {
    return equation(
        system, row, [](int, double value) { return displayNumber(value, 6); }, system.size());
}

QString ClassroomSentences::equation(const LinearSystem& system, int row,
                                     const std::function<QString(int, double)>& spelt, int mostTerms) {
    QString left;
    for (int column = 0, terms = 0; column < system.size(); ++column) {
        const double entry = system.a.at(row, column);
        if (entry == 0)
            continue;
        if (++terms > mostTerms) {
            left += " + …";
            break;
        }
        if (!left.isEmpty())
            left += entry < 0 ? " − " : " + ";
        else if (entry < 0)
            left += u'−';
        left += (std::abs(entry) == 1 ? QString() : spelt(column, std::abs(entry))) +
                unknown(system.nameOf(column));
    }
    return (left.isEmpty() ? "0" : left) + " = " + spelt(system.size(), system.b[row]);
}

QString ClassroomSentences::title(const ExerciseRecipe& recipe) {
    return recipe.isSystem() ? tr("Exercise: %1 × %1").arg(recipe.size)
                             : tr("Exercise: %1").arg(labelOf(recipe.technique));
}

QString ClassroomSentences::task(const Exercise& exercise) {
    const ExerciseRecipe& recipe = exercise.recipe;
    const QString steps = QString::number(recipe.sweepsByHand());
    const QString start = displayNumber(exercise.question.problem.start.value);
    if (recipe.technique == Technique::Newton)
        return tr("Take %1 steps of Newton's method from x = %2, and give the root to two decimals.")
            .arg(steps, start);
    if (recipe.technique == Technique::FixedPoint)
        return tr("Take %1 steps from x = %2, and give the fixed point to two decimals. Say why the steps "
                  "converge there.")
            .arg(steps, start);
    if (recipe.technique == Technique::Sor)
        return tr("Say why SOR must converge. Then make %1 sweeps from zero with ω = %2, and guess the "
                  "solution, which is in whole numbers.")
            .arg(steps, displayNumber(exercise.question.settings.omega));
    switch (recipe.behaviour) {
    case Behaviour::NeedsReordering:
        return tr("Put the equations in an order for which %2 must converge. Then make %1 sweeps "
                  "from zero, and guess the solution, which is in whole numbers.")
            .arg(steps, labelOf(recipe.technique));
    case Behaviour::NeedsAitken:
        return tr("Make %1 Gauss-Seidel sweeps from zero, with the equations in this order. Extrapolate the "
                  "last three by Aitken's formula, and guess the solution, which is in whole numbers.")
            .arg(steps);
    case Behaviour::Converges:
        break;
    }
    return tr("Say why %2 must converge. Then make %1 sweeps from zero, and guess the solution, "
              "which is in whole numbers.")
        .arg(steps, labelOf(recipe.technique));
}

QString ClassroomSentences::reason(const Exercise& exercise) {
    const Study& study = exercise.answer;
    if (exercise.recipe.technique == Technique::Newton)
        return tr("The root is simple, so each step about doubles the right digits.");
    if (exercise.recipe.technique == Technique::FixedPoint)
        return tr("There |g′| = %1, which is below 1.")
            .arg(displayNumber(makeSetup(study.problem).iteration->roughRadius(study.settings, {}), 2));
    if (exercise.recipe.technique == Technique::Sor)
        return tr("The matrix is symmetric and strictly dominant with a positive diagonal, so it is positive "
                  "definite.");
    switch (exercise.recipe.behaviour) {
    case Behaviour::NeedsReordering:
        return tr("Once reordered, the matrix is strictly diagonally dominant.");
    case Behaviour::NeedsAitken:
        return tr("The sweeps diverge through one real eigenvalue, which Aitken's formula removes.");
    case Behaviour::Converges:
        break;
    }
    return tr("The matrix is strictly diagonally dominant.");
}

QString ClassroomSentences::key(const Exercise& exercise) {
    if (!exercise.recipe.isSystem())
        return "x = " + displayNumber(exercise.solution[0], 7) + u'.';
    const LinearSystem& system = *exercise.answer.problem.system();
    QStringList values;
    for (int index = 0; index < system.size(); ++index)
        values += unknown(system.nameOf(index)) + " = " + displayNumber(exercise.solution[index]);
    if (!exercise.rowOrder)
        return values.join(", ") + u'.';
    QStringList rows;
    for (const int row : *exercise.rowOrder)
        rows += QString::number(row + 1);
    return tr("%1, with the equations in the order %2.").arg(values.join(", "), rows.join(", "));
}

QString ClassroomSentences::slip(const Mistake& mistake, const Iteration& iteration,
                                 const Settings& settings) {
    const QString own = unknown(iteration.nameOf(mistake.unknown));
    const QString culprit = mistake.culprit >= 0 ? unknown(iteration.nameOf(mistake.culprit)) : QString();
    const QString method = labelOf(settings.method);
    switch (mistake.slip) {
    case Slip::OldValues:
        return tr("You seem to have used the old values, as in Jacobi. %1 uses each new value as soon as it "
                  "is "
                  "found.")
            .arg(method);
    case Slip::NewValues:
        return tr("You seem to have used new values, as in Gauss-Seidel. Jacobi keeps the old ones for the "
                  "whole sweep.");
    case Slip::OmegaAfterSweep:
        return tr(
            "You seem to have applied ω after the sweep. Relax each unknown at once, and use its relaxed "
            "value in the next equation.");
    case Slip::OmegaLeftOut:
        return tr("You seem to have left out ω = %1.").arg(displayNumber(effectiveOmega(settings)));
    case Slip::OldShareLeftOut:
        return tr("You seem to have multiplied by ω but left out (1 − ω) times the old %1.").arg(own);
    case Slip::SignOfResult:
        return tr("The sign is wrong. Look at the sign of the coefficient of %1, by which you divide.")
            .arg(own);
    case Slip::SignOfTerm:
        return tr("The term in %1 seems to have the wrong sign. It changes sign as it crosses the equals "
                  "sign.")
            .arg(culprit);
    case Slip::SignOfAllTerms:
        return tr("The other unknowns' terms seem to have the wrong sign. They change sign as they cross the "
                  "equals sign.");
    case Slip::SignOfConstant:
        return tr("The right-hand side seems to have the wrong sign.");
    case Slip::OneOldValue:
        return tr("You seem to have used the old %1, though this sweep has already found a new one.")
            .arg(culprit);
    case Slip::TermLeftOut:
        return tr("You seem to have left out the term in %1.").arg(culprit);
    case Slip::NotDivided:
        return tr("You seem not to have divided by the coefficient of %1.").arg(own);
    case Slip::WrongWay:
        return tr(
            "You seem to have stepped the wrong way. The correction is taken away from the last value.");
    case Slip::Unexplained:
        break;
    }
    return tr("None of the usual slips gives your number. Check the arithmetic, the start and the method.");
}

} // namespace aitken

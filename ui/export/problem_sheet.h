#pragma once

#include "core/io/writing/table.h"
#include "core/scene/scene.h"

// A problem and its settings as a reader is given them, whether on paper, in LaTeX or on a web page.

namespace aitken {

inline constexpr int givenDigits = 15; ///< so that a number reads as it was typed

inline constexpr int mostListedUnknowns = 24;

/// One term of an equation. All its parts are empty where the coefficient is 0.
struct WrittenTerm {
    QString sign;        ///< "+" or "−"; a leading plus is left out
    QString number;      ///< empty for a coefficient of 1
    QString denominator; ///< if it was typed as a fraction
    QString name;        ///< of the unknown; empty on the right-hand side
    QString subscript;

    bool isEmpty() const { return number.isEmpty() && name.isEmpty(); }
};

/// A term for each unknown, and then the right-hand side.
using WrittenEquation = std::vector<WrittenTerm>;

/// Of a problem that is a system.
std::vector<WrittenEquation> equationsOf(const Problem& problem);

struct ProblemSheet {
    QString summary;
    std::vector<WrittenEquation> equations; ///< of a system that is small enough to print
    QStringList formulas;                   ///< of the other kinds of problem, as they were typed
    std::vector<Table> tables;              ///< of text: a plate's edges and shapes
    QStringList remarks;
};

/// Of a scene that has its run.
ProblemSheet problemSheetOf(const Scene& scene);
/// The problem written out, under a summary.
ProblemSheet sheetOfLines(const QString& summary, Problem problem);
/// Lines with tabs between their cells.
Table gridOf(const QStringList& lines);
/// The study's own, or else one made of its method and its kind of problem.
QString titleOf(const Scene& scene);
/// The method, the start and when the run stops.
QString settingsText(const Run& run);
/// What a residual is compared with: "10⁻¹⁰ × ‖b‖ = 1.73×10⁻⁸".
QString residualLimitText(const Run& run);

/// "Solution", "Root" and so on, unless the run has not converged.
QString answerTitle(const Run& run);
/// "x = 1,  y = 2", as far as the most that are listed.
QString answerText(const Run& run, NumberFormat format);

} // namespace aitken

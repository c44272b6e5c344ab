#pragma once

#include "core/kinds/kind.h"
#include "core/study/study.h"

namespace aitken {

class WorkedSweep;
struct Plot;
struct ProblemSheet;
struct Scene;
struct Theme;
struct Working;

/// What a kind of problem offers to the window and the exports. Its own views are listed with all the others.
struct KindView {
    Required<Label> topic; ///< over its examples
    Required<Label> hint;  ///< under the text of a kind that is typed

    Required<Label> residualTitle;  ///< on the plot of errors
    Required<Label> absenceOfError; ///< why that plot cannot show the error
    /// What the k-th eigenvalue of a step, from 0, is called. Null or empty where it is simply λ.
    Required<QString (*)(const Scene&, int k)> symbolOfRatio;
    /// Draws in the plane of two unknowns, within a box. May be null.
    Required<void (*)(const Scene&, const Segment& box, Plot&)> addToPlane;

    /// The arithmetic of one turn of a sweep.
    Required<Working (*)(const WorkedSweep&, int place, NumberFormat, const Theme&)> working;

    /// The problem, as a handout gives it. The scene has its run.
    Required<ProblemSheet (*)(const Scene&)> sheet;
    Required<Label> answerTitle;
};

inline constexpr Label absenceOfLinearSolution =
    Label::tr("The error needs the exact solution, and none is at hand: the matrix may be singular, or too "
              "large to factor.");
inline constexpr Label absenceOfSolution =
    Label::tr("The error needs the exact solution, and none could be pinned down.");

inline constexpr Label hintOfRule =
    Label::tr("Later lines overwrite earlier ones. Entries that are not given are zero, and so are ends.");

const KindView& viewOf(ProblemKind kind);

} // namespace aitken

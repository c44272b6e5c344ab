#pragma once

#include "core/analysis/elimination/reference.h"
#include "core/problem/plate/plate_grid.h"
#include "core/problem/problem.h"
#include "core/study/settings.h"

#include <cmath>

// An answer is right if its relative error is measured, or bounded, at no more than the root of the
// tolerance.

namespace aitken {

/// What a run offers to be checked.
struct Answer {
    const Vector& x;
    VectorOf<Wide> wide; ///< the same in full, of a run in 100 digits
    const Start& start;
    const Settings& settings;
    int sweep = 0;
    bool isWorthAReference = false; ///< whatever that costs
    bool isOfTheDrawing = true;     ///< or else a plate is only held to its grid's equations
    bool hasMetTolerance = false;

    /// Of the residual. A rule on the change has a tolerance of another kind, and gets the usual one.
    double tolerance() const {
        return settings.stopRule == StopRule::Residual ? settings.tolerance : Settings().tolerance;
    }
    double allowedError() const { return std::sqrt(tolerance()); }
};

/// Why an answer is not shown to be right.
enum class Doubt {
    None,
    Inaccurate,
    BadlyScaled, ///< there is no reference, and the residual is small only in the largest equations
    Singular,
    Rounding,     ///< it spoils the answer, or whatever the answer could be measured against
    NoFixedPoint, ///< none was found near it
    NoLimit,      ///< the terms do not settle, so the value is an antilimit
    Unconfirmed,  ///< the limit or the eigenvalue could not be found by other means
    NotDominant,  ///< it is another eigenvalue than the one that the method favours
    CoarseGrid    ///< a grid that resolves the drawing gives other numbers
};

/// How good an answer is.
struct Accuracy {
    Doubt doubt = Doubt::None;
    bool isHopeless = false; ///< no further sweep can remove the doubt
    bool singular = false;   ///< the problem is known to have no unique solution, to working precision
    double error = noValue; ///< ‖x − x*‖; NaN if there is no reference, and then the digits say nothing
    /// Of the largest unknown, or in the run's norm if that is more. Where x* = 0 it is relative to the
    /// start.
    double relativeError = noValue;
    bool solutionIsZero = false;
    int digits = 0;                   ///< that are right in the largest unknown
    int digitsOfAll = 0;              ///< that are right in every unknown
    double evenResidual = noValue;    ///< with every equation scaled alike, where that stood in for the error
    double eigenvalueError = noValue; ///< relative
    std::optional<UnresolvedShape>
        resolvingGrid;         ///< of a plate on which its numbers change by more than a tenth
    bool stoppedEarly = false; ///< a rule on the change was met far from the solution
};

/// A solution to about 100 digits.
struct WideReference {
    VectorOf<Wide> x;
    double doubt = 0; ///< as a `Reference`'s
};

/// Against a reference that is not empty, and in 100 digits against `wide`, if there is one. An error from a
/// solution of zero is taken relative to `sizeForZero`.
Accuracy compared(const Answer& answer, const Reference& reference, const WideReference* wide,
                  double sizeForZero);

/// What an error from a limit of zero is relative to, where formulas begin with numbers of this size. They
/// have no units, so large first terms must not excuse a large error.
inline double yardstickForZero(double firstSize) {
    return 0.1 * (firstSize > 0 ? std::min(firstSize, 1.0) : 1);
}

/// That a number with this relative error has right.
int rightDigits(double relativeError);

} // namespace aitken

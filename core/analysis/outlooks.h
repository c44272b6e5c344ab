#pragma once

#include "core/base/vector.h"

#include <complex>

// What is found beforehand of the kinds of problem that are not A x = b.

namespace aitken {

/// How a sweep acts near one fixed point. Further off it may do anything.
struct FixedPointOutlook {
    enum class Kind { NotFound, NoDerivative, Superlinear, Attracts, Neutral, Repels };
    Kind kind = Kind::NotFound;
    Vector fixedPoint;
    double slope = noValue; ///< g′ there, if there is one unknown
    bool isMissed = false;  ///< it attracts, but not the sweeps from this start
};

/// What the first terms of a sequence suggest. No finite number of them proves it.
struct SequenceOutlook {
    enum class Kind {
        TooShort,
        Irregular,
        Superlinear,
        Linear,
        Alternating,
        Logarithmic,
        Doubtful, ///< the differences shrink, but perhaps too slowly to have a sum
        Unsettled ///< the terms show no sign of settling
    };
    Kind kind = Kind::TooShort;
    int terms = 0;          ///< that were looked at
    double ratio = noValue; ///< of the last two differences
    double power = noValue; ///< the differences of a logarithmic one shrink like 1/nᵖ
};

/// Which eigenvalues of A the power method or inverse iteration favours.
struct EigenOutlook {
    enum class Kind { Unknown, Dominant, Repeated, Tied };
    Kind kind = Kind::Unknown;
    std::complex<double> first;
    std::complex<double> second; ///< the next that differs from it; the same if there is none
};

} // namespace aitken

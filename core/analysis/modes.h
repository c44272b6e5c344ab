#pragma once

#include "core/analysis/spectrum.h"

namespace aitken {

/// An eigenvector of M, with the means to measure any error along it. A complex pair is one mode.
struct ErrorMode {
    Complex eigenvalue;
    ComplexVector shape;    ///< v, of unit length
    ComplexVector dual;     ///< the left eigenvector l with lᵀv = 1, which is blind to every other mode
    double sensitivity = 1; ///< ‖l‖: by how much it can magnify a rounding error

    /// The length of the error's part along v. A sweep multiplies it by |λ|.
    double sizeIn(const Vector& error) const;
    /// The real part of v, scaled so that its largest entry is 1.
    Vector realShape() const;
};

struct ErrorModes {
    /// Why there are no more.
    enum class Limit {
        None,
        TooFewEigenvectors, ///< for the next eigenvalue, or they are too nearly parallel to tell apart
        TooLarge,
        NotFound
    };
    std::vector<ErrorMode> modes; ///< largest eigenvalue first, and none for the eigenvalue 0
    Limit limit = Limit::None;
};

inline constexpr int maxModeCount = 4;
inline constexpr int maxModeSize = 70'000; ///< unknowns

/// For a stationary method. Where an eigenvalue has several eigenvectors, its mode is the combination of them
/// that the first error holds. Of a large problem, modes that this error lacks may be passed over.
ErrorModes findModes(const Analysis& analysis, const Settings& settings, const Vector& firstError,
                     const Cancellation& cancellation);

} // namespace aitken

#pragma once

#include "core/base/vector.h"
#include "core/kernels/blocks.h"

// The tuned loops behind vector_algebra.h. A sum of squares may overflow, or lose its terms to underflow:
// callers check it with isSafeSumOfSquares.

namespace aitken::kernels {

double sumOfSquares(const Vector& x);

/// ‖x − y‖².
double squaredDistance(const Vector& x, const Vector& y);

double dot(const Vector& x, const Vector& y);

/// result ← y + factor · x. The result may be either of the two.
void addScaled(const Vector& y, double factor, const Vector& x, Vector& result);

// The same for some rows only.
double dotOf(Range rows, const Vector& x, const Vector& y);
void addScaledOf(Range rows, const Vector& y, double factor, const Vector& x, Vector& result);

void divide(Vector& x, double divisor);

} // namespace aitken::kernels

#pragma once

#include "core/problem/matrix/linear_system.h"

#include <functional>

// What the solvers are compared with. Both libraries run as Debian builds them: one process, one thread.

namespace aitken::bench {

/// Each call sweeps x in place with PETSc's MatSOR. The system and x must outlive the function.
std::function<void()> petscSor(const LinearSystem& system, double omega, Vector& x);

struct RivalSolution {
    Vector x;
    int steps = 0;
    double seconds = 0; ///< of set-up and solve, without assembly
};

/// hypre's conjugate gradients from zero to a relative residual, with one default BoomerAMG cycle a step.
RivalSolution solveByBoomerAmg(const LinearSystem& system, double tolerance);

} // namespace aitken::bench

#pragma once

#include "core/problem/matrix/linear_system.h"

#include <functional>

// What the solvers are compared with. PETSc runs as Debian builds it: one process, one thread.

namespace aitken::bench {

/// Each call sweeps x in place with PETSc's MatSOR. The system and x must outlive the function.
std::function<void()> petscSor(const LinearSystem& system, double omega, Vector& x);

} // namespace aitken::bench

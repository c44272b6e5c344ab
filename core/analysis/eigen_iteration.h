#pragma once

#include "core/analysis/iteration.h"
#include "core/problem/problem.h"

namespace aitken {

/// Beyond so many unknowns, the eigenvalues are not found by other means.
inline constexpr int maxDiagnosedEigenproblem = 400;

/// It is measured against the eigenvector that is nearest to `near`, or against none if that is empty.
std::shared_ptr<const Iteration> makeEigenIteration(std::shared_ptr<const Eigenproblem> problem,
                                                    Vector near = {});

} // namespace aitken

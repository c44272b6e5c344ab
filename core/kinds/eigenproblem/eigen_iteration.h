#pragma once

#include "core/analysis/iteration.h"
#include "core/kinds/eigenproblem/favoured_eigenvalues.h"
#include "core/kinds/eigenproblem/power_step.h"
#include "core/problem/problem.h"

namespace aitken {

/// Which eigenvalues of A the power method or inverse iteration favours.
struct EigenOutlook {
    enum class Kind { Unknown, Dominant, Repeated, Tied };
    Kind kind = Kind::Unknown;
    std::complex<double> first;
    std::complex<double> second; ///< the next that differs from it; the same if there is none
};

/// Whether ones are sure to have a part along the eigenvector that the method favours. By Perron and
/// Frobenius, they have if A − sI has no negative entry, or for inverse iteration its inverse, as that of a
/// diagonally dominant M-matrix has.
bool favoursOnes(const SparseMatrix& a, const Settings& settings);

/// Its errors are plotted from the eigenvector that is nearest to `near`, or from none if that is empty.
std::shared_ptr<const Iteration> makeEigenIteration(std::shared_ptr<const Eigenproblem> problem,
                                                    Vector near = {});

/// Of an iteration that was made so, which must outlive it.
PowerStep<double> powerStepOf(const Iteration& iteration, const Settings& settings);

} // namespace aitken

#pragma once

#include "core/analysis/eigenvalues/eigensolvers.h"
#include "core/base/lazy.h"
#include "core/kinds/eigenproblem/power_step.h"
#include "core/problem/matrix/sparse_matrix.h"
#include "core/study/settings.h"

namespace aitken {

/// Beyond so many unknowns, only the leading eigenvalues are looked for.
inline constexpr int maxDiagnosedEigenproblem = 400;

/// A matrix's eigenvalues, found by other means than the power method. Any thread may ask.
class FavouredEigenvalues {
public:
    struct Ranking {
        /// The one that the settings favour comes first, and its copies are all equal. Empty if none were
        /// found.
        std::vector<Complex> values;
        double doubt = 0; ///< bounds the error of the first
    };

    /// The matrix must outlive it.
    explicit FavouredEigenvalues(const ShiftedMatrix& a) : shifted_(a), a_(a.matrix()) {}

    const Ranking& under(const Settings& settings, const Cancellation& cancellation) const;

private:
    const std::vector<Complex>& all(const Cancellation& cancellation) const;
    std::vector<Complex> leading(const Settings& settings, const Cancellation& cancellation) const;
    void mergeCopiesOfFirst(Ranking& ranking, const Cancellation& cancellation) const;

    const ShiftedMatrix& shifted_;
    const SparseMatrix& a_;
    Lazy<std::vector<Complex>> all_;
    Lazy<std::vector<Complex>> perturbed_;
    LazyMap<std::pair<MethodKind, double>, Ranking> rankings_;
};

} // namespace aitken

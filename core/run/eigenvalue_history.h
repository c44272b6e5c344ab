#pragma once

#include "core/run/run.h"

namespace aitken {

/// What a run of an eigenproblem made of the eigenvalue.
struct EigenvalueHistory {
    std::vector<Vector> orders; ///< by order and then by sweep; NaN until there is an estimate

    double at(int sweep, int order) const {
        return sweep < sizeOf(orders[order]) ? orders[order][sweep] : noValue;
    }
};

/// Order 0 comes from each step's μ. Aitken and Shanks, when they watch, climb a ladder of their own on
/// those. Any other estimate of x gives the eigenvalue that fits its largest entry. The run must have kept
/// its checkpoints. Null for any other kind of problem.
std::shared_ptr<const EigenvalueHistory> followEigenvalue(const Run& run, const Cancellation& cancellation);

/// That of the run's answer.
double eigenvalueOf(const Run& run, const EigenvalueHistory& history);

} // namespace aitken

#pragma once

#include "core/analysis/reordering.h"
#include "core/run/run.h"
#include "core/study/study.h"

namespace aitken {

enum class RemedyKind { Reorder, ChangeOmega, ChangeMethod, Extrapolate, SolveAnyway };

struct Remedy {
    RemedyKind kind = RemedyKind::SolveAnyway;
    Settings settings;
    std::optional<RowOrder> rowOrder;
    std::optional<int> sweeps; ///< that it was seen to converge in
};

Study applied(Study study, const Remedy& remedy);

/// Those that were tried and converged, for a run that does not. "Solve it anyway" comes last.
std::vector<Remedy> findRemedies(const Setup& setup, const Settings& settings,
                                 const Cancellation& cancellation);

/// Reorders the equations if that helps, and accelerates the sweep by GMRES with as long a memory as fits
/// in 256 MB. A large plate gets multigrid. Only the stopping rule and the precision of `base` are kept.
Remedy chooseAutomatically(const Setup& setup, const Settings& base, const Cancellation& cancellation);

} // namespace aitken

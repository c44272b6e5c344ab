#pragma once

#include "core/analysis/reordering.h"
#include "core/run/run.h"
#include "core/study/study.h"

namespace aitken {

/// Beyond so many unknowns, extrapolations and the automatic choice are not tried out one against another.
inline constexpr int maxTrialSize = 300;

enum class RemedyKind {
    Reorder,
    ChangeOmega,
    ChangeMethod,
    Extrapolate,
    ChangeAccelerator,
    UseAccelerator, ///< where there was none that helped
    ChangeShift,
    ChangeStride,
    ChangePrecision,
    ChangeStart,
    ChangeGrid,
    ChangeKind,
    SolveAnyway
};

struct Remedy {
    RemedyKind kind = RemedyKind::SolveAnyway;
    Settings settings;
    std::optional<RowOrder> rowOrder;
    std::optional<int> sweeps; ///< that a run with exactly these settings was seen to converge in
    std::optional<Start> start;
    std::optional<UnresolvedShape> nodes; ///< that a plate is to have, and the shape that needs them
    std::optional<Problem> problem;       ///< of another kind
};

Study applied(Study study, const Remedy& remedy);

/// How long the trials may take: a few seconds in all, or as long as it suits a window's background.
enum class Patience { Brief, Long };

/// Those that were tried and gave an accurate answer, and in less work than the settings themselves if they
/// give one too. "Solve it anyway" comes last.
std::vector<Remedy> findRemedies(const Setup& setup, const Settings& settings, Patience patience,
                                 const Cancellation& cancellation);

/// The same, of a system or a plate.
std::vector<Remedy> linearRemedies(const Setup& setup, const Settings& settings, Patience patience,
                                   const Cancellation& cancellation);

/// For a plate whose grid is too coarse: the one that resolves it, with the same settings if they solve that
/// soon, and otherwise with multigrid.
std::vector<Remedy> tryFinerGrid(const Study& study, UnresolvedShape nodes, const Cancellation& cancellation);

/// The same settings in the next precision, if there is one.
std::vector<Remedy> moreDigits(Settings settings);

/// For a run that converges although its extrapolation is hampered: a stride, and the best other
/// accelerator, each if it is faster.
std::vector<Remedy> findBetterAccelerator(const Run& run, const Cancellation& cancellation);

/// Reorders the equations if that helps, and accelerates the sweep by GMRES with as long a memory as fits
/// in 256 MB. A large plate gets multigrid. Only the stopping rule and the precision of `base` are kept.
Remedy chooseAutomatically(const Setup& setup, const Settings& base, const Cancellation& cancellation);

} // namespace aitken

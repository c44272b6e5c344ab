#pragma once

#include "core/analysis/best_omega.h"
#include "core/analysis/diagnosis.h"
#include "core/run/accuracy.h"
#include "core/run/remedies.h"
#include "core/run/scan.h"
#include "core/scene/needs.h"
#include "core/scene/view_options.h"

namespace aitken {

struct FlowDoubts;
struct ModeHistory;
struct Picture;
struct Refinement;

/// What a run made of a number that is none of its unknowns, such as an eigenvalue.
struct Estimates {
    std::vector<Vector> orders; ///< by order and then by sweep; NaN until there is an estimate

    double at(int sweep, int order) const {
        return sweep < sizeOf(orders[order]) ? orders[order][sweep] : noValue;
    }
};

struct PinResult {
    PinnedRun pin;
    std::shared_ptr<const Run> run; ///< null until it has been run, or if it cannot be
    std::string fault;
};

/// What comes of a study's own run. Each part is null or empty until it is known.
struct Results {
    Study study;                              ///< the one that was computed
    std::string fault;                        ///< why there is no run
    std::optional<std::string> faultyFormula; ///< if the fault lies in one
    std::shared_ptr<const PlateGrid> grid;    ///< also of a plate that cannot be solved
    Setup setup;
    std::shared_ptr<const Run> run;
    std::shared_ptr<const Run> endedRun; ///< the same as it ended, if it has been taken further
    std::optional<Accuracy> accuracy;    ///< once the run has ended
    std::optional<double>
        gridError; ///< in the run's norm, if that measures errors and the plate has an exact solution
    std::shared_ptr<const Estimates> estimates; ///< once the run has ended, if its kind follows any
    std::shared_ptr<const Diagnosis> diagnosis;
    Runs lowerOrders; ///< the plain run, and one for each order below the run's own
    std::vector<Remedy> remedies;

    /// What the verdict speaks of. There must be a run.
    const Run& judgedRun() const { return endedRun ? *endedRun : *run; }
};

inline double omegaUnitOf(const Results& results) {
    return omegaUnit(results.setup.iteration ? results.setup.iteration->linear() : nullptr,
                     results.study.settings);
}

/// A part of the scene that is computed apart from the run, and can fail without it.
enum class SideResult {
    Explanations,
    Diagnosis,
    BestOmega,
    Scan,
    ConstantScan,
    Picture,
    Modes,
    Refinement,
    FlowDoubts,
    Continuation
};
/// The cause of each failure.
using Failures = std::map<SideResult, std::string>;

/// All that a view may look at. Its large parts are shared and immutable.
struct Scene : Results {
    std::optional<BestOmega> bestOmega;
    std::shared_ptr<const Scan> scan; ///< of ω
    std::shared_ptr<const Scan> constantScan;
    std::shared_ptr<const ModeHistory> modes;
    std::shared_ptr<const Refinement> refinement;
    std::shared_ptr<const FlowDoubts> flowDoubts;
    std::vector<PinResult> pins;
    std::shared_ptr<const Picture> picture;
    Failures failures;
    ViewOptions options;
    int sweep = 0; ///< the one shown
};

} // namespace aitken

#pragma once

#include "core/scene/scene.h"

// The steps from a study to a scene. The window takes them on worker threads, and an export in a row.

namespace aitken {

inline constexpr int maxFullyTabled = 24; ///< unknowns

/// Builds the equations, unless `earlier` has the same ones. What is wrong with them becomes the fault.
Results beginResults(const Study& study, const Results& earlier, const Cancellation& cancellation = {});

/// The unknown whose extrapolations the table shows.
int leadingUnknown(const Results& results, const ViewOptions& options);
/// The unknowns that the table lists, which include that one.
std::vector<int> tabledUnknowns(const Results& results, const ViewOptions& options);
/// The unknown at the node nearest to a probe; −1 if that node is held or outside the plate.
int probedUnknown(const PlateGrid& grid, Point probe);

/// Whether the heat map is asked for the shape of a mode, and there can be one.
bool showsMode(const Study& study, const ViewOptions& options);

/// Whether a picture is wanted of a problem that is no plate.
bool showsLine(const Results& results, const Needs& needs);

RunOptions runOptions(const Results& results, const ViewOptions& options, const Needs& needs);

/// Any of these may stop short of the settings' own limit on sweeps, so that it costs a second at most, or
/// for the plain one about as long as the run. `whileSlow` is called during any that takes over a
/// millisecond.
Runs runLowerOrders(const Run& run, const Cancellation& cancellation,
                    const std::function<void(const Run&)>& whileSlow = {});

/// For `Results::gridError`.
std::optional<double> gridErrorNorm(const Results& results, const RunOptions& run,
                                    const Cancellation& cancellation);

/// For `Results::estimates`.
std::shared_ptr<const Estimates> followEstimates(const Run& run, const Cancellation& cancellation);

PinResult runPin(const Setup& present, const PinnedRun& pin, const Cancellation& cancellation);

/// Absent where no method with an ω can run.
std::optional<BestOmega> bestOmegaFor(const Iteration& iteration, const Settings& settings,
                                      const Cancellation& cancellation);

/// The whole scene at the run's last sweep. Throws InputError.
Scene computeScene(const Study& study, const ViewOptions& options, Needs needs,
                   const std::function<void(const Run&)>& onProgress = {},
                   const Cancellation& cancellation = {}, const Results& earlier = {});

} // namespace aitken

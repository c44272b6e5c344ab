#pragma once

#include "core/run/parameter.h"
#include "core/run/run.h"

namespace aitken {

inline constexpr int maxScannedValues = 1000;

/// ρ, and the sweeps to converge, against a parameter. For ω these are the paper's Figure 4 and Table 5.
struct Scan {
    struct Column {
        double value = 1;
        double radius = noValue;
        Vector sweeps; ///< for each variant; NaN where it did not converge
    };

    Parameter parameter;
    std::vector<Settings> variants; ///< the plain run first, as `lowerOrders` gives them
    std::vector<Column> columns;    ///< by ascending value
    /// Where the plain run converges. An end that lies beyond the scan is infinite.
    std::vector<Interval> converging;
    bool radiusIsEstimate = false;
    bool complete = false;

    /// The column in which a variant needs the fewest sweeps; the middle one of several.
    std::optional<int> fastest(int variant) const;
    /// The p in sweeps ≈ C nᵖ, fitted to the upper half of the sizes that converged. NaN if those are too
    /// few.
    double slope(int variant) const;
};

/// The settings that a scan of ω depends on, so that changing ω does not start it afresh.
Settings scannedSettings(Settings settings);

/// Goes from coarse to fine, on all cores, and reports each value from the thread that has done it. With a
/// `count`, the values are evenly spaced. `setup` is the study's own. Throws InputError if the method cannot
/// run at any ω.
Scan scanOver(const Parameter& parameter, std::optional<int> count, const Study& study, const Setup& setup,
              const std::function<void(const Scan&)>& onProgress, const Cancellation& cancellation);

} // namespace aitken

#pragma once

#include "core/run/run.h"

namespace aitken {

/// Sweeps to converge against ω: the paper's Figure 4 and Table 5.
struct OmegaScan {
    struct Column {
        double omega = 1;
        double radius = noValue;
        Vector sweeps; ///< for each variant; NaN where it did not converge
    };

    std::vector<Settings> variants; ///< the plain run first, as `lowerOrders` gives them
    std::vector<Column> columns;    ///< by ascending ω
    bool radiusIsEstimate = false;
    bool complete = false;

    /// The column in which a variant needs the fewest sweeps; the middle one of several.
    std::optional<int> fastest(int variant) const;
};

/// The settings that a scan depends on, so that changing ω does not start it afresh.
Settings scannedSettings(Settings settings);

/// Goes from coarse to fine, and reports each ω as it is done. Throws InputError if the method cannot run.
OmegaScan scanOmega(const Setup& setup, const Settings& settings,
                    const std::function<void(const OmegaScan&)>& onProgress,
                    const Cancellation& cancellation);

} // namespace aitken

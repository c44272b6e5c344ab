#include "core/run/omega_scan.h"

#include "core/analysis/best_omega.h"
#include "core/base/input_error.h"
#include "core/run/comparison.h"
#include "core/run/preparation.h"

#include <algorithm>

namespace aitken {
namespace {

double sweepsToConverge(const Setup& setup, const Settings& settings, const Cancellation& cancellation) {
    try {
        const Run run = solve(setup, settings, {.keep = Keep::Nothing}, cancellation);
        return run.converged() ? run.sweeps() : noValue;
    } catch (const InputError&) { // the accelerator cannot be set up at this ω
        return noValue;
    }
}

} // namespace

std::optional<int> OmegaScan::fastest(int variant) const {
    std::vector<int> best;
    double fewest = HUGE_VAL;
    for (int index = 0; index < sizeOf(columns); ++index) {
        const double sweeps = columns[index].sweeps[variant];
        if (sweeps < fewest) {
            fewest = sweeps;
            best.clear();
        }
        if (sweeps == fewest)
            best.push_back(index);
    }
    return best.empty() ? std::nullopt : std::optional(best[best.size() / 2]);
}

Settings scannedSettings(Settings settings) {
    settings.exactSweeps.reset();
    return withOmega(settings, 1);
}

OmegaScan scanOmega(const Setup& setup, const Settings& settings,
                    const std::function<void(const OmegaScan&)>& onProgress,
                    const Cancellation& cancellation) {
    const Analysis& analysis = setup.analysis();
    Settings scanned = scannedSettings(settings);
    checkRequirements(analysis, scanned, cancellation);
    OmegaScan scan{.variants = lowerOrders(scanned),
                   .radiusIsEstimate = !hasExactRadius(analysis, scanned, cancellation)};

    const auto visit = [&](int hundredths) {
        scanned.omega = hundredths / 100.0;
        const auto place =
            std::ranges::lower_bound(scan.columns, scanned.omega, {}, &OmegaScan::Column::omega);
        if (!omegaRange.contains(scanned.omega) ||
            (place != scan.columns.end() && place->omega == scanned.omega))
            return;
        OmegaScan::Column column{scanned.omega, findRadius(analysis, scanned, cancellation)};
        for (const Settings& variant : lowerOrders(scanned))
            column.sweeps.push_back(sweepsToConverge(setup, variant, cancellation));
        scan.columns.insert(place, std::move(column));
        if (onProgress)
            onProgress(scan);
    };
    for (const int step : {20, 10, 5})
        for (int hundredths = 200 - step; hundredths > 0; hundredths -= step)
            visit(hundredths);
    for (int variant = 0; variant < sizeOf(scan.variants); ++variant) {
        const auto best = scan.fastest(variant);
        const int centre = best ? static_cast<int>(std::lround(100 * scan.columns[*best].omega)) : 100;
        for (int offset = -6; best && offset <= 6; ++offset)
            visit(centre + offset);
    }
    scan.complete = true;
    return scan;
}

} // namespace aitken

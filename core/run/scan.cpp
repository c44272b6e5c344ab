#include "core/run/scan.h"

#include "core/analysis/best_omega.h"
#include "core/base/input_error.h"
#include "core/base/side_by_side.h"
#include "core/run/comparison.h"
#include "core/run/preparation.h"

#include <algorithm>
#include <mutex>
#include <set>

namespace aitken {
namespace {

double sweepsToConverge(const Setup& setup, const Settings& settings, double radius,
                        const Cancellation& cancellation) {
    try {
        const Run run =
            solve(setup, settings, {.keep = Keep::Nothing, .spectralRadius = radius}, cancellation);
        return run.converged() ? run.sweeps() : noValue;
    } catch (const InputError&) { // the accelerator cannot be set up at this value
        return noValue;
    }
}

/// In the order to visit them: small sizes first, since they are quick, and other values from coarse to fine.
Vector valuesToScan(const Parameter& parameter, std::optional<int> count) {
    constexpr int sizes = 16;
    Vector values;
    if (parameter.isOmega()) {
        values = {195 * parameter.unit / 100, 190 * parameter.unit / 100}; // where a large plate is quickest
        for (const int step : {20, 10, 5})
            for (int hundredths = 200 - step; hundredths > 0; hundredths -= step)
                if (omegaRange.contains(hundredths / 100.0))
                    values.push_back(hundredths * parameter.unit / 100);
    } else if (const auto [lower, upper] = parameter.range; parameter.isSize && !count && lower >= 1) {
        for (int place = 0; place < sizes; ++place)
            values.push_back(std::round(lower * std::pow(upper / lower, place / (sizes - 1.0))));
    } else {
        const Vector even = parameter.evenValues(count.value_or(41));
        for (const int step : {parameter.isSize ? 1 : 4, 1})
            for (int place = 0; place < sizeOf(even); place += step)
                values.push_back(even[place]);
    }
    return values;
}

/// By ρ where there is one, since near an end the run is too slow to tell.
bool convergesAt(const Scan::Column& column) {
    return std::isnan(column.radius) ? !std::isnan(column.sweeps[0]) : column.radius < 1 - 1e-13;
}

struct Scanner {
    Study study;
    const Setup& own;
    const Cancellation& cancellation;
    Scan scan;
    std::atomic_bool radiusIsEstimate = false;

    Scan::Column columnAt(double value, bool countsSweeps) {
        Scan::Column column{.value = value, .sweeps = Vector(scan.variants.size(), noValue)};
        try {
            const Study changed = withValue(study, scan.parameter, value);
            const Settings& settings = changed.settings;
            const Setup setup =
                scan.parameter.isOmega() ? own : makeSetup(changed.problem, settings, cancellation);
            const Analysis* analysis = setup.iteration->linear();
            double trustedRadius = noValue;
            if (analysis == nullptr || (infoOf(settings.method).isStationary() &&
                                        !findUnmetRequirement(*analysis, settings, cancellation))) {
                column.radius = setup.iteration->roughRadius(settings, cancellation);
                if (analysis != nullptr && !hasExactRadius(*analysis, settings, cancellation))
                    radiusIsEstimate = true;
                // An estimate can be far too large for a matrix that is far from normal, which a plate's is
                // not.
                if (analysis != nullptr &&
                    (analysis->model().grid || hasExactRadius(*analysis, settings, cancellation)))
                    trustedRadius = column.radius;
            }
            const std::vector<Settings> variants = lowerOrders(settings);
            for (int variant = 0;
                 variant < sizeOf(variants) && (countsSweeps || (variant == 0 && std::isnan(column.radius)));
                 ++variant)
                column.sweeps[variant] = sweepsToConverge(
                    setup, variants[variant],
                    variants[variant].acceleration == Acceleration::None ? trustedRadius : noValue,
                    cancellation);
        } catch (const InputError&) { // NOLINT(bugprone-empty-catch): the problem is undefined at this value
        }
        return column;
    }

    /// Bisects between a value that converges and one that does not.
    double endBetween(double inside, double outside) {
        const Parameter& parameter = scan.parameter;
        const double grain =
            parameter.isSize ? 1 : std::pow(10, std::round(std::log10(parameter.range.length())) - 5);
        for (int step = 0; step < 40 && std::abs(outside - inside) > (parameter.isSize ? 1 : grain / 4);
             ++step) {
            const double middle =
                parameter.isSize ? std::round((inside + outside) / 2) : (inside + outside) / 2;
            (convergesAt(columnAt(middle, false)) ? inside : outside) = middle;
        }
        return std::round(inside / grain) * grain + 0.0;
    }

    std::vector<Interval> convergingRanges() {
        std::vector<Interval> ranges;
        const std::vector<Scan::Column>& columns = scan.columns;
        for (int place = 0; place < sizeOf(columns); ++place) {
            if (!convergesAt(columns[place]))
                continue;
            if (place == 0 || !convergesAt(columns[place - 1]))
                ranges.push_back(
                    {place == 0 ? -HUGE_VAL : endBetween(columns[place].value, columns[place - 1].value),
                     HUGE_VAL});
            if (place + 1 < sizeOf(columns) && !convergesAt(columns[place + 1]))
                ranges.back().upper = endBetween(columns[place].value, columns[place + 1].value);
        }
        return ranges;
    }
};

} // namespace

std::optional<int> Scan::fastest(int variant) const {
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

double Scan::slope(int variant) const {
    std::vector<Point> logs;
    for (const Column& column : columns)
        if (column.value > 0 && column.sweeps[variant] > 0)
            logs.push_back({std::log(column.value), std::log(column.sweeps[variant])});
    if (logs.size() < 2)
        return noValue;
    logs.erase(logs.begin(), logs.begin() + (sizeOf(logs) - 1) / 2);
    double mean = 0;
    for (const Point& point : logs)
        mean += point.x / sizeOf(logs);
    double rise = 0;
    double spread = 0;
    for (const Point& point : logs) {
        rise += (point.x - mean) * point.y;
        spread += (point.x - mean) * (point.x - mean);
    }
    return rise / spread;
}

Scan scanOver(const Parameter& parameter, std::optional<int> count, const Study& study, const Setup& setup,
              const std::function<void(const Scan&)>& onProgress, const Cancellation& cancellation) {
    Scanner scanner{.study = {.problem = study.problem, .settings = study.settings},
                    .own = setup,
                    .cancellation = cancellation};
    Settings& settings = scanner.study.settings;
    settings.exactSweeps.reset();
    if (parameter.isOmega())
        checkRequirements(setup.analysis(), settings = scannedSettings(settings), cancellation);
    const double unit = omegaUnit(setup.iteration ? setup.iteration->linear() : nullptr, settings);
    Scan& scan = scanner.scan = {.parameter = parameter.inUnitsOf(unit), .variants = lowerOrders(settings)};

    std::set<double> visited;
    std::mutex mutex;
    const auto visit = [&](Vector values) {
        std::erase_if(values, [&](double value) { return !visited.insert(value).second; });
        shareFallibleJobs(sizeOf(values), [&](int index) {
            const Scan::Column column = scanner.columnAt(values[index], true);
            const std::scoped_lock lock(mutex);
            scan.columns.insert(
                std::ranges::lower_bound(scan.columns, column.value, {}, &Scan::Column::value), column);
            scan.radiusIsEstimate = scanner.radiusIsEstimate;
            if (onProgress)
                onProgress(scan);
        });
    };
    visit(valuesToScan(scan.parameter, count));
    // The least count lies in a narrow valley.
    for (int variant = 0; parameter.isOmega() && variant < sizeOf(scan.variants); ++variant) {
        const auto best = scan.fastest(variant);
        const int centre = best ? static_cast<int>(std::lround(100 * scan.columns[*best].value / unit)) : 100;
        Vector near;
        for (int offset = -6; best && offset <= 6; ++offset)
            if (omegaRange.contains((centre + offset) / 100.0))
                near.push_back((centre + offset) * unit / 100);
        visit(near);
    }
    if (!scan.radiusIsEstimate)
        scan.converging = scanner.convergingRanges();
    scan.complete = true;
    return scan;
}

} // namespace aitken

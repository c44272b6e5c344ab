#include "core/io/document/parts.h"

#include <array>

namespace aitken {

json::Object settingsToJson(const Settings& settings) {
    // Defaults are written too: a saved run must not change if a later version changes them.
    json::Object object;
    object.add("method", json::choice(settings.method))
        .add("omega", json::number(settings.omega))
        .add("ordering", json::choice(settings.ordering))
        .add("acceleration", json::choice(settings.acceleration))
        .add("order", std::to_string(settings.order))
        .add("ratio", json::choice(settings.ratio))
        .add("feedback", json::choice(settings.feedback))
        .add("skip", std::to_string(settings.skip));
    if (const auto& bounds = settings.chebyshevBounds)
        object.add("chebyshevBounds", json::numbers(std::array{bounds->lower, bounds->upper}));
    object.add("precision", json::choice(settings.precision))
        .add("stopRule", json::choice(settings.stopRule))
        .add("tolerance", json::number(settings.tolerance))
        .add("maxSweeps", std::to_string(settings.maxSweeps));
    if (settings.exactSweeps)
        object.add("exactSweeps", std::to_string(*settings.exactSweeps));
    return object;
}

Settings settingsFromJson(const JsonValue& value, Settings base) {
    JsonReader reader(value);
    reader.readChoice("method", base.method);
    reader.read("omega", base.omega);
    reader.readChoice("ordering", base.ordering);
    reader.readChoice("acceleration", base.acceleration);
    reader.read("order", base.order, 0, sweepLimit);
    reader.readChoice("ratio", base.ratio);
    reader.readChoice("feedback", base.feedback);
    reader.read("skip", base.skip, 0, sweepLimit);
    if (const auto bounds = reader.optional("chebyshevBounds")) {
        base.chebyshevBounds.reset();
        if (!bounds->raw().isNull()) {
            const std::vector<JsonValue> ends = bounds->items(2);
            base.chebyshevBounds = Interval{ends[0].number(), ends[1].number()};
        }
    }
    reader.readChoice("precision", base.precision);
    reader.readChoice("stopRule", base.stopRule);
    reader.read("tolerance", base.tolerance);
    reader.read("maxSweeps", base.maxSweeps, 0, sweepLimit);
    if (const auto sweeps = reader.optional("exactSweeps")) {
        base.exactSweeps.reset();
        if (!sweeps->raw().isNull())
            base.exactSweeps = static_cast<int>(sweeps->integer(0, sweepLimit));
    }
    reader.finish();
    return base;
}

} // namespace aitken

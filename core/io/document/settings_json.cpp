#include "core/io/document/parts.h"
#include "core/run/setting_table.h"

namespace aitken {
namespace {

/// Empty for a setting that is absent.
std::string settingToJson(const Setting& setting, const Settings& settings) {
    return std::visit(
        Overloaded{[&](const Setting::Choice&) { return json::text(setting.valueIn(settings)); },
                   [&](const Setting::Text& text) { return json::text(settings.*text.member); },
                   [&](const Setting::Number& number) { return json::number(settings.*number.member); },
                   [&](const Setting::OptionalInterval& interval) {
                       const auto& ends = settings.*interval.member;
                       return ends ? json::numbers(std::array{ends->lower, ends->upper}) : std::string();
                   },
                   [&](const Setting::AutomaticCount& count) {
                       return settings.*count.member ? setting.valueIn(settings) : json::text(count.word);
                   },
                   [&](const Setting::CountPair&) { return '[' + setting.valueIn(settings) + ']'; },
                   [&](const auto&) { return setting.valueIn(settings); }},
        setting.field);
}

void readSetting(const Setting& setting, const JsonValue& value, Settings& settings) {
    const auto count = [&] { return static_cast<int>(value.integer(0, sweepLimit)); };
    const auto interval = [&] {
        const std::vector<JsonValue> ends = value.items(2);
        return Interval{ends[0].number(), ends[1].number()};
    };
    const bool isCleared = value.raw().isNull();
    std::visit(
        Overloaded{
            [&](const Setting::Choice& field) { field.set(settings, value.choice<int>(field.values)); },
            [&](const Setting::Text& field) { settings.*field.member = value.text(); },
            [&](const Setting::Count& field) { settings.*field.member = count(); },
            [&](const Setting::Number& field) { settings.*field.member = value.number(); },
            [&](const Setting::OptionalCount& field) {
                settings.*field.member = isCleared ? std::nullopt : std::optional(count());
            },
            [&](const Setting::AutomaticCount& field) {
                settings.*field.member = value.raw() == field.word
                                             ? std::nullopt
                                             : std::optional(static_cast<int>(value.integer(1, sweepLimit)));
            },
            [&](const Setting::CountPair& field) {
                for (int k = 0; k < 2; ++k)
                    (settings.*field.member)[k] = static_cast<int>(value.items(2)[k].integer(0, field.most));
            },
            [&](const Setting::OptionalInterval& field) {
                settings.*field.member = isCleared ? std::nullopt : std::optional(interval());
            }},
        setting.field);
}

} // namespace

json::Object settingsToJson(const Settings& settings) {
    // Defaults are written too: a saved run must not change if a later version changes them.
    json::Object object;
    for (const Setting& setting : settingTable())
        object.addUnless("", setting.key, settingToJson(setting, settings));
    return object;
}

Settings settingsFromJson(const JsonValue& value, Settings base) {
    JsonReader reader(value);
    for (const Setting& setting : settingTable())
        if (const auto given = reader.optional(setting.key))
            readSetting(setting, *given, base);
    reader.finish();
    return base;
}

} // namespace aitken

#include "core/io/document/document_format.h"

#include "core/base/input_error.h"
#include "core/io/document/migration.h"
#include "core/io/document/parts.h"
#include "core/io/document/study_json.h"
#include "core/problem/formula/definitions.h"
#include "core/problem/rules/typed_rule.h"
#include "core/run/setting_rules.h"

namespace aitken {
namespace {

constexpr std::string_view formatName = "aitken-lab";
constexpr int formatVersion = 3;

std::string startToJson(const Start& start) {
    const Start usual;
    return json::Object()
        .add("kind", json::choice(start.kind))
        .addUnless(start.kind == StartKind::List ? json::number(usual.value) : "", "value",
                   json::number(start.value))
        .addUnless(start.kind == StartKind::Noise ? "" : std::to_string(usual.seed), "seed",
                   std::to_string(start.seed))
        .addUnless("[]", "values", json::numbers(start.values))
        .addUnless(json::text(""), "formula", json::text(start.formula))
        .onOneLine();
}

Start startFromJson(const JsonValue& value, const LinearSystem* system) {
    JsonReader reader(value);
    Start start;
    if (const auto values = reader.optional("values")) {
        start.kind = StartKind::List;
        start.values = cellsFromJson(*values);
    }
    if (const auto formula = reader.optional("formula"))
        start = {.kind = StartKind::Formula, .formula = formula->text()};
    reader.readChoice("kind", start.kind);
    if (const auto constant = reader.optional("value"))
        start.value = constant->raw().isNull() ? noValue : constant->number();
    if (const auto seed = reader.optional("seed"))
        start.seed = static_cast<std::uint32_t>(seed->integer(0, std::numeric_limits<std::uint32_t>::max()));
    reader.finish();
    if (system && start.kind == StartKind::List && sizeOf(start.values) != system->size())
        value.fail(Message::tr("In the document, %1 must have %n value(s), one for each unknown.", nullptr,
                               system->size()));
    return start;
}

/// Comes first, because a newer document may well hold keys that would be refused as unknown.
void checkVersion(JsonReader& reader) {
    if (const auto format = reader.optional("format"); format && format->text() != formatName)
        format->expected(Message::tr("It must be %1."), json::text(formatName));
    int version = formatVersion;
    reader.read("version", version, 1, std::numeric_limits<int>::max());
    if (version > formatVersion)
        throw InputError(Message::tr("The document has format version %1, which is newer than the version %2 "
                                     "that this program reads. Update Aitken Lab to open it.")
                             .arg(version, formatVersion));
}

NumberFormat numberFormatFromJson(const JsonValue& value) {
    if (value.raw() == fractionsWord)
        return {NumberFormat::Kind::Fractions};
    return {NumberFormat::Kind::Decimals, static_cast<int>(value.integer(0, maxDecimals))};
}

Problem problemFromJson(JsonReader& reader, const QJsonObject& object) {
    std::vector<std::pair<ProblemKind, JsonValue>> found;
    for (const auto& kind : choices<ProblemKind>())
        if (const auto value = reader.optional(infoOf(kind.value).name))
            found.emplace_back(kind.value, *value);
    if (found.size() != 1)
        JsonValue(object, "")
            .fail(Message::tr(
                R"(The document must have either "system" or "plate", or else one of "iteration", "sequence", "eigenproblem", "equation" and "chain".)"));
    return infoOf(found.front().first).fromDocument(found.front().second);
}

std::string formulaToJson(const Problem& problem) {
    return json::Object()
        .add(kindOf(problem).name, kindOf(problem).toDocument(problem))
        .add("start", startToJson(problem.start))
        .onOneLine();
}

PinnedRun pinFromJson(const JsonValue& value, const Settings& usual) {
    JsonReader reader(value);
    PinnedRun pin{.settings = usual};
    reader.read("name", pin.name);
    if (const auto formula = reader.optional("formula")) {
        JsonReader own(*formula);
        pin.formula = problemFromJson(own, formula->object());
        if (!typedTextOf(*pin.formula))
            formula->fail(Message::tr("In the document, %1 must hold a problem that is typed."));
        if (const auto start = own.optional("start"))
            pin.formula->start = startFromJson(*start, pin.formula->sheet());
        own.finish();
        pin.settings = suitedTo(*pin.formula, {});
    }
    if (const auto settings = reader.optional("settings"))
        pin.settings = settingsFromJson(*settings, pin.settings);
    reader.finish();
    return pin;
}

} // namespace

std::string pointsToJson(const std::vector<Point>& points) {
    json::Items items;
    for (const Point& point : points)
        items.push_back(json::numbers(std::array{point.x, point.y}));
    return json::listOnOneLine(items);
}

Point pointFromJson(const JsonValue& value) {
    const std::vector<JsonValue> pair = value.items(2);
    return {pair[0].number(), pair[1].number()};
}

std::string typedToJson(const Problem& problem) {
    return json::text(typedTextOf(problem)->text);
}

Study studyFromJson(const QJsonObject& object) {
    JsonReader reader(object);
    checkVersion(reader);
    Study study;
    reader.read("title", study.title);
    reader.read("notes", study.notes);
    study.problem = problemFromJson(reader, object);
    study.settings = suitedTo(study.problem, {});
    if (const auto start = reader.optional("start"))
        study.problem.start = startFromJson(
            *start, study.problem.rule && !study.problem.rule->result ? nullptr : study.problem.sheet());
    if (const auto settings = reader.optional("settings"))
        study.settings = settingsFromJson(*settings, study.settings);
    for (const JsonValue& pin : reader.list("pins"))
        study.pins.push_back(pinFromJson(pin, suitedTo(study.problem, {})));
    for (const JsonValue& probe : reader.list("probes"))
        study.probes.push_back(pointFromJson(probe));
    if (const auto profile = reader.optional("profile")) {
        const std::vector<JsonValue> ends = profile->items(2);
        study.profile = Segment{pointFromJson(ends[0]), pointFromJson(ends[1])};
    }
    if (const auto decimals = reader.optional("decimals"))
        study.numbers = numberFormatFromJson(*decimals);
    for (const JsonValue& item : reader.list("sliders")) {
        JsonReader slider(item);
        const Interval range{slider.required("from").number(), slider.required("to").number()};
        if (!(range.length() > 0 && std::isfinite(range.length())))
            item.fail(Message::tr("In the document, %1 must have its lower end first."));
        study.ranges[slider.required("constant").text()] = range;
        slider.finish();
    }
    reader.finish();
    return study;
}

Settings settingsFromJson(const QJsonObject& object, Settings base) {
    return settingsFromJson(JsonValue(object, "settings"), std::move(base));
}

QByteArray toDocument(const Study& study) {
    json::Object object;
    object.add("format", json::text(formatName))
        .add("version", std::to_string(formatVersion))
        .addUnless(json::text(""), "title", json::text(study.title))
        .addUnless(json::text(""), "notes", json::text(study.notes));
    if (std::visit([](const auto& subject) { return subject == nullptr; }, study.problem.subject))
        throw InputError(Message::tr("There is nothing to save yet. Enter a system or draw a plate first."));
    object.add(kindOf(study.problem).name, kindOf(study.problem).toDocument(study.problem));

    json::Items pins;
    for (const PinnedRun& pin : study.pins)
        pins.push_back(json::Object()
                           .add("name", json::text(pin.name))
                           .addUnless("", "formula", pin.formula ? formulaToJson(*pin.formula) : "")
                           .add("settings", settingsToJson(pin.settings).onOneLine())
                           .onOneLine());
    json::Items sliders;
    for (const auto& [name, range] : study.ranges)
        sliders.push_back(json::Object()
                              .add("constant", json::text(name))
                              .add("from", json::number(range.lower))
                              .add("to", json::number(range.upper))
                              .onOneLine());
    // A rule gives its own start again.
    if (const TypedRule* rule = study.problem.rule.get(); !rule || !rule->result ||
                                                          rule->result->start.empty() ||
                                                          rule->result->start != study.problem.start.values)
        object.add("start", startToJson(study.problem.start));
    object.addUnless("[]", "sliders", json::listOnLines(sliders))
        .add("settings", settingsToJson(study.settings).onLines())
        .addUnless("[]", "pins", json::listOnLines(pins))
        .addUnless("[]", "probes", pointsToJson(study.probes));
    if (study.profile)
        object.add("profile", pointsToJson({study.profile->from, study.profile->to}));
    if (study.numbers.kind != NumberFormat::Kind::Digits)
        object.add("decimals", study.numbers.kind == NumberFormat::Kind::Fractions
                                   ? json::text(fractionsWord)
                                   : std::to_string(study.numbers.decimals));
    return QByteArray::fromStdString(object.onLines() + '\n');
}

Study fromDocument(const QByteArray& document) {
    const QJsonObject object = parseJsonObject(document);
    if (!object.contains(u"version"))
        throw InputError(Message::tr(R"(This JSON has no "version", so it is not an Aitken Lab document. )"
                                     R"(If you wrote it as one, add "version": %1.)")
                             .arg(formatVersion));
    return studyFromJson(object[u"version"].toInt() < 3 ? withFormulasOfVersion3(object) : object);
}

} // namespace aitken

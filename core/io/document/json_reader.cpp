#include "core/io/document/json_reader.h"

#include "core/io/reading/text/number_parser.h"
#include "core/io/reading/text/text.h"

#include <QJsonDocument>

#include <algorithm>
#include <cmath>

namespace aitken {
namespace {

/// A number, true, false or null.
std::string asWritten(const QJsonValue& value) {
    const QByteArray inList = QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact);
    return inList.mid(1, inList.size() - 2).toStdString();
}

std::string syntaxFault(const QByteArray& text, const QJsonParseError& error) {
    if (error.error == QJsonParseError::IllegalUTF8String)
        return Message::tr("the text is not Unicode. Save it as UTF-8.");
    // The parser stops at the fault, or just after it.
    const QByteArray around = text.mid(std::max(0, error.offset - 1), 3);
    if (around.contains("//") || around.contains("/*"))
        return Message::tr("JSON allows no comments. Remove this one.");
    return Message::
        tr("the document is damaged or cut short (%1). Mend it in a text editor, or open an earlier copy.")
            .arg(error.errorString().toStdString());
}

} // namespace

QJsonObject parseJsonObject(const QByteArray& text) {
    QJsonParseError error{};
    const QJsonDocument document = QJsonDocument::fromJson(text, &error);
    if (error.error != QJsonParseError::NoError)
        failAt(static_cast<int>(text.left(error.offset).count('\n')) + 1, syntaxFault(text, error));
    if (!document.isObject())
        failAt(1, Message::tr("a document begins with {, so this is not one. Open an .aitken file."));
    return document.object();
}

bool JsonValue::boolean() const {
    if (!value_.isBool())
        expected(Message::tr("It must be true or false.", "true and false are keywords of the file"));
    return value_.toBool();
}

std::string JsonValue::text() const {
    if (!value_.isString())
        expected(Message::tr("It must be text in quotes."));
    return value_.toString().toStdString();
}

double JsonValue::number() const {
    const auto value = value_.isDouble() ? value_.toDouble() : parseNumber(value_.toString());
    if (!value || !std::isfinite(*value))
        expected(Message::tr("It must be a number."));
    return *value;
}

long long JsonValue::integer(long long lowest, long long highest) const {
    const double value = value_.toDouble();
    if (!value_.isDouble() || value != std::floor(value) || value < static_cast<double>(lowest) ||
        value > static_cast<double>(highest))
        expected(Message::tr("It must be a whole number from %1 to %2."), lowest, highest);
    return value_.toInteger();
}

QJsonObject JsonValue::object() const {
    if (!value_.isObject())
        expected(Message::tr("It must be an object in { }."));
    return value_.toObject();
}

QJsonArray JsonValue::array() const {
    if (!value_.isArray())
        expected(Message::tr("It must be a list in [ ]."));
    return value_.toArray();
}

JsonValue JsonValue::item(qsizetype index) const {
    return {array().at(index), place_ + '[' + std::to_string(index + 1) + ']'};
}

std::vector<JsonValue> JsonValue::items() const {
    const qsizetype count = array().size();
    std::vector<JsonValue> all;
    all.reserve(count);
    for (qsizetype index = 0; index < count; ++index)
        all.push_back(item(index));
    return all;
}

std::vector<JsonValue> JsonValue::items(int count) const {
    if (array().size() != count)
        expected(Message::tr("It must be a list of %n item(s).", nullptr, count));
    return items();
}

void JsonValue::expectedOneOf(const std::string& names) const {
    expected(Message::tr("It must be one of %1."), names);
}

std::string JsonValue::description() const {
    if (value_.isArray())
        return Message::tr("In the document, %1 is a list of %n item(s).", nullptr, value_.toArray().size())
            .arg(place_);
    if (value_.isObject())
        return Message::tr("In the document, %1 is an object.").arg(place_);
    const std::string text = value_.toString().toStdString();
    if (trimmed(text).size() < text.size())
        return Message::tr("In the document, %1 is %2 with space around it.").arg(place_, cited(text));
    return Message::tr("In the document, %1 is %2.")
        .arg(place_, value_.isString() ? cited(text) : asWritten(value_));
}

void JsonValue::refuse(const std::string& sentences) {
    throw InputError(
        Message::tr("%1 Mend it in a text editor.", "%1 is one or two whole sentences").arg(sentences));
}

std::optional<JsonValue> JsonReader::optional(const char* key) {
    known_.push_back(key);
    QJsonValue value = object_.value(QLatin1String(key));
    if (value.isUndefined())
        return std::nullopt;
    return JsonValue(std::move(value), self_.place().empty() ? key : self_.place() + '.' + key);
}

JsonValue JsonReader::required(const char* key) {
    auto value = optional(key);
    if (!value)
        self_.fail(self_.place().empty() ? Message::tr("The document lacks %2.")
                                         : Message::tr("In the document, %1 lacks %2."),
                   cited(key));
    return *std::move(value);
}

std::vector<JsonValue> JsonReader::list(const char* key) {
    const auto value = optional(key);
    return value ? value->items() : std::vector<JsonValue>();
}

void JsonReader::read(const char* key, bool& target) {
    if (const auto value = optional(key))
        target = value->boolean();
}

void JsonReader::read(const char* key, double& target) {
    if (const auto value = optional(key))
        target = value->number();
}

void JsonReader::read(const char* key, std::string& target) {
    if (const auto value = optional(key))
        target = value->text();
}

void JsonReader::read(const char* key, int& target, int lowest, int highest) {
    if (const auto value = optional(key))
        target = static_cast<int>(value->integer(lowest, highest));
}

void JsonReader::finish() const {
    for (const QString& key : object_.keys()) {
        if (std::ranges::any_of(known_, [&](const char* known) { return key == QLatin1String(known); }))
            continue;
        std::string allowed;
        for (const char* known : known_)
            allowed.append(allowed.empty() ? "" : ", ").append(known);
        self_.fail(self_.place().empty()
                       ? Message::tr("The document has the unknown key %2; the keys here are %3.")
                       : Message::tr("In the document, %1 has the unknown key %2; the keys here are %3."),
                   cited(key.toStdString()), allowed);
    }
}

} // namespace aitken

#pragma once

#include "core/base/names.h"

#include <QJsonArray>
#include <QJsonObject>

#include <string>
#include <vector>

// Checked access to JSON. Whatever is wrong throws InputError with its place, such as "plate.shapes[2]".

namespace aitken {

/// Throws InputError, naming the line, unless the text is one JSON object.
QJsonObject parseJsonObject(const QByteArray& text);

/// A value and its place.
class JsonValue {
public:
    JsonValue(QJsonValue value, std::string place) : value_(std::move(value)), place_(std::move(place)) {}

    const QJsonValue& raw() const { return value_; }
    const std::string& place() const { return place_; }

    bool boolean() const;
    std::string text() const;
    /// A JSON number, or one in quotes such as "1/3". Quotes also keep the sign of "-0", which Qt drops.
    double number() const;
    long long integer(long long lowest, long long highest) const;
    QJsonObject object() const;
    QJsonArray array() const;
    std::vector<JsonValue> items() const;
    /// Of a list that must have this length.
    std::vector<JsonValue> items(int count) const;
    JsonValue item(qsizetype index) const;

    template <class Enum>
    Enum choice(std::span<const Named<Enum>> among = choices<Enum>()) const {
        // Some names, such as a stencil's, are digits, and people leave the quotes off those.
        const auto found =
            fromName<Enum>(value_.isDouble() ? std::to_string(value_.toInteger()) : text(), among);
        if (!found)
            expectedOneOf(allNames(among));
        return *found;
    }

    /// Says what the value is, and then the requirement, such as "It must be from %1 to %2."
    template <class... Values>
    [[noreturn]] void expected(const Message& requirement, const Values&... values) const {
        refuse(description() + ' ' + requirement.arg(values...));
    }
    [[noreturn]] void expectedOneOf(const std::string& names) const;
    /// In the complaint, %1 is the place and the values follow: "In the document, %1 lacks %2."
    template <class... Values>
    [[noreturn]] void fail(const Message& complaint, const Values&... values) const {
        refuse(complaint.arg(place_, values...));
    }

private:
    /// A sentence that says what stands at this place.
    std::string description() const;
    [[noreturn]] static void refuse(const std::string& sentences);

    QJsonValue value_;
    std::string place_;
};

/// Reads an object key by key. Call finish() last, so that a misspelt key is not silently ignored.
class JsonReader {
public:
    explicit JsonReader(const JsonValue& value) : self_(value), object_(value.object()) {}
    explicit JsonReader(const QJsonObject& object) : JsonReader(JsonValue(object, "")) {}

    std::optional<JsonValue> optional(const char* key);
    JsonValue required(const char* key);
    /// The items of a list; none if the key is absent.
    std::vector<JsonValue> list(const char* key);

    // Each of these leaves the target alone if the key is absent.
    void read(const char* key, bool& target);
    void read(const char* key, double& target);
    void read(const char* key, std::string& target);
    void read(const char* key, int& target, int lowest, int highest);
    template <class Enum>
    void readChoice(const char* key, Enum& target) {
        if (const auto value = optional(key))
            target = value->choice<Enum>();
    }

    /// Refuses any key that was not asked for.
    void finish() const;

private:
    JsonValue self_;
    QJsonObject object_;
    std::vector<const char*> known_;
};

} // namespace aitken

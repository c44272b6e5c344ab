#pragma once

#include "core/base/names.h"
#include "core/base/vector.h"

#include <string>
#include <utility>

// JSON put together as text. QJsonDocument would sort the keys and give each number a line of its own.

namespace aitken::json {

using Items = std::vector<std::string>;

/// Exact. Negative zero is written as "-0" in quotes, and anything not finite as null.
std::string number(double value);
std::string numbers(std::span<const double> values);
std::string text(std::string_view value);

template <class Enum>
std::string choice(Enum value) {
    return text(named(value).name);
}

std::string listOnOneLine(const Items& items);
std::string listOnLines(const Items& items);

/// Members in the order they are added.
class Object {
public:
    Object& add(const char* key, const std::string& value);
    /// Leaves out a member that the reader would fill in with the same value.
    Object& addUnless(const std::string& usual, const char* key, const std::string& value);

    std::string onOneLine() const;
    std::string onLines() const;

private:
    Items members_;
};

} // namespace aitken::json

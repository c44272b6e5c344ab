#pragma once

#include "core/base/message.h"

#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace aitken {

/// One value of an enum: its fixed name in files and on the command line, and its label for people.
template <class Enum>
struct Named {
    Enum value;
    std::string_view name;
    Label label;
};

/// Every value of the enum, in the order to offer them. Specialised beside each enum.
template <class Enum>
std::span<const Named<Enum>> choices();

template <class Enum>
const Named<Enum>& named(Enum value) {
    for (const auto& choice : choices<Enum>())
        if (choice.value == value)
            return choice;
    return choices<Enum>().front();
}

template <class Enum>
std::optional<Enum> fromName(std::string_view name) {
    for (const auto& choice : choices<Enum>())
        if (choice.name == name)
            return choice.value;
    return std::nullopt;
}

/// "natural, red-black", for help and error messages.
template <class Enum>
std::string allNames() {
    std::string list;
    for (const auto& choice : choices<Enum>())
        list.append(list.empty() ? "" : ", ").append(choice.name);
    return list;
}

} // namespace aitken

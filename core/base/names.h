#pragma once

#include "core/base/message.h"

#include <array>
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
std::optional<Enum> fromName(std::string_view name, std::span<const Named<Enum>> among = choices<Enum>()) {
    for (const auto& choice : among)
        if (choice.name == name)
            return choice.value;
    return std::nullopt;
}

/// The choices of an enum whose values are the places in a table of descriptions.
template <class Enum, class Info, std::size_t Count>
std::array<Named<Enum>, Count> choicesFrom(const std::array<const Info*, Count>& table) {
    std::array<Named<Enum>, Count> all{};
    for (std::size_t place = 0; place < Count; ++place)
        all[place] = {static_cast<Enum>(place), table[place]->name, table[place]->label};
    return all;
}

/// "natural, red-black", for help and error messages.
template <class Enum>
std::string allNames(std::span<const Named<Enum>> among = choices<Enum>()) {
    std::string list;
    for (const auto& choice : among)
        list.append(list.empty() ? "" : ", ").append(choice.name);
    return list;
}

} // namespace aitken

#pragma once

#include "core/problem/problem.h"
#include "core/study/settings.h"

#include <variant>

namespace aitken {

/// One of the settings, declared once. The document, the command line and the window's panel follow from
/// this.
struct Setting {
    /// Where it stands in the panel.
    enum class Group { Method, Extrapolation, Details };

    /// A value of an enum, by its place among the enum's choices.
    struct Choice {
        std::vector<Named<int>> values;
        int (*get)(const Settings&) = nullptr;
        void (*set)(Settings&, int) = nullptr;
        /// If given, the command line has one of these switches for each value, in place of an option.
        std::vector<const char*> switches;
    };
    struct Count {
        int Settings::*member = nullptr;
        int (*mostOffered)(const Settings&) = nullptr; ///< by the panel; `sweepLimit` if null
    };
    struct Number {
        double Settings::*member = nullptr;
        Interval
            offered; ///< by the panel. A run checks its own settings, so that unfinished work can be saved.
        const char* keyword = nullptr; ///< a word that the command line takes in place of a number
    };
    struct OptionalCount {
        std::optional<int> Settings::*member = nullptr;
        Label whenPresent; ///< of the box that turns it on
        int initial = 0;
    };
    /// A count from 1, or a word where it is absent.
    struct AutomaticCount {
        std::optional<int> Settings::*member = nullptr;
        const char* word = "auto";
        Label shownWord;
    };
    struct CountPair {
        std::array<int, 2> Settings::*member = nullptr;
        Label secondLabel;
        int most = 0;
    };
    struct OptionalInterval {
        std::optional<Interval> Settings::*member = nullptr;
        Label whenAbsent; ///< of the box that turns it off
        Label upperLabel;
    };

    /// Text that a run checks itself.
    struct Text {
        std::string Settings::*member = nullptr;
    };

    const char* key = "";         ///< in documents
    const char* option = "";      ///< on the command line
    const char* placeholder = ""; ///< for its value in the command line's help
    Label label;
    Label explanation; ///< its tooltip, and its line of help
    Group group = Group::Details;
    bool isInName = false; ///< a run's name, such as "SOR ω = 1.2 + Aitken 2", already tells it
    std::variant<Choice, Count, Number, OptionalCount, AutomaticCount, CountPair, OptionalInterval, Text>
        field;
    /// Whether it makes a difference beside the other settings; always, if null.
    bool (*condition)(const Settings&) = nullptr;
    /// Brings the others into line when it is changed in the window; may be null.
    Settings (*adjust)(const Settings& before, const Settings& after) = nullptr;
    /// Whether the window shows it for this problem; always, if null.
    bool (*isOffered)(const Problem&) = nullptr;

    bool appliesTo(const Settings& settings) const { return condition == nullptr || condition(settings); }
    /// As the command line spells it; empty if it is absent.
    std::string valueIn(const Settings& settings) const;
};

/// In the order of the panel.
std::span<const Setting> settingTable();

/// The words of a command line that gives these settings, whatever the document that it opens has stored.
std::vector<std::string> optionsFor(const Settings& settings);

/// For std::visit.
template <class... Handlers>
struct Overloaded : Handlers... {
    using Handlers::operator()...;
};
template <class... Handlers>
Overloaded(Handlers...) -> Overloaded<Handlers...>;

} // namespace aitken

#pragma once

#include "core/problem/formula/definitions.h"

namespace aitken {

// Constants are kept as the lines that give them, such as a = 0.4 and h = 1/(n+1).

/// One that a problem uses.
struct Constant {
    std::string name;
    bool isSize = false;            ///< and so a whole number
    std::optional<Interval> bounds; ///< outside which it means nothing
    std::string label;              ///< for one that the program names, and not the user
    bool operator==(const Constant&) const = default;
};

std::vector<Constant> constantsNamed(std::span<const std::string> names);

/// What the text gives the name. Absent unless that is a number, and no formula of other constants.
std::optional<double> valueIn(std::string_view text, const std::string& name);
/// Rewrites the name's line, or adds one. The text may have faults in other lines.
std::string withValueIn(std::string text, const std::string& name, double value);

/// The constants of a sheet or a plate, whose formulas stand apart from them.
class ConstantLines {
public:
    /// A text that cannot be worked out, as k = 1/a cannot at a = 0, defines nothing.
    explicit ConstantLines(std::string text);
    ConstantLines(const ConstantLines&) = delete;

    /// Throws InputError.
    Formula read(std::string_view formula, std::span<const std::string> variables = {});
    /// Nothing unless the formula can be read, and names a constant.
    std::optional<double> valueOf(std::string_view formula);
    /// The first name that the formula lacks a value for, if that is all that is wrong with it.
    std::optional<std::string> missingIn(std::string_view formula,
                                         std::span<const std::string> variables = {});
    /// By the formulas that have been read, directly or through others.
    std::vector<Constant> used();

    const std::string& fault() const { return fault_; }

private:
    formula::Scope scopeWith(std::span<const std::string> variables) const;

    std::string text_;
    std::string fault_;
    Script script_;
    std::optional<Definitions> definitions_;
};

} // namespace aitken

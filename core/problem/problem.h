#pragma once

#include "core/problem/matrix/linear_system.h"
#include "core/problem/plate/plate.h"

#include <compare>
#include <map>

namespace aitken {

inline constexpr int minSheetSize = 2;   ///< unknowns that the editable grid holds
inline constexpr int maxSheetSize = 200; ///< larger systems are shown as a pattern

/// A place in the sheet [A | b | x₀], from 0. With n unknowns, b is column n and x₀ is column n + 1.
struct Cell {
    int row = 0;
    int column = 0;
    auto
    operator<=>(const Cell&) const = default; // NOLINT(modernize-use-nullptr): a false alarm in version 14
};

enum class StartKind { Constant, Noise, List };

/// How x₀ is made.
struct Start {
    StartKind kind = StartKind::Constant;
    double value = 0;       ///< the constant; noise is uniform between −value and value
    std::uint32_t seed = 1; ///< of the noise
    Vector values;          ///< the list
    bool operator==(const Start&) const = default;
};

/// Throws InputError if a list has another length.
Vector startVector(const Start& start, int unknowns);

/// What the user edits. The large parts are shared and never changed, so a copy is cheap.
struct Problem {
    std::variant<std::shared_ptr<const LinearSystem>, std::shared_ptr<const Plate>> subject;
    Start start;
    /// What was typed into a system's cells, where the number alone would lose it: a fraction, or text
    /// that is no number. The value of the latter is NaN.
    std::map<Cell, std::string> typed;

    static Problem of(LinearSystem system);
    static Problem of(Plate plate);

    /// One of these two is null.
    const LinearSystem* system() const;
    const Plate* plate() const;

    /// Equal only if they share the same subject.
    bool operator==(const Problem&) const = default;
};

template <>
std::span<const Named<StartKind>> choices();

} // namespace aitken

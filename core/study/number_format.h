#pragma once

namespace aitken {

inline constexpr int maxDecimals = 12;
inline constexpr const char* fractionsWord = "fractions"; ///< in place of a number of decimals

/// How the values of unknowns are written for reading. Data files keep every digit.
struct NumberFormat {
    enum class Kind {
        Digits,   ///< as many significant ones as there is room for
        Decimals, ///< a fixed number, so that a column lines up on the point
        Fractions ///< where they are known exactly and are short
    };
    Kind kind = Kind::Digits;
    int decimals = 0;
    bool operator==(const NumberFormat&) const = default;
};

} // namespace aitken

#pragma once

#include <cstdint>
#include <string>

namespace aitken {

/// A rational number in lowest terms. One that outgrows 62 bits is lost, and so is all that is made from it.
class Fraction {
public:
    /// The short fraction that rounds to the value, such as 1/10 or 1/3. It is lost if there is none.
    Fraction(double value = 0); // implicit, as the other scalars' are

    /// Whether it is known, and neither of its parts has more than seven digits.
    bool isReadable() const;
    /// Such as -7/2, or 3.
    std::string text() const;

    friend Fraction operator+(const Fraction& a, const Fraction& b);
    friend Fraction operator-(const Fraction& a, const Fraction& b);
    friend Fraction operator*(const Fraction& a, const Fraction& b);
    friend Fraction operator/(const Fraction& a, const Fraction& b);
    Fraction& operator+=(const Fraction& other) { return *this = *this + other; }

private:
    Fraction(std::int64_t numerator, std::int64_t denominator);

    std::int64_t numerator_ = 0;
    std::int64_t denominator_ = 0; ///< 0 once it is lost
};

} // namespace aitken

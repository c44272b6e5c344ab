#pragma once

#include <array>
#include <cstddef>

namespace aitken {

/// A floating-point number of 100 decimal digits. It is Boost.Multiprecision's, held opaquely so that
/// templates over the scalar type do not each compile Boost.
class Wide {
public:
    Wide(double value = 0); // implicit, like the widening of a float
    /// The shortest decimal that reads back as this double: a tenth, and not the binary number next to it.
    static Wide ofDecimal(double value);
    Wide(const Wide& other) noexcept;
    Wide& operator=(const Wide& other) noexcept;
    ~Wide() = default;

    explicit operator double() const;
    explicit operator float() const { return static_cast<float>(static_cast<double>(*this)); }

    Wide& operator+=(const Wide& other);
    Wide& operator-=(const Wide& other);
    Wide& operator*=(const Wide& other);
    Wide& operator/=(const Wide& other);
    Wide operator-() const { return Wide(0) -= *this; }
    friend Wide operator+(Wide a, const Wide& b) { return a += b; }
    friend Wide operator-(Wide a, const Wide& b) { return a -= b; }
    friend Wide operator*(Wide a, const Wide& b) { return a *= b; }
    friend Wide operator/(Wide a, const Wide& b) { return a /= b; }

    friend bool operator==(const Wide& a, const Wide& b);
    friend bool operator<(const Wide& a, const Wide& b);
    friend bool operator>(const Wide& a, const Wide& b) { return b < a; }
    friend bool operator<=(const Wide& a, const Wide& b) { return a < b || a == b; }
    friend bool operator>=(const Wide& a, const Wide& b) { return b <= a; }

    friend Wide abs(const Wide& a) { return a < 0 ? -a : a; }
    friend bool isfinite(const Wide& a);
    friend bool isnan(const Wide& a);

    struct Access;

private:
    alignas(16) std::array<std::byte, 96> storage_;
};

// As the standard library's: not finite outside their domains.
Wide sqrt(const Wide& a);
Wide exp(const Wide& a);
Wide log(const Wide& a);
Wide pow(const Wide& a, const Wide& b);
Wide cbrt(const Wide& a);
Wide log2(const Wide& a);
Wide log10(const Wide& a);
Wide sin(const Wide& a);
Wide cos(const Wide& a);
Wide tan(const Wide& a);
Wide asin(const Wide& a);
Wide acos(const Wide& a);
Wide atan(const Wide& a);
Wide atan2(const Wide& y, const Wide& x);
Wide hypot(const Wide& a, const Wide& b);
Wide sinh(const Wide& a);
Wide cosh(const Wide& a);
Wide tanh(const Wide& a);
Wide asinh(const Wide& a);
Wide acosh(const Wide& a);
Wide atanh(const Wide& a);
Wide erf(const Wide& a);
Wide tgamma(const Wide& a);
Wide floor(const Wide& a);
Wide ceil(const Wide& a);
Wide round(const Wide& a);

struct WideComplex {
    Wide real;
    Wide imaginary;
};

} // namespace aitken

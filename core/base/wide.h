#pragma once

#include <array>
#include <cstddef>

namespace aitken {

/// A floating-point number of 100 decimal digits. It is Boost.Multiprecision's, held opaquely so that
/// templates over the scalar type do not each compile Boost.
class Wide {
public:
    Wide(double value = 0); // implicit, like the widening of a float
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
    friend Wide sqrt(const Wide& a);
    friend bool isfinite(const Wide& a);

private:
    struct Access;
    alignas(16) std::array<std::byte, 96> storage_;
};

struct WideComplex {
    Wide real;
    Wide imaginary;
};

} // namespace aitken

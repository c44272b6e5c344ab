#include "core/base/wide.h"

#include "core/base/number_text.h"
#include "core/base/vector.h"

// Older Boost, such as 1.74, does not know that libc++ has dropped std::unary_function.
#include <boost/config.hpp>
#ifndef BOOST_NO_CXX98_FUNCTION_BASE
#define BOOST_NO_CXX98_FUNCTION_BASE
#endif

#include <boost/math/special_functions/acosh.hpp>
#include <boost/math/special_functions/asinh.hpp>
#include <boost/math/special_functions/atanh.hpp>
#include <boost/math/special_functions/cbrt.hpp>
#include <boost/math/special_functions/erf.hpp>
#include <boost/math/special_functions/gamma.hpp>
#include <boost/multiprecision/cpp_bin_float.hpp>

#include <new>

namespace aitken {

using Number = boost::multiprecision::cpp_bin_float_100;

struct Wide::Access {
    static_assert(sizeof(Number) <= sizeof(storage_) && alignof(Number) <= alignof(Wide));
    static_assert(std::is_trivially_destructible_v<Number>);

    static Number& of(Wide& a) { return *std::launder(reinterpret_cast<Number*>(a.storage_.data())); }
    static const Number& of(const Wide& a) {
        return *std::launder(reinterpret_cast<const Number*>(a.storage_.data()));
    }
};

namespace {

/// Boost's special functions throw where the standard library's give a NaN or an infinity.
template <class Function>
Wide widely(Function function, const Wide& a) {
    Wide result(noValue);
    try {
        Wide::Access::of(result) = function(Wide::Access::of(a));
    } catch (const std::overflow_error&) {
        return HUGE_VAL;
    } catch (const std::domain_error&) {
        return noValue;
    }
    return result;
}

/// Of a larger angle no digit of the phase is known.
Wide angle(const Wide& a) {
    return abs(a) < 1e99 ? a : noValue;
}

} // namespace

Wide Wide::ofDecimal(double value) {
    Wide result(value);
    if (std::isfinite(value) && (value != std::floor(value) || std::abs(value) > 1e15))
        Access::of(result) = Number(exactText(value));
    return result;
}

Wide::Wide(double value) {
    new (storage_.data()) Number(value);
}

Wide::Wide(const Wide& other) noexcept {
    new (storage_.data()) Number(Access::of(other));
}

Wide& Wide::operator=(const Wide& other) noexcept {
    if (this != &other)
        Access::of(*this) = Access::of(other);
    return *this;
}

Wide::operator double() const {
    return Access::of(*this).convert_to<double>();
}

Wide& Wide::operator+=(const Wide& other) {
    Access::of(*this) += Access::of(other);
    return *this;
}

Wide& Wide::operator-=(const Wide& other) {
    Access::of(*this) -= Access::of(other);
    return *this;
}

Wide& Wide::operator*=(const Wide& other) {
    Access::of(*this) *= Access::of(other);
    return *this;
}

Wide& Wide::operator/=(const Wide& other) {
    Access::of(*this) /= Access::of(other);
    return *this;
}

bool operator==(const Wide& a, const Wide& b) {
    return Wide::Access::of(a) == Wide::Access::of(b);
}

bool operator<(const Wide& a, const Wide& b) {
    return Wide::Access::of(a) < Wide::Access::of(b);
}

bool isfinite(const Wide& a) {
    return boost::multiprecision::isfinite(Wide::Access::of(a));
}

bool isnan(const Wide& a) {
    return boost::multiprecision::isnan(Wide::Access::of(a));
}

Wide sqrt(const Wide& a) {
    return widely([](const Number& x) { return sqrt(x); }, a);
}

Wide exp(const Wide& a) {
    return widely([](const Number& x) { return exp(x); }, a);
}

Wide log(const Wide& a) {
    return widely([](const Number& x) { return log(x); }, a);
}

Wide pow(const Wide& a, const Wide& b) {
    const bool isWhole = b == floor(b);
    if (isWhole && abs(b) < 1e6)
        return widely([&](const Number& x) { return pow(x, static_cast<int>(static_cast<double>(b))); }, a);
    if (a == 0)
        return b > 0 ? 0 : HUGE_VAL;
    if (a < 0 && isWhole)
        return (b / 2 == floor(b / 2) ? 1 : -1) * pow(-a, b);
    return exp(b * log(a));
}

Wide cbrt(const Wide& a) {
    return widely([](const Number& x) { return boost::math::cbrt(x); }, a);
}

Wide log2(const Wide& a) {
    return log(a) / log(Wide(2));
}

Wide log10(const Wide& a) {
    return widely([](const Number& x) { return log10(x); }, a);
}

Wide sin(const Wide& a) {
    return widely([](const Number& x) { return sin(x); }, angle(a));
}

Wide cos(const Wide& a) {
    return widely([](const Number& x) { return cos(x); }, angle(a));
}

Wide tan(const Wide& a) {
    return widely([](const Number& x) { return tan(x); }, angle(a));
}

Wide asin(const Wide& a) {
    return widely([](const Number& x) { return asin(x); }, a);
}

Wide acos(const Wide& a) {
    return widely([](const Number& x) { return acos(x); }, a);
}

Wide atan(const Wide& a) {
    return widely([](const Number& x) { return atan(x); }, a);
}

Wide atan2(const Wide& y, const Wide& x) {
    return widely([&](const Number& rise) { return atan2(rise, Wide::Access::of(x)); }, y);
}

Wide hypot(const Wide& a, const Wide& b) {
    return sqrt(a * a + b * b);
}

Wide sinh(const Wide& a) {
    return widely([](const Number& x) { return sinh(x); }, a);
}

Wide cosh(const Wide& a) {
    return widely([](const Number& x) { return cosh(x); }, a);
}

Wide tanh(const Wide& a) {
    return abs(a) > 200 ? a / abs(a) : sinh(a) / cosh(a);
}

Wide asinh(const Wide& a) {
    return widely([](const Number& x) { return boost::math::asinh(x); }, a);
}

Wide acosh(const Wide& a) {
    return widely([](const Number& x) { return boost::math::acosh(x); }, a);
}

Wide atanh(const Wide& a) {
    return widely([](const Number& x) { return boost::math::atanh(x); }, a);
}

Wide erf(const Wide& a) {
    return widely([](const Number& x) { return boost::math::erf(x); }, a);
}

Wide tgamma(const Wide& a) {
    // Series ask for one factorial after another, and a product is far quicker than Stirling's series.
    thread_local VectorOf<Wide> factorials{1};
    if (!(a >= 1 && a <= 1e5 && a == floor(a)))
        return widely([](const Number& x) { return boost::math::tgamma(x); }, a);
    const int n = static_cast<int>(static_cast<double>(a)) - 1;
    while (sizeOf(factorials) <= n)
        factorials.push_back(factorials.back() * sizeOf(factorials));
    return factorials[n];
}

Wide floor(const Wide& a) {
    return widely([](const Number& x) { return floor(x); }, a);
}

Wide ceil(const Wide& a) {
    return widely([](const Number& x) { return ceil(x); }, a);
}

Wide round(const Wide& a) {
    return a < 0 ? ceil(a - 0.5) : floor(a + 0.5);
}

} // namespace aitken

#include "core/base/wide.h"

// Older Boost, such as 1.74, does not know that libc++ has dropped std::unary_function.
#include <boost/config.hpp>
#ifndef BOOST_NO_CXX98_FUNCTION_BASE
#define BOOST_NO_CXX98_FUNCTION_BASE
#endif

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
    static Wide root(const Wide& a) {
        Wide result;
        of(result) = boost::multiprecision::sqrt(of(a));
        return result;
    }
};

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

Wide sqrt(const Wide& a) {
    return Wide::Access::root(a);
}

bool isfinite(const Wide& a) {
    return boost::multiprecision::isfinite(Wide::Access::of(a));
}

} // namespace aitken

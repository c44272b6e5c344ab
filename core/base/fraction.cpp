#include "core/base/fraction.h"

#include <cmath>
#include <numeric>
#include <utility>

namespace aitken {
namespace {

constexpr std::int64_t leastUnreadable = 10'000'000;
/// A longer fraction might lie within rounding of a number by chance.
constexpr double longestGuessed = 1e6;

bool canMultiply(std::int64_t a, std::int64_t b) {
    return std::abs(static_cast<double>(a) * static_cast<double>(b)) < 0x1p61;
}

} // namespace

Fraction::Fraction(double value) {
    // The convergents p/q of its continued fraction. A plate's coefficients are sums, so a few roundings are
    // allowed for.
    std::pair<double, double> p{0, 1};
    std::pair<double, double> q{1, 0};
    for (double rest = std::abs(value);; rest = 1 / (rest - std::floor(rest))) {
        p = {p.second, std::floor(rest) * p.second + p.first};
        q = {q.second, std::floor(rest) * q.second + q.first};
        if (!(q.second <= longestGuessed && p.second < 1e12))
            return;
        if (std::abs(p.second / q.second - std::abs(value)) <= 5e-16 * std::abs(value))
            break;
    }
    numerator_ = static_cast<std::int64_t>(std::copysign(p.second, value));
    denominator_ = static_cast<std::int64_t>(q.second);
}

Fraction::Fraction(std::int64_t numerator, std::int64_t denominator) {
    if (denominator == 0)
        return;
    const std::int64_t common = std::gcd(numerator, denominator) * (denominator < 0 ? -1 : 1);
    numerator_ = numerator / common;
    denominator_ = denominator / common;
}

bool Fraction::isReadable() const {
    return denominator_ != 0 && denominator_ < leastUnreadable && std::abs(numerator_) < leastUnreadable;
}

std::string Fraction::text() const {
    return std::to_string(numerator_) + (denominator_ == 1 ? "" : '/' + std::to_string(denominator_));
}

Fraction operator+(const Fraction& a, const Fraction& b) {
    if (a.denominator_ == 0 || b.denominator_ == 0)
        return {0, 0};
    const std::int64_t common = std::gcd(a.denominator_, b.denominator_);
    const std::int64_t forA = b.denominator_ / common;
    const std::int64_t forB = a.denominator_ / common;
    if (!canMultiply(a.numerator_, forA) || !canMultiply(b.numerator_, forB) ||
        !canMultiply(a.denominator_, forA))
        return {0, 0};
    return {a.numerator_ * forA + b.numerator_ * forB, a.denominator_ * forA};
}

Fraction operator-(const Fraction& a, const Fraction& b) {
    return a + Fraction(-b.numerator_, b.denominator_);
}

Fraction operator*(const Fraction& a, const Fraction& b) {
    if (a.denominator_ == 0 || b.denominator_ == 0)
        return {0, 0};
    // Cancelling crosswise first keeps the products as small as they can be.
    const Fraction left(a.numerator_, b.denominator_);
    const Fraction right(b.numerator_, a.denominator_);
    if (!canMultiply(left.numerator_, right.numerator_) ||
        !canMultiply(left.denominator_, right.denominator_))
        return {0, 0};
    return {left.numerator_ * right.numerator_, left.denominator_ * right.denominator_};
}

Fraction operator/(const Fraction& a, const Fraction& b) {
    return a * (b.denominator_ == 0 ? b : Fraction(b.denominator_, b.numerator_));
}

} // namespace aitken

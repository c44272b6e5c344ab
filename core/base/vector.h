#pragma once

#include "core/base/huge_pages.h"

#include <limits>
#include <vector>

namespace aitken {

template <class T>
using VectorOf = std::vector<T, HugePageAllocator<T>>;
using Vector = VectorOf<double>;

/// Stands for a number that does not exist, or not yet.
inline constexpr double noValue = std::numeric_limits<double>::quiet_NaN();

/// A container's size as the int that indices are.
template <class Container>
constexpr int sizeOf(const Container& container) {
    return static_cast<int>(container.size());
}

struct Interval {
    double lower = 0;
    double upper = 0;

    double length() const { return upper - lower; }
    bool contains(double value) const { return lower <= value && value <= upper; }
    bool operator==(const Interval&) const = default;
};

} // namespace aitken

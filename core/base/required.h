#pragma once

#include <type_traits>

namespace aitken {

/// A member of a record that has no default, so that a record which leaves it out does not compile.
template <class T>
class Required {
public:
    template <class Given>
    requires std::is_convertible_v<Given, T>
    constexpr Required(const Given& given) : value_(given) {}

    constexpr operator T() const { return value_; }
    constexpr const T* operator->() const { return &value_; }

private:
    T value_;
};

} // namespace aitken

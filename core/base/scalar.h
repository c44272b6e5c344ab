#pragma once

#include "core/base/vector.h"
#include "core/base/wide.h"

#include <cmath>
#include <memory>
#include <tuple>
#include <type_traits>

// A run computes in float, double or Wide.

namespace aitken {

using std::abs;
using std::isfinite;
using std::isnan;
using std::sqrt;

/// The type in which sums and norms of T are taken, so that measuring a run adds no error of its own.
template <class T>
using Precise = std::conditional_t<std::is_same_v<T, float>, double, T>;

/// The largest relative error of one rounding.
template <class T>
inline constexpr double unitRoundoff = std::numeric_limits<T>::epsilon() / 2;
template <>
inline constexpr double unitRoundoff<Wide> = 3e-101;

template <class To, class From>
VectorOf<To> converted(const VectorOf<From>& x) {
    if constexpr (std::is_same_v<To, From>) {
        return x;
    } else {
        VectorOf<To> result;
        result.reserve(x.size());
        for (const From& value : x)
            result.push_back(static_cast<To>(value));
        return result;
    }
}

/// Makes a Base<T> for any of the three scalars, so that an implementation can stay inside one .cpp file.
template <template <class> class Base, class Setup>
struct ScalarFactory {
    template <class T>
    using Maker = std::unique_ptr<Base<T>> (*)(const Setup&);

    std::tuple<Maker<float>, Maker<double>, Maker<Wide>> makers;

    template <template <class> class Implementation>
    static constexpr ScalarFactory of() {
        return {{&construct<Implementation, float>, &construct<Implementation, double>,
                 &construct<Implementation, Wide>}};
    }

    template <class T>
    std::unique_ptr<Base<T>> make(const Setup& setup) const {
        return std::get<Maker<T>>(makers)(setup);
    }

    template <template <class> class Implementation, class T>
    static std::unique_ptr<Base<T>> construct(const Setup& setup) {
        return std::make_unique<Implementation<T>>(setup);
    }
};

} // namespace aitken

#pragma once

#include <future>
#include <utility>

namespace aitken {

/// The results of two jobs. If they are long, the second has a thread of its own. If both throw, it is the
/// first's exception that arrives.
template <class First, class Second>
auto sideBySide(bool areLong, First first, Second second) {
    auto later = std::async(areLong ? std::launch::async | std::launch::deferred : std::launch::deferred,
                            std::move(second));
    auto result = first();
    return std::pair(std::move(result), later.get());
}

} // namespace aitken

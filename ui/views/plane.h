#pragma once

#include "ui/views/view.h"

namespace aitken {

/// Breaks a curve.
inline constexpr QPointF pathGap(noValue, noValue);

inline QPointF asPoint(Point point) {
    return {point.x, point.y};
}

/// The unknowns along the plane's axes; absent until there is a run that has traced them.
std::optional<UnknownPair> shownPair(const Scene& scene);

inline Look lookOfLine(int row) {
    return {row == 0 ? 3 : 2};
}

} // namespace aitken

#pragma once

#include "core/base/vector.h"

#include <QString>

namespace aitken {

enum class Scale {
    Linear,
    Whole, ///< linear, with ticks on whole numbers
    Log,
    SignedLog, ///< logarithmic on both sides of a linear stretch around zero
    NearOne    ///< between −1 and 1, logarithmic in 1 − |value|: 0.9, 0.99 and 0.999 are evenly spaced
};

/// Where a value lies along an axis of that scale; NaN if nowhere. Plots are laid out in these coordinates,
/// because Qt's own logarithmic axis fails on zeros and on very small numbers.
double toScale(double value, Scale scale);
double fromScale(double place, Scale scale);

struct Tick {
    double place = 0;
    QString label;
};

/// `range` is in the scale's coordinates.
std::vector<Tick> ticksFor(Interval range, Scale scale, int most);

} // namespace aitken

#pragma once

#include "core/scene/view_options.h"

#include <QColor>

namespace aitken {

/// Gives each value of a range its colour.
class ColourScale {
public:
    ColourScale(ColourMap map, Interval range);

    /// Values beyond the range get the colour of its end, and NaN that of the lower one.
    QRgb at(double value) const {
        const double place = (value - lower_) * perUnit_;
        return table_[place > 0 ? static_cast<int>(std::min(place, steps - 1.0)) : 0];
    }

private:
    static constexpr int steps = 512;

    std::array<QRgb, steps> table_{};
    double lower_;
    double perUnit_;
};

/// Black or white, whichever reads better on the colour.
inline QRgb inkOn(QRgb ground) {
    return qGray(ground) > 135 ? 0xff000000 : 0xffffffff;
}

/// From `ground` at 0 to `ink` at 256.
inline QRgb blend(QRgb ground, QRgb ink, int share) {
    const auto mix = [share](int from, int to) { return from + (to - from) * share / 256; };
    return qRgb(mix(qRed(ground), qRed(ink)), mix(qGreen(ground), qGreen(ink)),
                mix(qBlue(ground), qBlue(ink)));
}

} // namespace aitken

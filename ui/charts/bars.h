#pragma once

#include "ui/style/theme.h"

#include <optional>
#include <vector>

class QRectF;

namespace aitken {

struct Bar {
    QString name;
    double value = 0;         ///< NaN for no bar
    QString text;             ///< at its end
    std::optional<Look> look; ///< muted if absent
};

struct BarChart {
    QString caption;
    std::vector<Bar> bars;
};

/// Level bars from zero, one under another, in type as small as it takes for all to fit.
void paintBars(QPainter& painter, const QRectF& bounds, const BarChart& chart, const Theme& theme);

} // namespace aitken

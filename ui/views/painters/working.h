#pragma once

#include "core/scene/view_options.h"
#include "ui/style/theme.h"
#include "ui/views/painters/math_box.h"

namespace aitken {

/// left = formula = the same with numbers in it = result.
struct Chain {
    MathBox left;
    std::vector<MathBox> sides;
};

/// One update or extrapolation, written out as on a blackboard.
struct Working {
    QString caption;
    std::vector<std::pair<QString, QColor>> key; ///< what the colours mean
    std::vector<Chain> chains;
    MathBox givens;      ///< the values that go in
    bool numbers = true; ///< or else a question mark follows each formula
    QString message;     ///< in place of it all, if there are no chains

    QString plainText() const;
};

Working workingOf(const WorkedSweep& sweep, const ArithmeticOptions& options, NumberFormat format,
                  const Theme& theme);

/// One turn of a sweep for A x = b.
Working workingOfUpdate(const WorkedSweep& sweep, int place, NumberFormat format, const Theme& theme);

/// The same for a step of steepest descent or conjugate gradients.
Working workingOfDescent(const WorkedSweep& sweep, int place, NumberFormat format, const Theme& theme);

/// In the largest type that fits, with lines broken to suit the shape of the bounds.
void paintWorking(QPainter& painter, const QRectF& bounds, const Working& working, const Theme& theme);

} // namespace aitken

#pragma once

#include "ui/charts/ticks.h"
#include "ui/style/theme.h"

#include <QPointF>

#include <optional>

// A chart as plain data, in the units of what it shows.

namespace aitken {

struct Axis {
    QString title;
    Scale scale = Scale::Linear;
    std::optional<Interval> range; ///< fitted to the curves and guides if absent
    QString remark;                ///< follows the title, in brackets

    QString caption() const { return remark.isEmpty() ? title : title + " (" + remark + ')'; }
};

enum class Stroke {
    Line,    ///< with a marker every so often
    Thin,    ///< with none
    Bare,    ///< as thick as a Line, with none
    Arrow,   ///< the same, with a head at the end of each piece
    Markers, ///< and no line
    Faint    ///< small dots, which do not set the range
};

struct Curve {
    QString name; ///< curves of one name share an entry in the legend; it has none if this is empty
    Look look;
    Stroke stroke = Stroke::Line;
    std::vector<QPointF> points; ///< one that cannot be placed breaks the line
    bool onRightAxis = false;
};

/// A dashed line across the plot.
struct Guide {
    Qt::Orientation orientation = Qt::Horizontal;
    double value = 0;
    QString label;
    std::optional<Look> look; ///< muted if absent
};

/// A label beside a point.
struct Callout {
    QPointF point;
    QString text;
    bool ringed = false;
};

enum class Aspect {
    Free,
    Plane,       ///< curves are paths, and not functions of x
    TruePlane,   ///< the same with equal units, so that angles are true
    ComplexPlane ///< with equal units and the unit circle; a signed-log scale then acts on the modulus
};

/// Where the curves' names stand. Either way a click on one hides its curve.
enum class Naming { Legend, AtEnds };

/// More cycles of a restarted run than this cannot be told apart in a plot.
inline constexpr int mostCyclesDrawn = 12;

struct Plot {
    QString title;
    QString message; ///< shown in place of the plot if there are no curves, and otherwise in a corner
    Axis x;
    Axis y;
    std::optional<Axis> rightAxis;
    Aspect aspect = Aspect::Free;
    Naming naming = Naming::Legend;
    std::vector<Curve> curves;
    std::vector<Guide> guides;
    std::vector<Callout> callouts;
    std::vector<Interval> bands;   ///< shaded stretches of the x axis
    Vector cycleEnds;              ///< places along x
    std::optional<double> pointer; ///< the present setting, marked on the x axis

    static Plot saying(QString message) { return {.message = std::move(message)}; }
};

} // namespace aitken

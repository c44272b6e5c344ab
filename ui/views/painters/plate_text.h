#pragma once

#include "core/scene/scene.h"

#include <QCoreApplication>

namespace aitken {

/// The words on and around a heat map, with their units.
class PlateText {
    Q_DECLARE_TR_FUNCTIONS(PlateText)

public:
    /// "Error of order 2 at sweep 17".
    static QString caption(const Scene& scene);
    /// "Temperature (°C)".
    static QString quantity(Layer layer);
    static QString of(const Boundary& boundary);
    static QString of(const Paint& paint);
    /// The preset's name, or else the number.
    static QString material(double conductivity);
    /// The node nearest to a point, and the material there; empty off the plate.
    static QString readout(const Scene& scene, Point point);
};

/// What is wrong with a held boundary's formula; empty if nothing is.
QString faultOf(const Boundary& boundary);

} // namespace aitken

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
    /// "100 °C" and "Temperature (°C)", or the words alone for a pure number.
    static QString withUnit(const QString& amount, std::string_view unit);
    static QString titled(const QString& name, std::string_view unit);
    static QString name(Layer layer, Quantity quantity);
    static QString name(BoundaryKind kind, Quantity quantity);
    /// The layer's name with its unit.
    static QString axis(Layer layer, Quantity quantity);
    static QString of(const Boundary& boundary, Quantity quantity);
    static QString of(const Paint& paint, Quantity quantity);
    /// The preset's name, or else the number.
    static QString material(double conductivity, Quantity quantity);
    /// "2.5 × 1 cm, centred at (4, 3)".
    static QString placeAndSize(const Shape& shape, Quantity quantity);
    /// The node nearest to a point, and the material there; empty off the plate.
    static QString readout(const Scene& scene, Point point);
};

/// Why a formula cannot be read; empty if it can, or if there is none.
QString faultOf(const FormulaText* formula, const Plate& plate);

} // namespace aitken

#pragma once

#include "core/problem/model.h"

#include <random>

// Plates, 10 cm wide, on which the fast numerics are tested and timed.

namespace aitken::samples {

inline Model modelOf(Plate plate) {
    return makeModel(Problem::of(std::move(plate)));
}

/// Nothing is drawn, and every edge is insulated.
inline Plate blankPlate(int columns, int rows, Stencil stencil) {
    return {.width = 10, .height = 10.0 * (rows - 1) / (columns - 1), .columns = columns, .stencil = stencil};
}

/// The right edge is held at 100 °C and the others at 0 °C.
inline Plate heldPlate(int columns, int rows, Stencil stencil) {
    Plate plate = blankPlate(columns, rows, stencil);
    plate.edges.fill(Boundary::held("0"));
    plate.edge(Side::Right) = Boundary::held("100");
    return plate;
}

/// Steel with a copper disc and bar, three holes, a heater, and every kind of boundary.
inline Plate drawnPlate(int nodes, Stencil stencil) {
    Plate plate = blankPlate(nodes, nodes, stencil);
    plate.conductivity = 50;
    plate.edge(Side::Left) = Boundary::held("100");
    plate.edge(Side::Right) = {.kind = BoundaryKind::Convective, .transfer = 500};
    plate.edge(Side::Top) = {.kind = BoundaryKind::Flux, .flux = 2000};
    plate.shapes = {{Figure::Ellipse, {{5.2, 5.1}, {9.1, 9}}, 0, MaterialPaint{401}},
                    {Figure::Stroke, {{1, 1}, {5, 2.3}, {9, 1.2}}, 0.3, MaterialPaint{401}},
                    {Figure::Ellipse, {{1.5, 5.5}, {4, 8.5}}, 0, CutOutPaint{}},
                    {Figure::Ellipse, {{6.5, 6.4}, {7.8, 7.7}}, 0, CutOutPaint{Boundary::held("20")}},
                    {Figure::Rectangle, {{3, 3.3}, {7, 4.1}}, 0, CutOutPaint{{BoundaryKind::Convective}}},
                    {Figure::Rectangle, {{8, 2.5}, {9.5, 4}}, 0, SourcePaint{1e6}}};
    return plate;
}

/// Thin cuts from alternate sides leave one long winding strip, held at its two ends.
inline Plate windingPlate(int nodes, Stencil stencil) {
    Plate plate = blankPlate(nodes, nodes, stencil);
    plate.edge(Side::Left) = Boundary::held("0");
    plate.edge(Side::Right) = Boundary::held("100");
    for (int cut = 1; cut < 23; ++cut) {
        const double x = cut * 10.0 / 23;
        const double bottom = cut % 2 == 0 ? -1 : 0.5;
        plate.shapes.push_back({Figure::Stroke, {{x, bottom}, {x, bottom + 10.5}}, 0.05, CutOutPaint{}});
    }
    return plate;
}

/// Thin copper strokes at random in mineral wool, which conducts ten thousand times less.
inline Plate scribbledPlate(int nodes, Stencil stencil) {
    Plate plate = heldPlate(nodes, nodes, stencil);
    plate.conductivity = 0.04;
    std::mt19937 engine(7);
    const auto upTo = [&](double limit) {
        return limit * static_cast<double>(engine()) / std::mt19937::max();
    };
    for (int stroke = 0; stroke < 60; ++stroke) {
        const Point start{upTo(10), upTo(10)};
        const Point end{start.x + upTo(3) - 1.5, start.y + upTo(3) - 1.5};
        plate.shapes.push_back({Figure::Stroke, {start, end}, upTo(0.1), MaterialPaint{401}});
    }
    return plate;
}

} // namespace aitken::samples

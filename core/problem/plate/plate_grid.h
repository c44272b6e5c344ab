#pragma once

#include "core/problem/plate/plate.h"
#include "core/problem/plate/shape_geometry.h"

namespace aitken {

/// A part of the drawing through which heat can enter the plate.
struct Part {
    enum class Kind { Edge, Table, Shape };
    Kind kind = Kind::Edge;
    int index = 0; ///< a Side, or a place in the list of shapes

    auto
    operator<=>(const Part&) const = default; // NOLINT(modernize-use-nullptr): a false alarm in version 14
};

/// "Left edge", "Shape 2".
std::string nameOf(Part part);

/// A node is held by one part, or by the two edges that meet there.
struct Hold {
    int node = 0;
    Part part;

    auto operator<=>(const Hold&) const = default; // NOLINT(modernize-use-nullptr)
};

/// A flux or convective boundary gives a node `inflow − conductance · T` watts per metre of thickness.
struct Exchange {
    int node = 0;
    Part part;
    double inflow = 0;
    double conductance = 0;
};

/// A plate at one grid spacing. Temperatures live on nodes and material on the cells between them; both
/// are numbered from the bottom row up, left to right.
struct PlateGrid {
    int columns = 0; ///< of nodes
    int rows = 0;
    double spacing = 1; ///< cm
    Stencil stencil = Stencil::FivePoint;

    std::vector<NodeKind> kinds;
    Vector heldTemperatures;    ///< by node
    std::vector<int> unknownAt; ///< by node; −1 unless it is an unknown
    std::vector<int> nodeOf;    ///< by unknown

    Vector conductivities; ///< by cell; 0 where there is no plate
    Vector sources;        ///< by cell, W/m³; empty if there are none

    std::vector<Hold> holds;         ///< by ascending node
    std::vector<Exchange> exchanges; ///< by ascending node

    /// The cells of the first piece with neither a held temperature nor a convective edge, if any.
    std::vector<int> floatingCells;
    /// Shapes that fall between the grid's points, and so have no effect.
    std::vector<int> missedShapes;

    int node(int column, int row) const { return row * columns + column; }
    int cell(int column, int row) const { return row * (columns - 1) + column; }
    Lattice nodeLattice() const { return {columns, rows, spacing, 0}; }
    Lattice cellLattice() const { return {columns - 1, rows - 1, spacing, spacing / 2}; }
    Point position(int node) const { return nodeLattice().at(node % columns, node / columns); }
    double metres() const { return spacing / 100; }

    /// 0 beyond the grid.
    double conductivity(int column, int row) const {
        const bool inside = column >= 0 && row >= 0 && column < columns - 1 && row < rows - 1;
        return inside ? conductivities[cell(column, row)] : 0;
    }
    bool touchesMaterial(int column, int row) const {
        return conductivity(column, row) > 0 || conductivity(column - 1, row) > 0 ||
               conductivity(column, row - 1) > 0 || conductivity(column - 1, row - 1) > 0;
    }
    int nearestNode(Point point) const;
};

/// Throws InputError for an invalid plate, or a formula that cannot be read or evaluated.
PlateGrid rasterise(const Plate& plate);

} // namespace aitken

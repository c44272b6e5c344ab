#pragma once

#include "core/base/compact_vectors.h"
#include "core/problem/plate/plate_formulas.h"
#include "core/problem/plate/shape_geometry.h"
#include "core/problem/plate/tiling.h"

// Each node stands for the plate within its box: the rectangle that reaches half a cell to every side.

namespace aitken {

/// A node is held by one part, or by the two that meet there.
struct Hold {
    int node = 0;
    Part part;

    auto operator<=>(const Hold&) const = default;
};

/// A boundary gives a node `inflow − conductance · T` watts per metre of thickness.
struct Exchange {
    int node = 0;
    Part part;
    double inflow = 0;
    double conductance = 0;
    /// Where a held outline cuts a link: the offset to the link's other node, and the fraction of it that
    /// is left. Both are 0 for a flux or convective boundary.
    int towards = 0;
    double reach = 0;
};

/// The conductances that cells crossed by an outline add to a node's links, by Side.
struct CutLinks {
    int node = 0;
    std::array<double, 4> conductances{};
};

/// A tile in a node's box that is parted from the node by a hole, by held paint or by another material.
struct Stray {
    int node = 0;
    int tile = 0;
    int owner = -1;        ///< the node that stands for it, if any
    bool isJoined = false; ///< heat can pass from it to `node` within the box
};

/// A shape with a detail that is too small for the grid, so that the numbers near it cannot be trusted.
struct UnresolvedShape {
    Part part;
    /// Nodes across and up that should resolve it, judged by the size of that detail. May exceed
    /// maxPlateNodes.
    int columns = 0;
    int rows = 0;
};

/// A plate on one grid. Nodes and cells are numbered from the bottom row up, left to right.
struct PlateGrid {
    int columns = 0; ///< of nodes
    int rows = 0;
    Point spacing{1, 1};
    Stencil stencil = Stencil::FivePoint;
    Quantity quantity = Quantity::Heat;
    std::shared_ptr<const Plate> plate; ///< as it was drawn
    std::shared_ptr<const Tiling> tiling;
    std::shared_ptr<const PlateFormulas> formulas;

    std::vector<NodeKind> kinds;
    PagedVector heldTemperatures; ///< by node
    std::vector<int> unknownAt;   ///< by node; −1 unless it is an unknown
    std::vector<int> nodeOf;      ///< by unknown
    /// Ascending: nodes in a hole whose boxes reach the plate. They continue its temperature past the rim.
    std::vector<int> beyondRim;
    std::vector<Stray> strays; ///< by ascending node and tile

    StepVector conductivities;       ///< by cell; 0 unless it is all free plate of one material
    std::vector<int> cutCells;       ///< ascending: those in which heat meets a change
    std::vector<CutLinks> cutLinks;  ///< by ascending node
    std::vector<Hold> holds;         ///< by ascending node
    std::vector<Exchange> exchanges; ///< by ascending node

    PagedVector sources; ///< by node, W/m; empty if there are none
    double power = 0;    ///< of all sources, also those under held paint
    /// Heat in through each part that reaches no node, because it leaves at once through a held one.
    std::map<Part, double> directFlows;

    /// The nodes of the first piece with neither a held temperature nor a convective edge, if any.
    std::vector<int> floatingNodes;
    std::vector<UnresolvedShape> unresolved; ///< in the order of the shapes

    int node(int column, int row) const { return row * columns + column; }
    int cell(int column, int row) const { return row * (columns - 1) + column; }
    /// In cells, as the tiling has it.
    Point place(int node) const {
        const int row = node / columns;
        return {1.0 * (node % columns), 1.0 * row};
    }
    Point placeOf(Point position) const { return {position.x / spacing.x, position.y / spacing.y}; }
    Point positionOf(Point place) const { return {place.x * spacing.x, place.y * spacing.y}; }
    Point position(int node) const { return positionOf(place(node)); }
    /// Whether cutting its cells takes long enough to be worth a second thread.
    bool isIntricate() const { return cutCells.size() + columns + rows > 1000; }
    bool hasSquareCells() const { return spacing.x == spacing.y; }
    /// A cell's height over its width, or the inverse if that is larger.
    double elongation() const { return std::max(spacing.x / spacing.y, spacing.y / spacing.x); }
    /// A cell's sides in SI.
    Point metres() const {
        return {spacing.x * infoOf(quantity).lengthInSi, spacing.y * infoOf(quantity).lengthInSi};
    }

    /// 0 beyond the grid.
    double conductivity(int column, int row) const {
        const bool inside = column >= 0 && row >= 0 && column < columns - 1 && row < rows - 1;
        return inside ? conductivities[cell(column, row)] : 0;
    }
    int nearestNode(Point position) const;
    bool isCut(int column, int row) const;
    std::span<const Exchange> exchangesAt(int node) const;
    bool isBeyondRim(int node) const;
    const Fill& fillAt(Point position) const { return tiling->fillOf(tiling->tileAt(placeOf(position))); }
    /// Null if the node stands for that tile of its box.
    const Stray* strayAt(int node, const Tile& tile) const;
    /// "T(2,1)" for the node two across and one up.
    std::string nameOfNode(int node) const;

    /// At the mean of what the parts hold there.
    void hold(int node, std::span<const Part> parts);
    void addDirectFlow(Part in, Part out, double flow) {
        directFlows[in] += flow;
        directFlows[out] -= flow;
    }
    /// Notes that a detail of this size, in cells, is lost.
    void markUnresolved(Part part, double size);
};

/// The part that holds a fill, or that cut it out.
inline Part boundaryOf(const Fill& fill) {
    return fill.boundary == tableShape ? Part{Part::Kind::Table} : Part::shape(fill.boundary);
}

/// The least conductance that the plate's heat may have to pass: that of a square of its poorest material, or
/// of all its convective edges together.
double leastConductance(const PlateGrid& grid);
/// The best conductivity over that.
double contrastOf(const PlateGrid& grid);

/// Takes the equations from the drawing. Throws InputError for an invalid plate, or a formula that cannot be
/// read or evaluated.
PlateGrid discretise(const Plate& plate);

} // namespace aitken

#pragma once

#include "core/problem/plate/plate.h"

// The stack of shapes, flattened into tiles that do not overlap. Places are in cells from the grid's
// bottom-left node, so nodes lie at whole numbers.

namespace aitken {

// These stand where a shape's index is expected. The node table lies under every shape.
inline constexpr int noShape = -2;
inline constexpr int tableShape = -1;

/// What the shapes leave at a point, and which of them is the cause.
struct Fill {
    double conductivity = 0; ///< 0 in a hole
    int material = noShape;
    int source = noShape;
    int boundary = noShape; ///< the shape that holds the point, or that cut it out
    bool isHeld = false;    ///< by paint, or as a hole whose rim is held
    bool isErased = false;  ///< which also frees the nodes of a table

    bool isHole() const { return conductivity == 0; }
    /// Plate whose temperature is to be found.
    bool isFree() const { return !isHole() && !isHeld; }
    /// Whether heat cannot tell the two apart, leaving sources aside.
    bool conductsLike(const Fill& other) const {
        return conductivity == other.conductivity && boundary == other.boundary;
    }
    auto operator<=>(const Fill&) const = default;
};

/// A trapezium with upright sides.
struct Tile {
    Interval x;
    Interval left; ///< the heights that its sides span
    Interval right;
    int fill = 0;

    Interval heightsAt(double place) const {
        const double t = (place - x.lower) / x.length();
        return {left.lower + t * (right.lower - left.lower), left.upper + t * (right.upper - left.upper)};
    }
    /// Where a level line passes through it; of no length if it does not.
    Interval widthsAt(double height) const;
    double area() const { return x.length() * (left.length() + right.length()) / 2; }
    Point centroid() const;
    Tile within(Interval widths) const {
        return {widths, heightsAt(widths.lower), heightsAt(widths.upper), fill};
    }
    bool touches(Point point) const;
};

/// A straight piece of a tile's border, with the tile on its left.
struct Contact {
    const Tile* tile = nullptr; ///< beyond it; null at the plate's edge
    int band = 0;               ///< of that tile
    Side side = Side::Left;
    Point from;
    Point to;
};

enum class Along { X, Y };

/// The point that far along a line of the grid's direction, which lies at `across` on the other axis.
inline Point pointAlong(Along axis, double along, double across) {
    return axis == Along::X ? Point{along, across} : Point{across, along};
}

/// With x along the axis, and y across it.
inline Point inFrameOf(Along axis, Point point) {
    return pointAlong(axis, point.x, point.y);
}

/// A stretch of a line in which heat meets no change.
struct Span : Interval {
    const Fill* fill = nullptr;

    double middle() const { return (lower + upper) / 2; }
};

class Tiling {
public:
    /// Lengths below this are rounding.
    static constexpr double slack = 1e-8;

    explicit Tiling(const Plate& plate);

    const std::vector<Fill>& fills() const { return fills_; }
    const Fill& fillOf(const Tile& tile) const { return fills_[tile.fill]; }
    std::size_t tileCount() const { return tiles_.size(); }
    int indexOf(const Tile& tile) const { return static_cast<int>(&tile - tiles_.data()); }

    /// Tiles lie in bands half a cell high, from left to right, and those of one width from the bottom up.
    /// Any that is not as high as its band lies within a quarter of a cell.
    int bandCount() const { return sizeOf(firstOfBand_) - 1; }
    std::span<const Tile> tilesIn(int band, Interval x) const;

    /// All round the part of a tile within `x`. Where that cuts it, the tile meets itself. Reuses `contacts`.
    const std::vector<Contact>& contactsOf(int band, int tile, Interval x,
                                           std::vector<Contact>& contacts) const;

    /// A point beyond the plate gets the nearest tile.
    const Tile& tileAt(Point point) const;
    /// What a line meets, in order, as far as it is on the plate.
    std::vector<Span> section(Along axis, double across, Interval along) const;

private:
    /// Each band is cut into this many stretches, to find its tiles by.
    static constexpr int stretches = 256;
    void indexTiles();
    int stretchAt(double x) const;

    std::vector<Fill> fills_;
    std::vector<Tile> tiles_;
    Vector rightSides_;               ///< by tile
    std::vector<int> firstOfStretch_; ///< by band and stretch: no earlier tile reaches into it
    double stretchesPerCell_ = 1;
    std::vector<int> firstOfBand_{0};
    double width_;
};

} // namespace aitken

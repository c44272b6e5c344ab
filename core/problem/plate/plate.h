#pragma once

#include "core/base/names.h"
#include "core/base/number_text.h"
#include "core/base/vector.h"
#include "core/problem/plate/quantity.h"

#include <array>
#include <cstdint>
#include <memory>
#include <string>
#include <variant>

// A plate as it was drawn. Lengths are in centimetres from its bottom-left corner, temperatures in °C,
// and everything else is SI. Another quantity than heat has the units of its QuantityInfo.

namespace aitken {

struct Point {
    double x = 0;
    double y = 0;
    bool operator==(const Point&) const = default;
};

/// A number, or a formula in x and y, as it was typed. It is read when the plate is put on a grid.
struct FormulaText {
    std::string text;

    FormulaText() = default;
    FormulaText(std::string typed) : text(std::move(typed)) {}
    FormulaText(const char* typed) : text(typed) {}
    template <class Number>
    requires std::is_arithmetic_v<Number> FormulaText(Number number) : text(exactText(number)) {}

    bool isBlank() const { return text.find_first_not_of(" \t\r\n") == std::string::npos; }
    bool operator==(const FormulaText&) const = default;
};

enum class Stencil { FivePoint, NinePoint };
enum class Side { Left, Right, Bottom, Top };
enum class BoundaryKind { Insulated, Held, Flux, Convective };

inline bool isUpright(Side side) {
    return side == Side::Left || side == Side::Right;
}

/// What happens at an outer edge, or at the rim of a cut-out. Only the fields of its kind are used.
struct Boundary {
    BoundaryKind kind = BoundaryKind::Insulated;
    FormulaText temperature = 0; ///< held
    FormulaText flux = 0;        ///< flux: W/m² into the plate
    double transfer = 25;        ///< convective: the film coefficient, W/(m²·K)
    double ambient = 20;         ///< convective: the fluid's temperature

    /// The one that its kind uses, if any.
    const FormulaText* formula() const;
    static Boundary held(FormulaText temperature) { return {BoundaryKind::Held, std::move(temperature)}; }
    bool operator==(const Boundary&) const = default;
};

// What a shape paints.
struct HeldPaint {
    FormulaText temperature = 100;
    bool operator==(const HeldPaint&) const = default;
};
struct CutOutPaint {
    Boundary rim;
    bool operator==(const CutOutPaint&) const = default;
};
struct MaterialPaint {
    double conductivity = 1; ///< W/(m·K)
    bool operator==(const MaterialPaint&) const = default;
};
struct SourcePaint {
    FormulaText power = 100000; ///< W/m³; negative for a sink
    bool operator==(const SourcePaint&) const = default;
};
/// Back to the bare plate.
struct ErasePaint {
    bool operator==(const ErasePaint&) const = default;
};
using Paint = std::variant<HeldPaint, CutOutPaint, MaterialPaint, SourcePaint, ErasePaint>;

/// The temperature, the flux or the power that a paint sets, if any.
const FormulaText* formulaOf(const Paint& paint);

enum class Figure { Stroke, Rectangle, Ellipse, Polygon };

struct Shape {
    Figure figure = Figure::Stroke;
    /// A stroke's path (one point or more), a polygon's corners (three or more), or two opposite corners
    /// of a rectangle or of the box around an ellipse.
    std::vector<Point> points;
    double radius = 0; ///< half a stroke's width
    Paint paint;
    bool operator==(const Shape&) const = default;
};

/// A part of the drawing through which heat can enter the plate.
struct Part {
    enum class Kind { Edge, Table, Shape };
    Kind kind = Kind::Edge;
    int index = 0; ///< a Side, or a place in the list of shapes

    static Part edge(Side side) { return {Kind::Edge, static_cast<int>(side)}; }
    static Part shape(int index) { return {Kind::Shape, index}; }
    auto operator<=>(const Part&) const = default;
};

/// "Left edge", "Shape 2".
std::string nameOf(Part part);

enum class NodeKind : std::uint8_t { Outside, Unknown, Held };

/// Nodes listed one by one, as a file gives them. They span the whole plate, bottom row first.
struct NodeTable {
    int columns = 0;
    int rows = 0;
    std::vector<NodeKind> kinds;
    Vector temperatures; ///< one for each node; 0 unless it is held
    bool operator==(const NodeTable&) const = default;
};

inline constexpr int maxPlateShapes = 5000;
inline constexpr int maxShapePoints = 200'000; ///< of all together
inline constexpr int maxPlateNodes = 2049;     ///< along either side

struct Plate {
    double width = 10;
    double height = 10;
    int columns = 21; ///< nodes across
    Stencil stencil = Stencil::FivePoint;
    double conductivity = 1; ///< of the bare plate, W/(m·K)
    std::array<Boundary, 4> edges;
    std::shared_ptr<const NodeTable> table; ///< may be null; lies over the edges and under the shapes
    std::vector<Shape> shapes;              ///< later ones paint over earlier ones
    std::optional<int> givenRows;           ///< without it, cells are as nearly square as the height allows
    Quantity quantity = Quantity::Heat;
    FormulaText source;    ///< over the whole plate, besides what is painted; may be blank
    FormulaText exact;     ///< the continuous solution; may be blank
    std::string constants; ///< the lines that give those which its formulas name

    /// Nodes up.
    int rows() const;
    /// A cell's width and height.
    Point spacing() const;

    Boundary& edge(Side side) { return edges[static_cast<int>(side)]; }
    const Boundary& edge(Side side) const { return edges[static_cast<int>(side)]; }
    bool operator==(const Plate&) const = default;
};

/// Throws InputError unless sizes, conductivities and shapes make sense. Formulas are not read here.
void validate(const Plate& plate);

/// A plate with 1 cm cells. Sides held at one temperature become edges, so that they can be edited.
Plate plateFromTable(NodeTable table);

/// Sets an edge, and releases whatever the node table held along it.
void setEdge(Plate& plate, Side side, Boundary boundary);

struct Material {
    Label name;
    double conductivity; ///< W/(m·K), near room temperature
};
std::span<const Material> materials();

template <>
std::span<const Named<Stencil>> choices();
template <>
std::span<const Named<Side>> choices();
template <>
std::span<const Named<BoundaryKind>> choices();
template <>
std::span<const Named<Figure>> choices();

} // namespace aitken

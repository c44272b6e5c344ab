#include "core/problem/plate/plate.h"

#include "core/base/input_error.h"

#include <algorithm>
#include <cmath>

namespace aitken {
namespace {

bool isPositive(double value) {
    return std::isfinite(value) && value > 0;
}

void validate(const Boundary& boundary, const std::string& place) {
    if (boundary.kind == BoundaryKind::Convective && !isPositive(boundary.transfer))
        throw InputError(place + " is convective, so its film coefficient must be above zero.");
}

void validate(const Shape& shape, const std::string& place) {
    const int points = sizeOf(shape.points);
    const bool boxed = shape.figure == Figure::Rectangle || shape.figure == Figure::Ellipse;
    if (boxed ? points != 2 : points < (shape.figure == Figure::Polygon ? 3 : 1))
        throw InputError(place + " has the wrong number of points for its kind.");
    const auto isNear = [](Point p) { return std::abs(p.x) < 1e12 && std::abs(p.y) < 1e12; };
    if (!std::ranges::all_of(shape.points, isNear) || shape.radius < 0 || !isNear({shape.radius, 0}))
        throw InputError(place + " has a position or a width that is out of range.");
    if (const auto* material = std::get_if<MaterialPaint>(&shape.paint);
        material && !isPositive(material->conductivity))
        throw InputError(place + " needs a conductivity above zero.");
    if (const auto* cutOut = std::get_if<CutOutPaint>(&shape.paint))
        validate(cutOut->rim, place);
}

} // namespace

int Plate::rows() const {
    return static_cast<int>(std::clamp(std::round(height / spacing()), 1.0, 1e9)) + 1;
}

void validate(const Plate& plate) {
    const Interval lengths{1e-6, 1e9};
    if (!lengths.contains(plate.width) || !lengths.contains(plate.height))
        throw InputError("The plate's width and height must lie between 1e-6 and 1e9 cm.");
    if (plate.columns < 2)
        throw InputError("A plate needs at least 2 nodes across.");
    if (plate.columns > maxPlateNodes || plate.rows() > maxPlateNodes)
        throw InputError("The grid would have " + std::to_string(plate.columns) + " × " +
                         std::to_string(plate.rows()) + " nodes, and the limit is " +
                         std::to_string(maxPlateNodes) + " a side. Use fewer nodes across.");
    if (!isPositive(plate.conductivity))
        throw InputError("The plate's conductivity must be above zero.");
    for (const auto& side : choices<Side>())
        validate(plate.edge(side.value), "The " + std::string(side.name) + " edge");
    for (int i = 0; i < sizeOf(plate.shapes); ++i)
        validate(plate.shapes[i], "Shape " + std::to_string(i + 1));
}

std::span<const Material> materials() {
    static constexpr auto presets = std::to_array<Material>({{Label::tr("Copper"), 401},
                                                             {Label::tr("Aluminium"), 237},
                                                             {Label::tr("Silicon"), 148},
                                                             {Label::tr("Brass"), 110},
                                                             {Label::tr("Steel"), 50},
                                                             {Label::tr("Stainless steel"), 15},
                                                             {Label::tr("Concrete"), 1.4},
                                                             {Label::tr("Brick"), 0.72},
                                                             {Label::tr("Circuit board"), 0.3},
                                                             {Label::tr("Wood"), 0.12},
                                                             {Label::tr("Mineral wool"), 0.04}});
    return presets;
}

template <>
std::span<const Named<Stencil>> choices() {
    static constexpr auto all = std::to_array<Named<Stencil>>(
        {{Stencil::FivePoint, "5", Label::tr("5-point")}, {Stencil::NinePoint, "9", Label::tr("9-point")}});
    return all;
}

template <>
std::span<const Named<Side>> choices() {
    static constexpr auto all =
        std::to_array<Named<Side>>({{Side::Left, "left", Label::tr("Left edge")},
                                    {Side::Right, "right", Label::tr("Right edge")},
                                    {Side::Bottom, "bottom", Label::tr("Bottom edge")},
                                    {Side::Top, "top", Label::tr("Top edge")}});
    return all;
}

template <>
std::span<const Named<BoundaryKind>> choices() {
    static constexpr auto all = std::to_array<Named<BoundaryKind>>(
        {{BoundaryKind::Held, "held", Label::tr("Held")},
         {BoundaryKind::Insulated, "insulated", Label::tr("Insulated")},
         {BoundaryKind::Flux, "flux", Label::tr("Flux")},
         {BoundaryKind::Convective, "convective", Label::tr("Convective")}});
    return all;
}

template <>
std::span<const Named<Figure>> choices() {
    static constexpr auto all =
        std::to_array<Named<Figure>>({{Figure::Stroke, "stroke", Label::tr("Stroke")},
                                      {Figure::Rectangle, "rectangle", Label::tr("Rectangle")},
                                      {Figure::Ellipse, "ellipse", Label::tr("Ellipse")},
                                      {Figure::Polygon, "polygon", Label::tr("Polygon")}});
    return all;
}

} // namespace aitken

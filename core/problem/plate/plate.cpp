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
        throw InputError(
            Message::tr("%1 is convective, so its film coefficient must be above zero.").arg(place));
}

void validate(const Shape& shape, const std::string& place) {
    const int points = sizeOf(shape.points);
    const bool boxed = shape.figure == Figure::Rectangle || shape.figure == Figure::Ellipse;
    if (boxed ? points != 2 : points < (shape.figure == Figure::Polygon ? 3 : 1))
        throw InputError(Message::tr("%1 has the wrong number of points for its kind.").arg(place));
    const auto isNear = [](Point p) { return std::abs(p.x) < 1e12 && std::abs(p.y) < 1e12; };
    if (!std::ranges::all_of(shape.points, isNear) || shape.radius < 0 || !isNear({shape.radius, 0}))
        throw InputError(Message::tr("%1 has a position or a width that is out of range.").arg(place));
    if (const auto* material = std::get_if<MaterialPaint>(&shape.paint);
        material && !isPositive(material->conductivity))
        throw InputError(Message::tr("%1 needs a conductivity above zero.").arg(place));
    if (const auto* cutOut = std::get_if<CutOutPaint>(&shape.paint))
        validate(cutOut->rim, place);
}

} // namespace

const FormulaText* Boundary::formula() const {
    return kind == BoundaryKind::Held ? &temperature : kind == BoundaryKind::Flux ? &flux : nullptr;
}

const FormulaText* formulaOf(const Paint& paint) {
    if (const auto* held = std::get_if<HeldPaint>(&paint))
        return &held->temperature;
    if (const auto* source = std::get_if<SourcePaint>(&paint))
        return &source->power;
    const auto* cutOut = std::get_if<CutOutPaint>(&paint);
    return cutOut ? cutOut->rim.formula() : nullptr;
}

std::string nameOf(Part part) {
    if (part.kind == Part::Kind::Edge)
        return named(static_cast<Side>(part.index)).label.text();
    if (part.kind == Part::Kind::Table)
        return Message::tr("Nodes held in the file");
    return Message::tr("Shape %1").arg(part.index + 1);
}

int Plate::rows() const {
    return givenRows.value_or(
        static_cast<int>(std::clamp(std::round(height / (width / (columns - 1))), 1.0, 1e9)) + 1);
}

Point Plate::spacing() const {
    const double across = width / (columns - 1);
    const double up = height / (rows() - 1);
    return {across, std::abs(up - across) < 1e-14 * across ? across : up}; // square, but for rounding
}

void validate(const Plate& plate) {
    const Interval lengths{1e-6, 1e9};
    if (!lengths.contains(plate.width) || !lengths.contains(plate.height))
        throw InputError(Message::tr("The plate's width and height must lie between 1e-6 and 1e9."));
    if (plate.columns < 2 || plate.rows() < 2)
        throw InputError(Message::tr("A plate needs at least 2 nodes across and 2 up."));
    if (plate.columns > maxPlateNodes || plate.rows() > maxPlateNodes)
        throw InputError(
            Message::tr(
                "The grid would have %1 × %2 nodes, and the limit is %3 a side. Use fewer nodes across.")
                .arg(plate.columns, plate.rows(), maxPlateNodes));
    if (!isPositive(plate.conductivity))
        throw InputError(Message::tr("The plate's conductivity must be above zero."));
    for (const auto& side : choices<Side>())
        validate(plate.edge(side.value), nameOf(Part::edge(side.value)));
    for (int i = 0; i < sizeOf(plate.shapes); ++i)
        validate(plate.shapes[i], nameOf(Part::shape(i)));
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

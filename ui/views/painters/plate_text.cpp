#include "ui/views/painters/plate_text.h"

#include "core/io/reading/text/number_parser.h"
#include "core/io/report/sentences.h"
#include "core/io/report/typography.h"
#include "core/problem/plate/shape_geometry.h"
#include "core/scene/picture.h"

namespace aitken {
namespace {

QString shownFormula(const FormulaText& formula) {
    const QString text = fromUtf8(formula.text).simplified();
    const std::optional<double> number = text.contains(u'/') ? std::nullopt : parseNumber(text);
    return number ? displayNumber(*number, 6) : text;
}

} // namespace

QString PlateText::withUnit(const QString& amount, std::string_view unit) {
    return unit.empty() ? amount : amount + ' ' + fromUtf8(unit);
}

QString PlateText::titled(const QString& name, std::string_view unit) {
    return unit.empty() ? name : name + " (" + fromUtf8(unit) + ')';
}

QString PlateText::name(Layer layer, Quantity quantity) {
    return layer == Layer::Temperature ? translatedLabel(infoOf(quantity).value.name) : labelOf(layer);
}

QString PlateText::name(BoundaryKind kind, Quantity quantity) {
    if (kind == BoundaryKind::Convective)
        return translatedLabel(infoOf(quantity).convective);
    return kind == BoundaryKind::Insulated ? translatedLabel(infoOf(quantity).insulated) : labelOf(kind);
}

QString PlateText::caption(const Scene& scene) {
    if (!scene.picture)
        return scene.fault.empty() ? QString() : tr("Not solved");
    const Picture& picture = *scene.picture;
    if (!picture.sweep || !scene.run)
        return tr("Steady state");
    if (picture.layer == Layer::GridError)
        return tr("Grid error, which no sweep changes");
    if (picture.layer == Layer::Mode)
        return (picture.eigenvalue.imag() == 0 ? tr("Mode %1, which a sweep multiplies by %2")
                                               : tr("The real part of mode %1, with λ = %2"))
            .arg(QString::number(picture.mode + 1), displayEigenvalue(picture.eigenvalue));
    const Settings& settings = scene.run->settings;
    const QString text =
        tr("%1 after %2")
            .arg(name(picture.layer, picture.grid->quantity), Sentences::sweeps(settings, *picture.sweep));
    return settings.acceleration == Acceleration::None
               ? text
               : text + " (" + Sentences::orderName(settings, picture.order) + ")";
}

QString PlateText::axis(Layer layer, Quantity quantity) {
    if (layer == Layer::Mode)
        return tr("Shape of the mode");
    const QuantityInfo& info = infoOf(quantity);
    return titled(name(layer, quantity), layer == Layer::Residual ? info.flow.unit : info.value.unit);
}

QString PlateText::of(const Boundary& boundary, Quantity quantity) {
    const QuantityInfo& info = infoOf(quantity);
    switch (boundary.kind) {
    case BoundaryKind::Held:
        return tr("Held at %1").arg(withUnit(shownFormula(boundary.temperature), info.value.unit));
    case BoundaryKind::Flux:
        return tr("Flux in: %1").arg(withUnit(shownFormula(boundary.flux), info.flux.unit));
    case BoundaryKind::Convective:
        return tr("%1: %2 to %3", "Convective: 25 W/(m²·K) to 20 °C")
            .arg(name(boundary.kind, quantity),
                 withUnit(displayNumber(boundary.transfer), info.transfer.unit),
                 withUnit(displayNumber(boundary.ambient), info.value.unit));
    case BoundaryKind::Insulated:
        break;
    }
    return name(boundary.kind, quantity);
}

QString PlateText::of(const Paint& paint, Quantity quantity) {
    if (const auto* held = std::get_if<HeldPaint>(&paint))
        return of(Boundary::held(held->temperature), quantity);
    if (const auto* cutOut = std::get_if<CutOutPaint>(&paint))
        return tr("Rim: %1").arg(of(cutOut->rim, quantity));
    if (const auto* made = std::get_if<MaterialPaint>(&paint))
        return material(made->conductivity, quantity);
    if (const auto* source = std::get_if<SourcePaint>(&paint))
        return tr("Source %1").arg(withUnit(shownFormula(source->power), infoOf(quantity).source.unit));
    return {};
}

QString PlateText::material(double conductivity, Quantity quantity) {
    const auto preset = std::ranges::find(materials(), conductivity, &Material::conductivity);
    return preset == materials().end() || quantity != Quantity::Heat
               ? "k = " + withUnit(displayNumber(conductivity), infoOf(quantity).conductivity.unit)
               : translatedLabel(preset->name);
}

QString PlateText::readout(const Scene& scene, Point point) {
    if (!scene.picture || scene.picture->grid->fillAt(point).isHole())
        return {};
    const PlateGrid& grid = *scene.picture->grid;
    const int node = grid.nearestNode(point);
    const Fill& fill = grid.fillAt(point);
    // Near an outline the nearest node may tell of something else than the pointer is on.
    const bool isNode = grid.kinds[node] != NodeKind::Outside &&
                        grid.fillAt(grid.position(node)).conductsLike(fill) &&
                        grid.strayAt(node, grid.tiling->tileAt(grid.placeOf(point))) == nullptr;
    const Point at = isNode ? grid.position(node) : point;
    const Field& field = scene.picture->field;
    QString place = tr("between the nodes");
    if (fill.isHeld || (isNode && grid.kinds[node] == NodeKind::Held))
        place = tr("held");
    else if (isNode)
        place = tr("unknown %1").arg(displayCount(grid.unknownAt[node] + 1));
    return QStringList{
        axis(scene.picture->layer, grid.quantity) + ": " +
            (isNode ? displayNumber(field.values[node], 7) : displayNumber(field.interpolated(point))),
        tr("at x = %1, y = %2")
            .arg(displayNumber(at.x), withUnit(displayNumber(at.y), infoOf(grid.quantity).lengthUnit)),
        place + ", " + material(fill.conductivity, grid.quantity)}
        .join(u'\n');
}

QString faultOf(const FormulaText* formula, const Plate& plate) {
    try {
        if (formula)
            formulaOfPosition(formula->text, plate.constants);
    } catch (const InputError& error) {
        return QString::fromUtf8(error.what());
    }
    return {};
}

QString PlateText::placeAndSize(const Shape& shape, Quantity quantity) {
    const auto [x, y] = frameOf(shape);
    return tr("%1, centred at (%2, %3)")
        .arg(withUnit(displayNumber(x.length(), 5) + " × " + displayNumber(y.length(), 5),
                      infoOf(quantity).lengthUnit),
             displayNumber((x.lower + x.upper) / 2, 5), displayNumber((y.lower + y.upper) / 2, 5));
}

} // namespace aitken

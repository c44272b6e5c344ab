#include "ui/views/painters/plate_text.h"

#include "core/base/input_error.h"
#include "core/io/report/sentences.h"
#include "core/io/report/typography.h"
#include "core/problem/plate/formula.h"
#include "core/scene/picture.h"

namespace aitken {

QString PlateText::caption(const Scene& scene) {
    if (!scene.picture)
        return scene.fault.empty() ? QString() : tr("Not solved");
    const Picture& picture = *scene.picture;
    if (!picture.sweep || !scene.run)
        return tr("Steady state");
    const Settings& settings = scene.run->settings;
    const QString text =
        tr("%1 after %2").arg(labelOf(picture.layer), Sentences::sweeps(settings, *picture.sweep));
    return settings.acceleration == Acceleration::None
               ? text
               : text + " (" + Sentences::orderName(settings, picture.order) + ")";
}

QString PlateText::quantity(Layer layer) {
    return layer == Layer::Residual ? tr("Residual (W/m)") : tr("%1 (°C)").arg(labelOf(layer));
}

QString PlateText::of(const Boundary& boundary) {
    switch (boundary.kind) {
    case BoundaryKind::Held:
        return tr("Held at %1 °C").arg(QString::fromStdString(boundary.temperature).simplified());
    case BoundaryKind::Flux:
        return tr("Flux in: %1 W/m²").arg(displayNumber(boundary.flux, 6));
    case BoundaryKind::Convective:
        return tr("Convective: %1 W/(m²·K) to %2 °C")
            .arg(displayNumber(boundary.transfer), displayNumber(boundary.ambient));
    case BoundaryKind::Insulated:
        break;
    }
    return labelOf(boundary.kind);
}

QString PlateText::of(const Paint& paint) {
    if (const auto* held = std::get_if<HeldPaint>(&paint))
        return tr("%1 °C").arg(displayNumber(held->temperature));
    if (const auto* cutOut = std::get_if<CutOutPaint>(&paint))
        return tr("Rim: %1").arg(of(cutOut->rim));
    if (const auto* made = std::get_if<MaterialPaint>(&paint))
        return material(made->conductivity);
    if (const auto* source = std::get_if<SourcePaint>(&paint))
        return (source->power < 0 ? tr("Sink %1 W/m³") : tr("Source %1 W/m³"))
            .arg(displayNumber(std::abs(source->power)));
    return {};
}

QString PlateText::material(double conductivity) {
    const auto preset = std::ranges::find(materials(), conductivity, &Material::conductivity);
    return preset == materials().end() ? tr("%1 W/(m·K)").arg(displayNumber(conductivity))
                                       : translatedLabel(preset->name);
}

QString PlateText::readout(const Scene& scene, Point point) {
    if (!scene.picture)
        return {};
    const PlateGrid& grid = *scene.picture->grid;
    const int node = grid.nearestNode(point);
    const Point at = grid.position(node);
    if (grid.kinds[node] == NodeKind::Outside || separation(at, point) > grid.spacing)
        return {};
    QStringList lines{
        quantity(scene.picture->layer) + ": " + displayNumber(scene.picture->field.values[node], 7),
        tr("at x = %1, y = %2 cm").arg(displayNumber(at.x), displayNumber(at.y)),
        grid.kinds[node] == NodeKind::Held ? tr("held")
                                           : tr("unknown %1").arg(displayCount(grid.unknownAt[node] + 1))};
    if (const double k = grid.conductivity(static_cast<int>(point.x / grid.spacing),
                                           static_cast<int>(point.y / grid.spacing));
        k > 0)
        lines.back() += ", " + material(k);
    return lines.join(u'\n');
}

QString faultOf(const Boundary& boundary) {
    try {
        if (boundary.kind == BoundaryKind::Held)
            const Formula formula(boundary.temperature);
    } catch (const InputError& error) {
        return QString::fromUtf8(error.what());
    }
    return {};
}

} // namespace aitken

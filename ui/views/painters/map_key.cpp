#include "ui/views/painters/map_key.h"

#include "ui/views/painters/map_image.h"
#include "ui/views/painters/plate_text.h"

#include <QPainter>

#include <set>

namespace aitken {
namespace {

struct KeyEntry {
    QString text;
    std::optional<Texture> texture; ///< absent for a hole or a probe
    std::optional<Look> probe;
    std::vector<int> shapes;
};

Texture textureOfShape(const Plate& plate, const PlateGrid& grid, int index) {
    const Shape& shape = plate.shapes[index];
    const auto* material = std::get_if<MaterialPaint>(&shape.paint);
    const bool isSource = std::holds_alternative<SourcePaint>(shape.paint);
    return textureOf(std::holds_alternative<HeldPaint>(shape.paint),
                     isSource ? grid.formulas->ofParts.at(Part::shape(index))(shape.points.front()) : 0,
                     material ? material->conductivity : plate.conductivity, plate.conductivity);
}

std::vector<KeyEntry> entriesOf(const Plate& plate, const PlateGrid& grid) {
    std::set<int> seen;
    for (const Fill& fill : grid.tiling->fills())
        seen.insert({fill.boundary, fill.material, fill.source});
    std::vector<KeyEntry> entries;
    for (const int index : seen) {
        if (index < 0 || index >= sizeOf(plate.shapes))
            continue;
        const Paint& paint = plate.shapes[index].paint;
        const auto* cutOut = std::get_if<CutOutPaint>(&paint);
        if (cutOut && cutOut->rim.kind == BoundaryKind::Insulated) // which is what a bare hole means
            continue;
        const QString text = PlateText::of(paint, plate.quantity);
        if (const auto known = std::ranges::find(entries, text, &KeyEntry::text); known != entries.end())
            known->shapes.push_back(index);
        else
            entries.push_back({text,
                               cutOut ? std::nullopt : std::optional(textureOfShape(plate, grid, index)),
                               {},
                               {index}});
    }
    return entries;
}

/// At the first free place where the shape shows.
void paintShapeNumber(QPainter& painter, const MapLayout& layout, const PlateGrid& grid, const Shape& shape,
                      int index, std::vector<QRectF>& taken, const Theme& theme) {
    const Box box = bounds(shape);
    const QRectF frame =
        QRectF(layout.pixelOf({box.x.lower, box.y.upper}), layout.pixelOf({box.x.upper, box.y.lower})) &
        layout.area;
    const QString number = QString::number(index + 1);
    QRectF place({}, QFontMetricsF(theme.font).size(0, number));
    std::vector<QPointF> candidates{frame.center(), layout.pixelOf(shape.points[shape.points.size() / 2])};
    for (int k = 0; k < 25; ++k)
        candidates.emplace_back(frame.left() + frame.width() * (0.06 + 0.22 * (k % 5)),
                                frame.top() + frame.height() * (0.06 + 0.22 * ((k - k % 5) / 5.0)));
    for (const QPointF& centre : candidates) {
        place.moveCenter(centre);
        const Fill& fill = grid.fillAt(layout.pointAt(centre));
        if (!layout.area.contains(place) ||
            (fill.boundary != index && fill.material != index && fill.source != index) ||
            std::ranges::any_of(taken, [&](const QRectF& other) { return other.intersects(place); }))
            continue;
        taken.push_back(place);
        painter.setPen(theme.paper);
        for (const QPointF halo : {QPointF(-1, 0), QPointF(1, 0), QPointF(0, -1), QPointF(0, 1)})
            painter.drawText(place.translated(halo), Qt::AlignCenter, number);
        painter.setPen(theme.ink);
        return painter.drawText(place, Qt::AlignCenter, number);
    }
}

void paintSwatch(QPainter& painter, const QRectF& box, const KeyEntry& entry, const Theme& theme) {
    if (entry.probe)
        return entry.probe->paintMarker(painter, box.center(), 3.4 * theme.scale(), theme);
    if (entry.texture) {
        QImage image(texturePeriod, texturePeriod, QImage::Format_RGB32);
        for (int y = 0; y < texturePeriod; ++y)
            for (int x = 0; x < texturePeriod; ++x)
                image.setPixelColor(x, y, isInked(*entry.texture, x, y) ? theme.ink : theme.grid);
        painter.drawImage(box, image);
    }
    painter.setPen(theme.muted);
    painter.setBrush(Qt::NoBrush);
    entry.texture ? painter.drawRect(box) : painter.drawEllipse(box);
}

} // namespace

void paintKey(QPainter& painter, const MapLayout& layout, const Plate& plate, const PlateGrid& grid,
              int probes, const Theme& theme) {
    painter.setFont(theme.font);
    std::vector<KeyEntry> entries = entriesOf(plate, grid);
    std::vector<QRectF> taken;
    for (KeyEntry& entry : entries) {
        if (std::ranges::count(entries, entry.texture, &KeyEntry::texture) == 1)
            continue;
        const int index = std::ranges::max(entry.shapes, {}, [&](int shape) {
            return bounds(plate.shapes[shape]).x.length() + bounds(plate.shapes[shape]).y.length();
        });
        entry.text = PlateText::tr("%1: %2", "a shape's number, and its paint")
                         .arg(QString::number(index + 1), entry.text);
        paintShapeNumber(painter, layout, grid, plate.shapes[index], index, taken, theme);
    }
    for (int probe = 1; probe <= probes; ++probe)
        entries.push_back({"P" + QString::number(probe), {}, Look{probe}});

    // Lines are filled in turn, and the last keeps room to say how many entries are left.
    const QFontMetricsF metrics(theme.font);
    const double line = metrics.height();
    const double swatch = texturePeriod * theme.scale();
    const auto rest = [](int count) { return PlateText::tr("and %n more", nullptr, count); };
    const auto widthOf = [&](const KeyEntry& entry) {
        return swatch + 1.2 * line + metrics.horizontalAdvance(entry.text);
    };
    int next = 0;
    for (double top = layout.key.top(); next < sizeOf(entries) && top + line < layout.key.bottom() + 1;
         top += line) {
        const bool isLast = top + 2 * line >= layout.key.bottom() + 1;
        int end = next;
        double width = 0;
        const auto restWidth = [&](int from) {
            return isLast && from < sizeOf(entries) ? metrics.horizontalAdvance(rest(sizeOf(entries) - from))
                                                    : 0;
        };
        for (; end < sizeOf(entries) &&
               width + widthOf(entries[end]) + restWidth(end + 1) <= layout.key.width();
             ++end)
            width += widthOf(entries[end]);
        width += restWidth(end);
        double left = std::max(layout.key.left(),
                               std::min(layout.area.center().x() - width / 2, layout.key.right() - width));
        for (; next < end; left += widthOf(entries[next++])) {
            paintSwatch(painter, {left, top + (line - swatch) / 2, swatch, swatch}, entries[next], theme);
            painter.setPen(theme.ink);
            painter.drawText(QPointF(left + swatch + 0.3 * line, top + metrics.ascent()), entries[next].text);
        }
        painter.setPen(theme.muted);
        if (restWidth(end) > 0)
            painter.drawText(QPointF(left, top + metrics.ascent()), rest(sizeOf(entries) - end));
    }
}

} // namespace aitken

#include "ui/views/painters/map_painter.h"

#include "core/io/report/typography.h"
#include "core/scene/picture.h"
#include "ui/charts/labels.h"
#include "ui/views/painters/map_image.h"
#include "ui/views/painters/map_surround.h"
#include "ui/views/painters/plate_text.h"

#include <QPaintEngine>
#include <QPainter>

namespace aitken {
namespace {

constexpr double mostImagePixels = 1.2e6;
constexpr int mostShapeLabels = 16;

/// Whether what a shape painted is still what lies at the point.
bool isSeenAt(const Paint& paint, const PlateGrid& grid, Point point) {
    const int column = static_cast<int>(point.x / grid.spacing);
    const int row = static_cast<int>(point.y / grid.spacing);
    const double conductivity = grid.conductivity(column, row);
    if (const auto* held = std::get_if<HeldPaint>(&paint))
        return grid.kinds[grid.nearestNode(point)] == NodeKind::Held &&
               grid.heldTemperatures[grid.nearestNode(point)] == held->temperature;
    if (const auto* material = std::get_if<MaterialPaint>(&paint))
        return conductivity == material->conductivity;
    if (const auto* source = std::get_if<SourcePaint>(&paint))
        return conductivity > 0 && !grid.sources.empty() &&
               grid.sources[grid.cell(column, row)] == source->power;
    return std::holds_alternative<CutOutPaint>(paint) && conductivity == 0;
}

class MapPainter {
public:
    MapPainter(QPainter& painter, const MapLayout& layout, const Study& study, const Scene& scene,
               const Theme& theme)
        : painter_(painter), layout_(layout), study_(study), scene_(scene), theme_(theme),
          picture_(scene.picture.get()), grid_(picture_ ? picture_->grid.get() : scene.grid.get()),
          colours_(picture_ && picture_->layer != Layer::Temperature ? ColourMap::BlueRed
                                                                     : scene.options.map.colours,
                   picture_ ? picture_->range : Interval{0, 1}),
          labels_(painter, layout.area, theme) {}

    void paint() {
        painter_.setFont(theme_.titled ? theme_.boldFont() : theme_.font);
        painter_.setPen(theme_.titled ? theme_.ink : theme_.muted);
        painter_.drawText(layout_.caption, Qt::AlignCenter | Qt::TextDontClip, PlateText::caption(scene_));
        paintImage();
        paintRulers(painter_, layout_, theme_);
        paintEdges(painter_, layout_, *study_.problem.plate(), grid_, theme_);
        if (picture_) {
            paintColourBar(painter_, layout_, colours_, picture_->range, picture_->layer, theme_);
            paintContours();
            paintArrows();
            paintNodes();
        }
        paintMeasures();
        if (grid_)
            labelShapes();
        if (picture_)
            labelContours();
    }

private:
    void paintImage() {
        const Plate* computed = scene_.study.problem.plate();
        if (!grid_ || !computed)
            return painter_.fillRect(layout_.area, theme_.grid);
        const bool isVector = painter_.paintEngine()->type() != QPaintEngine::Raster;
        const double density =
            std::min(isVector ? 3 : painter_.deviceTransform().m11(),
                     std::sqrt(mostImagePixels / (layout_.area.width() * layout_.area.height())));
        const QImage image = mapImage(*computed, *grid_, picture_ ? &picture_->field : nullptr, colours_,
                                      layout_, density, theme_);
        painter_.setRenderHint(QPainter::Antialiasing, false);
        painter_.drawImage(layout_.area, image);
        painter_.setRenderHint(QPainter::Antialiasing);
    }

    QColor inkFor(double value) const { return inkOn(colours_.at(value)); }
    bool isSeen(const QPointF& pixel) const {
        return layout_.area.adjusted(-0.5, -0.5, 0.5, 0.5).contains(pixel);
    }

    void paintContours() {
        painter_.save();
        painter_.setClipRect(layout_.area);
        for (const Contour& contour : picture_->contours) {
            QList<QLineF> lines;
            for (const Segment& piece : contour.pieces)
                lines += QLineF(layout_.pixelOf(piece.from), layout_.pixelOf(piece.to));
            painter_.setPen(
                QPen(withAlpha(inkFor(contour.level), 0.75), theme_.scale(), Qt::SolidLine, Qt::FlatCap));
            painter_.drawLines(lines);
        }
        painter_.restore();
    }

    void labelContours() {
        for (const Contour& contour : picture_->contours) {
            const QString text = displayNumber(contour.level);
            const QSizeF half = labels_.sizeOf(text) / 2;
            std::vector<QPointF> corners;
            for (int step = 0; step < 24 && !contour.pieces.empty(); ++step) {
                const Segment& piece = contour.pieces[contour.pieces.size() * ((12 + 7 * step) % 24) / 24];
                corners.push_back((layout_.pixelOf(piece.from) + layout_.pixelOf(piece.to)) / 2 -
                                  QPointF(half.width(), half.height()));
            }
            labels_.place(text, corners, theme_.ink);
        }
    }

    /// Lengths go as the square root of the flux, so that weak flow shows beside a hot corner.
    void paintArrows() {
        const std::vector<FluxArrow>& arrows = picture_->arrows;
        double strongest = 0;
        double pitch = layout_.area.width() / 8;
        for (int index = 0; index < sizeOf(arrows); ++index) {
            strongest = std::max(strongest, separation(arrows[index].flux, {}));
            if (index > 0)
                pitch =
                    std::min(pitch, separation(arrows[index].at, arrows[index - 1].at) * layout_.pixelsPerCm);
        }
        for (const FluxArrow& arrow : arrows) {
            const double strength = separation(arrow.flux, {});
            const double length =
                std::min(pitch, 44 * theme_.scale()) * 0.95 * std::sqrt(strength / strongest);
            const QPointF middle = layout_.pixelOf(arrow.at);
            if (!(length > 2.5) || !std::isfinite(strength) || !isSeen(middle))
                continue;
            const QPointF along(arrow.flux.x / strength, -arrow.flux.y / strength);
            const QPointF aside(-along.y(), along.x());
            const QPointF tip = middle + along * length / 2;
            const double head = std::min(length * 0.45, 6 * theme_.scale());
            painter_.setPen(QPen(inkFor(picture_->field.interpolated(arrow.at)), 1.1 * theme_.scale()));
            painter_.drawLine(middle - along * length / 2, tip);
            painter_.drawPolyline(
                QPolygonF({tip - (along + aside / 2) * head, tip, tip - (along - aside / 2) * head}));
        }
    }

    /// A dot on each node where there is room, or its number where there is room for that.
    void paintNodes() {
        const double pitch = grid_->spacing * layout_.pixelsPerCm;
        const QSizeF widest = labels_.sizeOf(picture_->layer == Layer::Temperature ? "000.0" : "−0.00");
        const double size = std::max(-picture_->range.lower, picture_->range.upper);
        const bool isPlain = size >= 0.1 && size < 1e4;
        const bool numbered =
            scene_.options.map.numbers && pitch > (isPlain ? widest : labels_.sizeOf("−0.0×10⁻⁰⁰")).width();
        if (pitch < 18 * theme_.scale() || (!numbered && !picture_->arrows.empty()))
            return;
        const int first = grid_->nearestNode(layout_.pointAt(layout_.area.bottomLeft()));
        const int last = grid_->nearestNode(layout_.pointAt(layout_.area.topRight()));
        painter_.setFont(theme_.font);
        for (int row = first / grid_->columns; row <= last / grid_->columns; ++row) {
            for (int column = first % grid_->columns; column <= last % grid_->columns; ++column) {
                const int node = grid_->node(column, row);
                const double value = picture_->field.values[node];
                const QPointF pixel = layout_.pixelOf(grid_->position(node));
                if (grid_->kinds[node] != NodeKind::Unknown || !isSeen(pixel))
                    continue;
                painter_.setPen(Qt::NoPen);
                painter_.setBrush(withAlpha(inkFor(value), 0.4));
                if (!numbered)
                    painter_.drawEllipse(pixel, 1.2 * theme_.scale(), 1.2 * theme_.scale());
                else if (isPlain && std::abs(value) < 1e4)
                    paintNumber(pixel, value,
                                QString::number(value, 'f',
                                                std::abs(value) < 99.995   ? 2
                                                : std::abs(value) < 999.95 ? 1
                                                                           : 0)
                                    .replace(u'-', u'−'));
                else
                    paintNumber(pixel, value, displayNumber(value, 2));
            }
        }
    }

    void paintNumber(const QPointF& pixel, double value, const QString& text) {
        QRectF box({}, labels_.sizeOf(text));
        box.moveCenter(pixel);
        box.moveLeft(std::max(std::min(box.left(), layout_.area.right() - box.width()), layout_.area.left()));
        box.moveTop(std::max(std::min(box.top(), layout_.area.bottom() - box.height()), layout_.area.top()));
        painter_.setBrush(QColor(blend(colours_.at(value), inkOn(colours_.at(value)), 24)));
        painter_.drawRoundedRect(box, 3, 3);
        painter_.setPen(inkFor(value));
        painter_.drawText(box, Qt::AlignCenter | Qt::TextDontClip, text);
        labels_.reserve(box);
    }

    void paintMark(Point point, const QString& name, Look look) {
        const QPointF pixel = layout_.pixelOf(point);
        if (!isSeen(pixel))
            return;
        painter_.setPen(theme_.ink);
        painter_.setBrush(theme_.paper);
        painter_.drawEllipse(pixel, 6 * theme_.scale(), 6 * theme_.scale());
        look.paintMarker(painter_, pixel, 3.4 * theme_.scale(), theme_);
        labels_.placeBeside(name, pixel, theme_.ink);
    }

    void paintMeasures() {
        if (const auto& profile = study_.profile) {
            painter_.save();
            painter_.setClipRect(layout_.area);
            for (const QPen& pen : {QPen(theme_.paper, 3 * theme_.scale()),
                                    QPen(theme_.ink, 1.3 * theme_.scale(), Qt::DashLine)}) {
                painter_.setPen(pen);
                painter_.drawLine(layout_.pixelOf(profile->from), layout_.pixelOf(profile->to));
            }
            painter_.restore();
            paintMark(profile->from, "A", {});
            paintMark(profile->to, "B", {});
        }
        for (int index = 0; grid_ && index < sizeOf(study_.probes); ++index)
            paintMark(grid_->position(grid_->nearestNode(study_.probes[index])),
                      "P" + QString::number(index + 1), {index + 1});
    }

    /// A source in a material is drawn as two shapes with one outline, and they share a label.
    QString paintsOn(const Shape& shape) const {
        const auto blends = [](const Shape& layer) {
            return std::holds_alternative<MaterialPaint>(layer.paint) ||
                   std::holds_alternative<SourcePaint>(layer.paint);
        };
        QStringList paints;
        for (const Shape& other : study_.problem.plate()->shapes)
            if (&other == &shape ||
                (blends(shape) && blends(other) && other.paint.index() != shape.paint.index() &&
                 other.figure == shape.figure && other.points == shape.points))
                paints += PlateText::of(other.paint);
        return paints.join(", ");
    }

    /// Each paint is named once, on the largest shape where it can be seen.
    void labelShapes() {
        std::multimap<double, const Shape*, std::greater<>> byArea;
        for (const Shape& shape : study_.problem.plate()->shapes)
            if (!shape.points.empty())
                byArea.emplace(bounds(shape).x.length() * bounds(shape).y.length(), &shape);
        QStringList written;
        for (const auto& [area, shape] : byArea) {
            const QString text = paintsOn(*shape);
            if (written.contains(text) || written.size() >= mostShapeLabels)
                continue;
            const Box box = bounds(*shape);
            const QRectF seen = QRectF(layout_.pixelOf({box.x.lower, box.y.upper}),
                                       layout_.pixelOf({box.x.upper, box.y.lower})) &
                                layout_.area;
            std::vector<QPointF> places{seen.center(),
                                        layout_.pixelOf(shape->points[shape->points.size() / 2])};
            if (shape->figure != Figure::Stroke)
                places = {seen.center(), seen.center() - QPointF(0, seen.height() * 0.3),
                          seen.center() - QPointF(seen.width() * 0.3, 0)};
            const QSizeF half = labels_.sizeOf(text) / 2;
            const auto* cutOut = std::get_if<CutOutPaint>(&shape->paint);
            const QColor ink = cutOut && !faultOf(cutOut->rim).isEmpty() ? theme_.fault : theme_.ink;
            // That is what a bare hole means, so it is not worth covering the plate to say it.
            const bool isInsulatedHole = cutOut != nullptr && cutOut->rim.kind == BoundaryKind::Insulated;
            for (const QPointF& place : places) {
                const bool isThere = isSeen(place) && contains(*shape, layout_.pointAt(place), 0) &&
                                     isSeenAt(shape->paint, *grid_, layout_.pointAt(place));
                const bool fits = seen.width() > 2 * half.width() && seen.height() > 3 * half.height();
                if (isThere &&
                    ((fits && labels_.place(text, {place - QPointF(half.width(), half.height())}, ink)) ||
                     (!isInsulatedHole && labels_.placeBeside(text, place, ink)))) {
                    written += text;
                    break;
                }
            }
        }
    }

    QPainter& painter_;
    const MapLayout& layout_;
    const Study& study_;
    const Scene& scene_;
    const Theme& theme_;
    const Picture* picture_;
    const PlateGrid* grid_;
    ColourScale colours_;
    LabelPlacer labels_;
};

} // namespace

void paintMap(QPainter& painter, const MapLayout& layout, const Study& study, const Scene& scene,
              const Theme& theme) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    MapPainter(painter, layout, study, scene, theme).paint();
    painter.restore();
}

} // namespace aitken

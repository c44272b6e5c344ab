#include "ui/views/painters/map_painter.h"

#include "core/io/report/typography.h"
#include "core/io/writing/numerals.h"
#include "core/scene/picture.h"
#include "ui/charts/labels.h"
#include "ui/views/painters/map_image.h"
#include "ui/views/painters/map_key.h"
#include "ui/views/painters/map_surround.h"
#include "ui/views/painters/plate_text.h"

#include <QPaintEngine>
#include <QPainter>

namespace aitken {
namespace {

constexpr double mostImagePixels = 1.2e6;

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
        paintRulers(painter_, layout_, study_.problem.plate()->quantity, theme_);
        paintEdges(painter_, layout_, *study_.problem.plate(), grid_, theme_);
        if (picture_) {
            paintColourBar(painter_, layout_, colours_, picture_->range,
                           PlateText::axis(picture_->layer, grid_->quantity), theme_);
            paintContours();
            paintArrows();
            paintNodes();
        }
        paintMeasures();
        if (const Plate* computed = scene_.study.problem.plate();
            computed && grid_ && grid_ == scene_.grid.get())
            paintKey(painter_, layout_, *computed, *grid_, sizeOf(study_.probes), theme_);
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
            std::min(isVector ? 3 : painter_.deviceTransform().m11() / theme_.fieldGrain,
                     std::sqrt(mostImagePixels / (layout_.area.width() * layout_.area.height())));
        const QImage image = mapImage(*computed, *grid_, picture_ ? &picture_->field : nullptr, colours_,
                                      layout_, density, theme_);
        painter_.setRenderHint(QPainter::Antialiasing, false);
        painter_.drawImage(layout_.area, image);
        painter_.setRenderHint(QPainter::Antialiasing);
        if (scene_.options.map.gridLines)
            paintGridLines();
        paintOutlines(painter_, *grid_, picture_ ? &picture_->field : nullptr, colours_, layout_, theme_);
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

    /// So few are labelled that they hide a thirtieth of the picture at most. The colour bar gives the rest.
    void labelContours() {
        const QSizeF typical = labels_.sizeOf("0.00");
        const double room =
            layout_.area.width() * layout_.area.height() / (30 * typical.width() * typical.height());
        const int count = sizeOf(picture_->contours);
        const int stride = std::max(1, static_cast<int>(std::ceil(count / std::max(room, 0.1))));
        for (int index = stride / 2; index < count; index += stride) {
            const Contour& contour = picture_->contours[index];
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
        const double size = std::max(-picture_->range.lower, picture_->range.upper);
        const bool isFixed = study_.numbers.kind == NumberFormat::Kind::Decimals;
        const auto fixed = [&](double value) { return displayCell(inFormat(value, study_.numbers), 2); };
        const QSizeF widest = labels_.sizeOf(isFixed ? fixed(picture_->range.lower < 0 ? -size : 0.99 * size)
                                             : picture_->layer == Layer::Temperature ? "000.0"
                                                                                     : "−0.00");
        const bool isPlain = isFixed || (size >= 0.1 && size < 1e4);
        const bool numbered = scene_.options.map.numbers && pitch() > 1.3 * widest.height() &&
                              grid_->spacing.x * layout_.pixelsPerCm >
                                  (isPlain ? widest : labels_.sizeOf("−0.0×10⁻⁰⁰")).width();
        if (pitch() < 18 * theme_.scale() || (!numbered && !picture_->arrows.empty()))
            return;
        const int first = grid_->nearestNode(layout_.pointAt(layout_.area.bottomLeft()));
        const int last = grid_->nearestNode(layout_.pointAt(layout_.area.topRight()));
        painter_.setFont(theme_.font);
        for (int row = first / grid_->columns; row <= last / grid_->columns; ++row) {
            for (int column = first % grid_->columns; column <= last % grid_->columns; ++column) {
                const int node = grid_->node(column, row);
                const double value = picture_->field.values[node];
                const QPointF pixel = layout_.pixelOf(grid_->position(node));
                if (grid_->kinds[node] != NodeKind::Unknown || grid_->isBeyondRim(node) || !isSeen(pixel))
                    continue;
                painter_.setPen(Qt::NoPen);
                painter_.setBrush(withAlpha(inkFor(value), 0.4));
                if (!numbered)
                    painter_.drawEllipse(pixel, 1.2 * theme_.scale(), 1.2 * theme_.scale());
                else if (isFixed)
                    paintNumber(node, value, fixed(value));
                else if (isPlain && std::abs(value) < 1e4)
                    paintNumber(node, value,
                                QString::number(value, 'f',
                                                std::abs(value) < 99.995   ? 2
                                                : std::abs(value) < 999.95 ? 1
                                                                           : 0)
                                    .replace(u'-', u'−'));
                else
                    paintNumber(node, value, displayNumber(value, 2));
            }
        }
    }

    void paintNumber(int node, double value, const QString& text) {
        QRectF box({}, labels_.sizeOf(text));
        box.moveCenter(layout_.pixelOf(grid_->position(node)));
        if (std::ranges::any_of(study_.probes,
                                [&](Point probe) { return grid_->nearestNode(probe) == node; }))
            box.translate(0, (box.top() - box.height() < layout_.area.top() ? 1 : -1) *
                                 (box.height() / 2 + markRadius())); // clear of the probe's mark
        box.moveLeft(std::max(std::min(box.left(), layout_.area.right() - box.width()), layout_.area.left()));
        box.moveTop(std::max(std::min(box.top(), layout_.area.bottom() - box.height()), layout_.area.top()));
        if (std::ranges::any_of(labels_.taken(), [&](const QRectF& other) { return other.intersects(box); }))
            return;
        painter_.setBrush(QColor(blend(colours_.at(value), inkOn(colours_.at(value)), 24)));
        painter_.drawRoundedRect(box, 3, 3);
        painter_.setPen(inkFor(value));
        painter_.drawText(box, Qt::AlignCenter | Qt::TextDontClip, text);
        labels_.reserve(box);
    }

    double markRadius() const { return 6.5 * theme_.scale(); }

    /// Gives the mark's box; null if it is out of the picture.
    QRectF paintMark(Point point) {
        const QPointF pixel = layout_.pixelOf(point);
        const double radius = markRadius();
        if (!isSeen(pixel))
            return {};
        const QRectF box(pixel - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius));
        painter_.setPen(theme_.ink);
        painter_.setBrush(theme_.paper);
        painter_.drawEllipse(box);
        labels_.reserve(box);
        return box;
    }

    /// Lines that would crowd the picture are left out, until it is enlarged.
    void paintGridLines() {
        QList<QLineF> lines;
        const QRectF& area = layout_.area;
        if (pitch() < 3)
            return;
        for (int column = 0; column < grid_->columns; ++column)
            if (const double x = layout_.pixelOf(grid_->position(column)).x(); isSeen({x, area.top()}))
                lines += QLineF(x, area.top(), x, area.bottom());
        for (int row = 0; row < grid_->rows; ++row)
            if (const double y = layout_.pixelOf(grid_->position(grid_->node(0, row))).y();
                isSeen({area.left(), y}))
                lines += QLineF(area.left(), y, area.right(), y);
        for (const QColor& colour : {QColor(255, 255, 255, 90), QColor(0, 0, 0, 50)}) {
            painter_.setPen(QPen(colour, 1));
            painter_.drawLines(lines);
        }
    }

    /// Between the nearest two nodes, in pixels.
    double pitch() const { return std::min(grid_->spacing.x, grid_->spacing.y) * layout_.pixelsPerCm; }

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
            QFont small = theme_.boldFont();
            small.setPixelSize(std::max(1, theme_.font.pixelSize() * 3 / 4));
            painter_.setFont(small);
            for (const auto& [end, name] : {std::pair(profile->from, "A"), std::pair(profile->to, "B")})
                if (const QRectF box = paintMark(end); !box.isNull())
                    painter_.drawText(box, Qt::AlignCenter | Qt::TextDontClip, name);
        }
        for (int index = 0; grid_ && index < sizeOf(study_.probes); ++index)
            paintProbe(index);
    }

    /// Its curve's marker with a pale edge. A pale disc would pass for a hole.
    void paintProbe(int index) {
        const QPointF pixel = layout_.pixelOf(grid_->position(grid_->nearestNode(study_.probes[index])));
        if (!isSeen(pixel))
            return;
        Look{index + 1, true}.paintMarker(painter_, pixel, markRadius(), theme_);
        Look{index + 1}.paintMarker(painter_, pixel, 0.6 * markRadius(), theme_);
        labels_.reserve(
            {pixel - QPointF(markRadius(), markRadius()), QSizeF(2 * markRadius(), 2 * markRadius())});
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

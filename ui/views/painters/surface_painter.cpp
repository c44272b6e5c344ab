#include "ui/views/painters/surface_painter.h"

#include "core/scene/picture.h"
#include "ui/charts/labels.h"
#include "ui/charts/ticks.h"
#include "ui/views/painters/colour_scale.h"
#include "ui/views/painters/plate_text.h"

#include <QPaintEngine>
#include <QPainter>

#include <numbers>

namespace aitken {
namespace {

constexpr int mostFacetsAcross = 64;
constexpr double boxHeight = 0.5; ///< of the plate's longer side

/// Every so many nodes, and the last. The stride is odd, so that an error which alternates from node to node
/// still looks rough.
std::vector<int> meshLines(int nodes, int stride) {
    std::vector<int> lines;
    for (int node = 0; node < nodes - 1; node += stride)
        lines.push_back(node);
    lines.push_back(nodes - 1);
    return lines;
}

class SurfacePainter {
public:
    SurfacePainter(QPainter& painter, const QRectF& bounds, const Scene& scene, const Theme& theme)
        : painter_(painter), bounds_(bounds), scene_(scene), theme_(theme), picture_(*scene.picture),
          grid_(*picture_.grid), line_(QFontMetricsF(theme.font).height()),
          corner_(grid_.position(grid_.node(grid_.columns - 1, grid_.rows - 1))),
          side_(std::max(corner_.x, corner_.y)),
          turn_(std::polar(1.0, scene.options.viewpoint.turn * std::numbers::pi / 180)),
          tilt_(std::polar(1.0, scene.options.viewpoint.elevation * std::numbers::pi / 180)) {
        // The scale does not depend on the turn, so that the surface keeps its size under the hand.
        const QRectF room = bounds.adjusted(5 * line_, 1.6 * line_, -2 * line_, -2 * line_);
        const double diagonal = std::hypot(corner_.x, corner_.y) / side_;
        scale_ = std::max(std::min(room.width() / diagonal,
                                   room.height() / (diagonal * tilt_.imag() + boxHeight * tilt_.real())),
                          1.0);
        centre_ = room.center();
    }

    void paint() {
        painter_.setRenderHint(QPainter::Antialiasing);
        painter_.setFont(theme_.titled ? theme_.boldFont() : theme_.font);
        painter_.setPen(theme_.titled ? theme_.ink : theme_.muted);
        painter_.drawText(bounds_.adjusted(0, 0.2 * line_, 0, 0), Qt::AlignHCenter | Qt::AlignTop,
                          PlateText::caption(scene_));
        painter_.setFont(theme_.font);
        const int stride = ((std::max(grid_.columns, grid_.rows) - 2) / mostFacetsAcross + 1) | 1;
        painter_.setPen(theme_.muted);
        if (stride > 1)
            painter_.drawText(bounds_.adjusted(0, 0, -line_ / 2, -line_ / 4),
                              Qt::AlignRight | Qt::AlignBottom,
                              PlateText::tr("One node in %1 is drawn each way.").arg(stride));
        paintBox();
        paintFacets(stride);
    }

private:
    /// Across the screen, and away from the viewer.
    Complex onFloor(Point point) const {
        return Complex(point.x - corner_.x / 2, point.y - corner_.y / 2) / side_ * turn_;
    }

    /// `height` goes from 0 at the floor to 1 at the top.
    QPointF pixelOf(Point point, double height) const {
        const Complex place = onFloor(point);
        return centre_ + scale_ * QPointF(place.real(), -place.imag() * tilt_.imag() -
                                                            (height - 0.5) * boxHeight * tilt_.real());
    }

    double heightOf(double value) const {
        return picture_.range.length() > 0
                   ? std::clamp((value - picture_.range.lower) / picture_.range.length(), 0.0, 1.0)
                   : 0.5;
    }

    void write(const QPointF& centre, const QString& text, Qt::Alignment side = Qt::AlignHCenter) {
        const double shift = side == Qt::AlignRight ? 20 * line_ : 10 * line_;
        painter_.drawText(QRectF(centre - QPointF(shift, line_ / 2), QSizeF(20 * line_, line_)),
                          side | Qt::AlignVCenter, text);
    }

    /// The floor, the two far walls with a line for each tick, and the three axes.
    void paintBox() {
        const std::array<Point, 4> corners{{{0, 0}, {corner_.x, 0}, corner_, {0, corner_.y}}};
        const auto extreme = [&](auto measure) {
            return static_cast<int>(std::ranges::max_element(corners, {}, measure) - corners.begin());
        };
        const int far = extreme([&](Point point) { return onFloor(point).imag(); });
        const Point leftmost = corners[extreme([&](Point point) { return -onFloor(point).real(); })];
        const double upright = scale_ * boxHeight * tilt_.real();
        for (const Tick& tick : upright > 2 * line_
                                    ? ticksFor(picture_.range, Scale::Linear,
                                               std::max(static_cast<int>(upright / line_ / 1.4), 2))
                                    : std::vector<Tick>()) {
            const double height = heightOf(tick.place);
            painter_.setPen(QPen(theme_.grid, theme_.scale()));
            painter_.drawPolyline(
                QPolygonF({pixelOf(corners[(far + 1) % 4], height), pixelOf(corners[far], height),
                           pixelOf(corners[(far + 3) % 4], height)}));
            painter_.setPen(theme_.ink);
            write(pixelOf(leftmost, height) - QPointF(0.4 * line_, 0), tick.label, Qt::AlignRight);
        }
        painter_.setPen(QPen(theme_.muted, theme_.scale()));
        painter_.drawLine(pixelOf(leftmost, 0), pixelOf(leftmost, 1));
        for (int edge = 0; edge < 4; ++edge)
            painter_.drawLine(pixelOf(corners[edge], 0), pixelOf(corners[(edge + 1) % 4], 0));
        painter_.setPen(theme_.ink);
        const double x = std::max(pixelOf(leftmost, 0).x() - 4.8 * line_, bounds_.left());
        paintUpright(painter_, QRectF(x, bounds_.top(), 1.2 * line_, bounds_.height()),
                     PlateText::axis(picture_.layer, grid_.quantity));
        for (const int edge : {(far + 1) % 4, (far + 2) % 4})
            labelEdge(corners[edge], corners[(edge + 1) % 4]);
    }

    void labelEdge(Point from, Point to) {
        const bool isAcross = from.y == to.y;
        const QLineF edge(pixelOf(from, 0), pixelOf(to, 0));
        if (edge.length() < 4 * line_)
            return;
        const QPointF outwards = QPointF(-edge.dy(), edge.dx()) / edge.length() * line_;
        const double length = isAcross ? corner_.x : corner_.y;
        for (const Tick& tick :
             ticksFor({0, length}, Scale::Linear, std::max(static_cast<int>(edge.length() / line_ / 2.5), 2)))
            if (tick.place > 0.04 * length && tick.place < 0.96 * length) // the corners belong to two axes
                write(pixelOf(isAcross ? Point{tick.place, from.y} : Point{from.x, tick.place}, 0) +
                          0.85 * outwards,
                      tick.label);
        write(edge.center() + QPointF(3.2 * outwards.x(), 2.1 * outwards.y()),
              PlateText::titled(isAcross ? "x" : "y", infoOf(grid_.quantity).lengthUnit));
    }

    /// From the back to the front, so that each hides those behind it.
    void paintFacets(int stride) {
        std::vector<int> columns = meshLines(grid_.columns, stride);
        std::vector<int> rows = meshLines(grid_.rows, stride);
        if (turn_.imag() > 0)
            std::ranges::reverse(columns);
        if (turn_.real() > 0)
            std::ranges::reverse(rows);
        const ColourScale colours(picture_.layer == Layer::Temperature ? scene_.options.map.colours
                                                                       : ColourMap::BlueRed,
                                  picture_.range);
        // Smoothing the edges of thousands of small facets would take most of a frame.
        const bool isFine = columns.size() * rows.size() > 1200 &&
                            painter_.paintEngine()->type() == QPaintEngine::Raster && !theme_.titled;
        painter_.setRenderHint(QPainter::Antialiasing, !isFine);
        QPen mesh(Qt::black, isFine ? 0 : 0.5 * theme_.scale(), Qt::SolidLine, Qt::FlatCap, Qt::BevelJoin);
        for (int j = 0; j + 1 < sizeOf(rows); ++j) {
            for (int i = 0; i + 1 < sizeOf(columns); ++i) {
                std::array<QPointF, 4> facet;
                int count = 0;
                double sum = 0;
                for (const auto& [column, row] : {std::pair{columns[i], rows[j]},
                                                  {columns[i + 1], rows[j]},
                                                  {columns[i + 1], rows[j + 1]},
                                                  {columns[i], rows[j + 1]}}) {
                    if (const double value = picture_.field.at(column, row); std::isfinite(value)) {
                        facet[count++] = pixelOf(grid_.position(grid_.node(column, row)), heightOf(value));
                        sum += value;
                    }
                }
                if (count < 3)
                    continue;
                const QRgb colour = colours.at(sum / count);
                mesh.setColor(blend(colour, qGray(colour) > 70 ? 0xff000000 : 0xffffffff, 60));
                painter_.setPen(mesh);
                painter_.setBrush(QColor(colour));
                painter_.drawPolygon(facet.data(), count, Qt::WindingFill);
            }
        }
    }

    QPainter& painter_;
    QRectF bounds_;
    const Scene& scene_;
    const Theme& theme_;
    const Picture& picture_;
    const PlateGrid& grid_;
    double line_;
    Point corner_; ///< the plate's top right one
    double side_;
    Complex turn_;
    Complex tilt_;
    double scale_ = 1;
    QPointF centre_;
};

} // namespace

void paintSurface(QPainter& painter, const QRectF& bounds, const Scene& scene, const Theme& theme) {
    painter.save();
    SurfacePainter(painter, bounds, scene, theme).paint();
    painter.restore();
}

} // namespace aitken

#include "ui/views/painters/cycle_painter.h"

#include "core/analysis/sine_transform.h"
#include "core/classroom/stages.h"
#include "core/io/report/typography.h"
#include "core/kernels/chosen_norm.h"
#include "ui/charts/labels.h"
#include "ui/charts/plot_painter.h"
#include "ui/views/painters/colour_scale.h"

#include <QCoreApplication>
#include <QImage>
#include <QPainter>

namespace aitken {
namespace {

struct CycleText {
    Q_DECLARE_TR_FUNCTIONS(Cycle)
};

QString captionOf(const CycleStage& stage, bool isStart) {
    if (isStart)
        return CycleText::tr("The error before the cycle");
    switch (stage.kind) {
    case StageKind::Smooth:
        return CycleText::tr("Smooth on level %1").arg(stage.level + 1);
    case StageKind::Restrict:
        return CycleText::tr("Restrict the residual from level %1 to level %2")
            .arg(stage.level + 1)
            .arg(stage.level + 2);
    case StageKind::Solve:
        return CycleText::tr("Solve level %1 exactly").arg(stage.level + 1);
    case StageKind::Correct:
        break;
    }
    return CycleText::tr("Correct level %1 with the solution of level %2")
        .arg(stage.level + 1)
        .arg(stage.level + 2);
}

/// A point for each stage, at the height of its grid, with each grid's unknowns on the left.
void paintPath(QPainter& painter, const QRectF& bounds, const CycleStages& cycle, int shown,
               const Theme& theme) {
    const QFontMetricsF metrics(theme.font);
    const double line = metrics.height();
    const int levels = sizeOf(cycle.grids);
    const int count = sizeOf(cycle.stages);
    const double margin = metrics.horizontalAdvance(displayCount(cycle.grids[0].size())) + line;
    const QRectF area = bounds.adjusted(margin, 1.6 * line, -line, -0.7 * line);
    const double rise = area.height() / std::max(levels - 1, 1);
    painter.setPen(theme.muted);
    painter.drawText(bounds, Qt::AlignTop | Qt::AlignLeft, CycleText::tr("Unknowns"));
    for (int level = 0; level < levels; ++level) {
        const double y = area.top() + level * rise;
        painter.setPen(theme.grid);
        painter.drawLine(QPointF(area.left(), y), QPointF(area.right(), y));
        painter.setPen(theme.muted);
        if (level % static_cast<int>(std::ceil(0.85 * line / std::max(rise, 1.0))) == 0)
            painter.drawText(QRectF(bounds.left(), y - line, margin - 0.7 * line, 2 * line),
                             Qt::AlignRight | Qt::AlignVCenter, displayCount(cycle.grids[level].size()));
    }
    QPolygonF points{area.topLeft()};
    for (const CycleStage& stage : cycle.stages)
        points += area.topLeft() + QPointF(area.width() * sizeOf(points) / count, stage.grid() * rise);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(theme.muted, theme.scale()));
    painter.drawPolyline(points);
    painter.setPen(QPen(theme.accent, 2 * theme.scale()));
    painter.drawPolyline(points.first(shown + 1));
    const double radius = 0.17 * line;
    for (int place = 0; place <= count; ++place) {
        painter.setPen(QPen(place <= shown ? theme.accent : theme.muted, theme.scale()));
        painter.setBrush(place <= shown ? theme.accent : theme.paper);
        if (area.width() > 2 * radius * count)
            painter.drawEllipse(points[place], radius, radius);
    }
    painter.setBrush(Look{2}.colour(theme));
    painter.setPen(theme.paper);
    painter.drawEllipse(points[shown], 2.3 * radius, 2.3 * radius);
}

Vector sizesOfWaves(const Vector& error) {
    Vector sizes = sineCoefficients(error);
    std::ranges::transform(sizes, sizes.begin(), [](double value) { return std::abs(value); });
    return sizes;
}

/// The error at the places of its unknowns on the finest grid, over the error of the stage before, and its
/// waves. Both keep the scale of the cycle's start.
std::pair<Plot, Plot> plotsAlongLine(const CycleStages& cycle, int stage) {
    const auto stageAt = [&](int place) -> const CycleStage& {
        return place <= 0 ? cycle.start : cycle.stages[place - 1];
    };
    const auto curveOf = [&](const QString& name, Look look, Stroke stroke, const CycleStage& source) {
        Curve curve{name, look, stroke, {{0, 0}}};
        for (const double value : source.error)
            curve.points.emplace_back(std::ldexp(sizeOf(curve.points), source.grid()), value);
        curve.points.emplace_back(sizeOf(cycle.start.error) + 1, 0);
        return curve;
    };
    const CycleStage& now = stageAt(stage);
    const auto topOf = [](const Vector& first, const Vector& present) {
        return 1.1 * std::max({norm(first, VectorNorm::Max), norm(present, VectorNorm::Max), 1e-300});
    };
    const double top = topOf(cycle.start.error, now.error);
    Plot error{.x = {CycleText::tr("Unknown"), Scale::Whole, Interval{0, sizeOf(cycle.start.error) + 1.0}},
               .y = {CycleText::tr("Error"), Scale::Linear, Interval{-top, top}},
               .curves = {curveOf(CycleText::tr("before"), {8}, Stroke::Thin, stageAt(stage - 1)),
                          curveOf(CycleText::tr("now"), {2},
                                  now.error.size() <= 20 ? Stroke::Line : Stroke::Bare, now)}};
    const Vector sizes = sizesOfWaves(now.error);
    const double end = sizeOf(sizes) + 1.0;
    Plot waves{.x = {CycleText::tr("Wavenumber k"), Scale::Whole, Interval{0, end}},
               .y = {CycleText::tr("Size in the error"), Scale::Linear,
                     Interval{0, topOf(sizesOfWaves(cycle.start.error), sizes)}},
               .curves = {{CycleText::tr("waves"), {2}, Stroke::Bare}},
               .guides = {{Qt::Vertical, end / 2, CycleText::tr("short")}}};
    for (int k = 1; k < end; ++k)
        waves.curves[0].points.insert(waves.curves[0].points.end(),
                                      {QPointF(k, 0), QPointF(k, sizes[k - 1]), QPointF(k, 0)});
    return {error, waves};
}

/// Values by rows, the bottom one first, each as a square of colour. NaN is left blank.
void paintSheet(QPainter& painter, const QRectF& bounds, const std::vector<Vector>& rows,
                const ColourScale& colours, const QString& title, const Theme& theme) {
    QImage image(sizeOf(rows[0]), sizeOf(rows), QImage::Format_ARGB32);
    for (int row = 0; row < image.height(); ++row)
        for (int column = 0; column < image.width(); ++column)
            image.setPixel(column, image.height() - 1 - row,
                           std::isnan(rows[row][column]) ? 0 : colours.at(rows[row][column]));
    const double line = QFontMetricsF(theme.font).height();
    const QRectF room = bounds.adjusted(line / 2, 0, -line / 2, -2.2 * line);
    QRectF place({}, QSizeF(image.size()).scaled(room.size(), Qt::KeepAspectRatio));
    place.moveCenter(room.center());
    const int zoom =
        std::max(400 / std::max(image.width(), image.height()), 1); // or a viewer would blur the squares
    painter.drawImage(place, image.scaled(image.size() * zoom));
    painter.setBrush(Qt::NoBrush);
    painter.setPen(theme.muted);
    painter.drawRect(place);
    painter.setPen(theme.ink);
    painter.drawText(QRectF(QPointF(bounds.left(), place.bottom() + 0.1 * line), bounds.bottomRight()),
                     Qt::AlignHCenter | Qt::AlignTop | Qt::TextWordWrap, title);
}

/// The error on a plate's level, and its waves sin(kπx) sin(lπy) over the box that holds the unknowns.
void paintSheets(QPainter& painter, const QRectF& left, const QRectF& right, const PlateGrid& grid,
                 const Vector& error, const Theme& theme) {
    const auto columnOf = [&](int node) { return node % grid.columns; };
    const auto [leftmost, rightmost] = std::ranges::minmax(grid.nodeOf, {}, columnOf);
    const int bottom = grid.nodeOf.front() / grid.columns;
    std::vector<Vector> rows(grid.nodeOf.back() / grid.columns - bottom + 1,
                             Vector(columnOf(rightmost) - columnOf(leftmost) + 1, noValue));
    for (int i = 0; i < sizeOf(error); ++i)
        rows[grid.nodeOf[i] / grid.columns - bottom][columnOf(grid.nodeOf[i]) - columnOf(leftmost)] =
            error[i];
    const double size = norm(error, VectorNorm::Max);
    paintSheet(painter, left, rows, {ColourMap::BlueRed, {-std::max(size, 1e-300), std::max(size, 1e-300)}},
               CycleText::tr("The error, at most %1").arg(displayNumber(size, 3)), theme);

    for (Vector& row : rows) {
        std::ranges::replace_if(
            row, [](double value) { return std::isnan(value); }, 0);
        row = sineCoefficients(row);
    }
    double largest = 1e-300;
    for (int k = 0; k < sizeOf(rows[0]); ++k) {
        Vector column(rows.size());
        std::ranges::transform(rows, column.begin(), [k](const Vector& row) { return row[k]; });
        column = sizesOfWaves(column);
        for (int l = 0; l < sizeOf(rows); ++l)
            largest = std::max(largest, rows[l][k] = std::sqrt(column[l])); // the root lets small waves show
    }
    paintSheet(painter, right, rows, {ColourMap::Inferno, {0, largest}},
               CycleText::tr("Its waves, with the longest at the bottom left"), theme);
}

} // namespace

void paintCycle(QPainter& painter, const QRectF& bounds, const CycleStages& cycle, int stage,
                const Theme& theme) {
    const CycleStage& shown = stage == 0 ? cycle.start : cycle.stages[stage - 1];
    const double line = QFontMetricsF(theme.font).height();
    const QRectF room = bounds.adjusted(line / 3, line / 4, -line / 3, -line / 4);
    painter.save();
    painter.setFont(theme.boldFont());
    painter.setPen(theme.ink);
    QRectF caption;
    painter.drawText(room, Qt::AlignTop | Qt::TextWordWrap, captionOf(shown, stage == 0), &caption);
    painter.setFont(theme.font);

    // The V stands beside the error and its waves, or above them where that leaves them more room.
    const QRectF body(QPointF(room.left(), std::max(caption.bottom(), room.top() + line) + line / 3),
                      room.bottomRight());
    const bool isWide = body.width() > 1.9 * body.height();
    const QRectF path(body.topLeft(), isWide ? QSizeF(0.3 * body.width(), body.height())
                                             : QSizeF(body.width(), 0.32 * body.height()));
    const QRectF rest(isWide ? path.topRight() : path.bottomLeft(), body.bottomRight());
    const QRectF left(rest.topLeft(), QSizeF(rest.width() / 2, rest.height()));
    const QRectF right = left.translated(left.width(), 0);
    paintPath(painter, path, cycle, stage, theme);
    const Model& level = cycle.grids[shown.grid()];
    if (shown.error.empty() || cycle.start.error.empty()) {
        paintMessage(painter, rest,
                     CycleText::tr("The equations of this level are singular, so its error is not known."),
                     theme);
    } else if (level.grid) {
        paintSheets(painter, left, right, *level.grid, shown.error, theme);
    } else {
        const auto [error, waves] = plotsAlongLine(cycle, stage);
        paintPlot(painter, left, error, {}, theme);
        paintPlot(painter, right, waves, {}, theme);
    }
    painter.restore();
}

} // namespace aitken

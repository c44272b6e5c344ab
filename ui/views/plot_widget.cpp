#include "ui/views/plot_widget.h"

#include "core/io/report/typography.h"
#include "ui/charts/labels.h"
#include "ui/charts/plot_painter.h"
#include "ui/charts/sweep_marker.h"
#include "ui/document/workbench.h"
#include "ui/widgets/rows.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolButton>

namespace aitken {
namespace {

constexpr double reach = 24; ///< pixels within which a point counts as under the pointer
constexpr double leastDrag = 6;

template <class Distance>
const QPointF* nearestOf(const Curve& curve, double limit, Distance distance) {
    const QPointF* nearest = nullptr;
    for (const QPointF& point : curve.points) {
        if (const double away = distance(point); away <= limit && !std::isnan(point.y())) {
            limit = away;
            nearest = &point;
        }
    }
    return nearest;
}

} // namespace

PlotWidget::PlotWidget(const View& view, Workbench& workbench)
    : view_(view), workbench_(workbench), resetButton_(flatButton(tr("Reset zoom"))) {
    resetButton_->setParent(this);
    resetButton_->setAutoRaise(false);
    resetButton_->hide();
    connect(resetButton_, &QToolButton::clicked, this, [this] { setZoom({}); });
    connect(&workbench, &Workbench::sceneChanged, this, [this] {
        resetButton_->setVisible(workbench_.scene().options.stateOf(view_.name).zoom.has_value());
        invalidate();
    });
    if (view.needs.contains(Need::Picture) || view.needs.contains(Need::Line))
        connect(&workbench, &Workbench::pictureChanged, this, &PlotWidget::invalidate);
    if (view.placeOfSweep)
        connect(&workbench, &Workbench::sweepChanged, this, qOverload<>(&QWidget::update));
}

void PlotWidget::paintPicture(QPainter& painter, const Theme& theme) {
    layout_.reset(); // which points into the plot
    plot_ = view_.plot(workbench_.scene());
    layout_ = paintPlot(painter, rect(), plot_, workbench_.scene().options.stateOf(view_.name), theme);
    if (plot_.curves.empty())
        layout_.reset();
    resetButton_->setGeometry(
        {rect().bottomRight() - QPoint(resetButton_->sizeHint().width(), resetButton_->sizeHint().height()),
         resetButton_->sizeHint()});
}

void PlotWidget::paintOverlay(QPainter& painter, const Theme& theme) {
    if (!layout_)
        return;
    if (const QString name = pointer() && !drag_ ? highlightAt(*pointer()) : QString(); !name.isEmpty())
        paintHighlight(painter, plot_, *layout_, name, theme);
    if (const Scene& scene = workbench_.scene();
        view_.placeOfSweep && scene.run && scene.sweep < scene.run->sweeps())
        paintSweepMarker(painter, *layout_,
                         pixelOfSweep(view_.placeOfSweep(scene, scene.sweep), plot_, *layout_), theme);
    if (!pointer())
        return;
    if (drag_ && drag_->kind == DragKind::Frame) {
        painter.setPen(theme.accent);
        painter.setBrush(withAlpha(theme.accent, 0.15));
        painter.drawRect(QRectF(drag_->from, *pointer()).normalized());
    } else if (const QString text = readoutAt(*pointer()); !text.isEmpty()) {
        paintReadout(painter, rect(), *pointer(), text, theme);
    }
}

QString PlotWidget::highlightAt(const QPointF& pixel) const {
    if (!layout_ || layout_->legend.size() < 2 || plot_.aspect != Aspect::Free)
        return {};
    const PlotState state = workbench_.scene().options.stateOf(view_.name);
    const LegendEntry* entry = legendEntryAt(pixel);
    const Curve* curve = entry                   ? entry->curve
                         : layout_->shows(pixel) ? layout_->curveNear(pixel, reach / 3, state)
                                                 : nullptr;
    return curve && !state.hidden.contains(curve->name.toStdString()) ? curve->name : QString();
}

QString PlotWidget::readoutAt(const QPointF& pixel) const {
    if (!layout_ || !layout_->shows(pixel))
        return {};
    const PlotState state = workbench_.scene().options.stateOf(view_.name);
    const bool isPlane = plot_.aspect != Aspect::Free;
    const double across = layout_->valueAt(pixel).x();
    const auto distance = [&](const QPointF& point) {
        return isPlane ? QLineF(layout_->pixelOf(point), pixel).length() : std::abs(point.x() - across);
    };
    double least = isPlane ? reach : HUGE_VAL;
    const QPointF* nearest = nullptr;
    for (const Curve& curve : plot_.curves) {
        if (const QPointF* point = state.hidden.contains(curve.name.toStdString())
                                       ? nullptr
                                       : nearestOf(curve, least, distance)) {
            nearest = point;
            least = distance(*point);
        }
    }
    if (!nearest)
        return {};
    if (plot_.aspect == Aspect::ComplexPlane)
        return tr("λ = %1\n|λ| = %2")
            .arg(displayEigenvalue({nearest->x(), nearest->y()}),
                 displayNumber(std::hypot(nearest->x(), nearest->y()), 6));
    if (isPlane)
        return QStringLiteral("(%1, %2)").arg(displayNumber(nearest->x(), 6), displayNumber(nearest->y(), 6));

    QStringList lines{plot_.x.title + ": " + displayNumber(nearest->x(), 7)};
    const auto offset = [&](const QPointF& point) { return std::abs(point.x() - nearest->x()); };
    for (const Curve& curve : plot_.curves)
        if (const QPointF* point =
                state.hidden.contains(curve.name.toStdString()) ? nullptr : nearestOf(curve, 0, offset);
            point && lines.size() < 14)
            lines +=
                (curve.name.isEmpty() ? plot_.y.title : curve.name) + ": " + displayNumber(point->y(), 6);
    lines.removeDuplicates();
    return lines.join(u'\n');
}

const LegendEntry* PlotWidget::legendEntryAt(const QPointF& pixel) const {
    if (layout_)
        for (const LegendEntry& entry : layout_->legend)
            if (entry.box.contains(pixel))
                return &entry;
    return nullptr;
}

void PlotWidget::mousePressEvent(QMouseEvent* event) {
    const bool pans = event->button() == Qt::MiddleButton || event->modifiers().testFlag(Qt::ShiftModifier);
    if (event->button() != Qt::RightButton)
        drag_ = {pans ? DragKind::Pan : DragKind::Click, event->position()};
}

void PlotWidget::mouseMoveEvent(QMouseEvent* event) {
    const QPointF pixel = event->position();
    setCursor(legendEntryAt(pixel) ? Qt::PointingHandCursor : Qt::ArrowCursor);
    if (!drag_ || !layout_)
        return;
    if (drag_->kind == DragKind::Pan)
        zoomTo(layout_->area.translated(std::exchange(drag_->from, pixel) - pixel));
    else if (QLineF(drag_->from, pixel).length() > leastDrag)
        drag_->kind = DragKind::Frame;
}

void PlotWidget::mouseReleaseEvent(QMouseEvent* event) {
    const std::optional<Drag> drag = std::exchange(drag_, std::nullopt);
    update();
    if (!drag || !layout_)
        return;
    const QRectF frame = QRectF(drag->from, event->position()).normalized();
    if (drag->kind == DragKind::Click)
        clickAt(event->position());
    else if (drag->kind == DragKind::Frame && std::min(frame.width(), frame.height()) > leastDrag)
        zoomTo(frame);
}

void PlotWidget::mouseDoubleClickEvent(QMouseEvent* event) {
    if (legendEntryAt(event->position()) != nullptr)
        mousePressEvent(event);
    else
        setZoom({});
}

void PlotWidget::wheelEvent(QWheelEvent* event) {
    if (layout_ && layout_->shows(event->position()))
        zoomAbout(event->position(), std::pow(0.8, event->angleDelta().y() / 120.0));
}

void PlotWidget::keyPressEvent(QKeyEvent* event) {
    if (!layout_)
        return Canvas::keyPressEvent(event);
    const int key = event->key();
    const QRectF area = layout_->area;
    if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus)
        zoomAbout(area.center(), key == Qt::Key_Minus ? 1.25 : 0.8);
    else if (key == Qt::Key_0)
        setZoom({});
    else if (key >= Qt::Key_1 && key < Qt::Key_1 + std::min(9, sizeOf(layout_->legend)))
        toggle(layout_->legend[key - Qt::Key_1].curve->name);
    else if (const QPoint step = arrowStep(*event); !step.isNull() && resetButton_->isVisible())
        zoomTo(area.translated(step * 30));
    else
        Canvas::keyPressEvent(event);
}

void PlotWidget::toggle(const QString& curve) {
    workbench_.editOptions([&](ViewOptions& options) {
        if (auto& hidden = options.plots[view_.name].hidden; hidden.erase(curve.toStdString()) == 0)
            hidden.insert(curve.toStdString());
    });
}

void PlotWidget::clickAt(const QPointF& pixel) {
    if (const LegendEntry* entry = legendEntryAt(pixel))
        return toggle(entry->curve->name);
    if (!layout_->shows(pixel))
        return;
    const double x = layout_->valueAt(pixel).x();
    const Scene& scene = workbench_.scene();
    if (view_.click) {
        view_.click(workbench_, x);
    } else if (view_.placeOfSweep && scene.run) {
        int sweep = 0;
        while (sweep < scene.run->sweeps() &&
               view_.placeOfSweep(scene, sweep) + view_.placeOfSweep(scene, sweep + 1) < 2 * x)
            ++sweep;
        workbench_.showSweep(sweep);
    }
}

void PlotWidget::zoomAbout(const QPointF& pixel, double factor) {
    const QRectF& area = layout_->area;
    zoomTo({pixel + (area.topLeft() - pixel) * factor, area.size() * factor});
}

void PlotWidget::zoomTo(const QRectF& pixels) {
    const QRectF zoom(layout_->placeAt(pixels.bottomLeft()), layout_->placeAt(pixels.topRight()));
    const auto isResolved = [](double lower, double upper) {
        return std::isfinite(upper - lower) && upper - lower > 1e-11 * std::abs(upper);
    };
    if (!isResolved(zoom.left(), zoom.right()) || !isResolved(zoom.top(), zoom.bottom()))
        return;
    // Further events may come before the next paint.
    layout_->x = {zoom.left(), zoom.right()};
    layout_->y = {zoom.top(), zoom.bottom()};
    setZoom(Zoom{layout_->x, layout_->y});
}

void PlotWidget::setZoom(const std::optional<Zoom>& zoom) {
    workbench_.editOptions([&](ViewOptions& options) { options.plots[view_.name].zoom = zoom; });
}

} // namespace aitken

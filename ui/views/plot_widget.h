#pragma once

#include "ui/charts/plot_layout.h"
#include "ui/views/view.h"
#include "ui/widgets/canvas.h"

class QToolButton;

namespace aitken {

/// A view's chart on the screen, with a cursor at the shown sweep, a read-out, and zooming.
class PlotWidget : public Canvas {
    Q_DECLARE_TR_FUNCTIONS(PlotWidget)

public:
    PlotWidget(const View& view, Workbench& workbench);

    /// As last painted; null before that, and while there is only a message.
    const PlotLayout* plotLayout() const { return layout_ ? &*layout_ : nullptr; }
    /// The curve that stands out while the pointer is there, as the others are dimmed; empty if none does.
    QString highlightAt(const QPointF& pixel) const;
    /// The values near a pixel; empty if there are none.
    QString readoutAt(const QPointF& pixel) const;

protected:
    Workbench& workbench() const { return workbench_; }

    void paintPicture(QPainter& painter, const Theme& theme) override;
    void paintOverlay(QPainter& painter, const Theme& theme) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    enum class DragKind { Click, Frame, Pan };
    struct Drag {
        DragKind kind = DragKind::Click;
        QPointF from;
    };

    const LegendEntry* legendEntryAt(const QPointF& pixel) const;
    void toggle(const QString& curve);
    void clickAt(const QPointF& pixel);
    void zoomTo(const QRectF& pixels);
    void zoomAbout(const QPointF& pixel, double factor);
    void setZoom(const std::optional<Zoom>& zoom);

    const View& view_;
    Workbench& workbench_;
    QToolButton* resetButton_;
    Plot plot_;
    std::optional<PlotLayout> layout_;
    std::optional<Drag> drag_;
};

} // namespace aitken

#include "ui/widgets/canvas.h"

#include "core/base/failure.h"

#include <QCoreApplication>
#include <QMouseEvent>
#include <QPainter>

namespace aitken {

Canvas::Canvas() {
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(160, 110);
}

void Canvas::invalidate() {
    isStale_ = true;
    update();
}

void Canvas::setPointer(std::optional<QPointF> pointer) {
    pointer_ = pointer;
    update();
}

bool Canvas::event(QEvent* event) {
    const QEvent::Type type = event->type();
    if (type == QEvent::PaletteChange || type == QEvent::FontChange)
        invalidate();
    else if (type == QEvent::MouseMove || type == QEvent::MouseButtonPress)
        setPointer(static_cast<QMouseEvent*>(event)->position());
    else if (type == QEvent::Leave)
        setPointer(std::nullopt);
    return QWidget::event(event);
}

void Canvas::paintEvent(QPaintEvent*) {
    const Theme look = theme();
    if (const QSize pixels = size() * devicePixelRatioF(); picture_.size() != pixels) {
        picture_ = QImage(pixels, QImage::Format_RGB32);
        picture_.setDevicePixelRatio(devicePixelRatioF());
        isStale_ = true;
    }
    if (std::exchange(isStale_, false)) {
        picture_.fill(look.paper);
        try {
            QPainter painter(&picture_);
            paintPicture(painter, look);
        } catch (const std::exception& error) { // which must not pass through Qt's event loop
            picture_.fill(look.paper);
            QPainter painter(&picture_);
            painter.setPen(look.muted);
            painter.drawText(rect(), Qt::AlignCenter | Qt::TextWordWrap,
                             QCoreApplication::translate("Canvas", "This could not be drawn. %1")
                                 .arg(QString::fromStdString(causeOf(error))));
        }
    }
    QPainter painter(this);
    painter.drawImage(QPoint(), picture_);
    if (hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange)) {
        painter.setPen(look.accent);
        painter.drawRect(rect().adjusted(0, 0, -1, -1));
    }
    painter.setRenderHint(QPainter::Antialiasing);
    paintOverlay(painter, look);
}

QPoint arrowStep(const QKeyEvent& event) {
    const auto along = [&](Qt::Key back, Qt::Key forth) {
        return event.key() == back ? -1 : event.key() == forth ? 1 : 0;
    };
    return {along(Qt::Key_Left, Qt::Key_Right), along(Qt::Key_Up, Qt::Key_Down)};
}

} // namespace aitken

#include "ui/widgets/popup.h"

#include <QKeyEvent>
#include <QScreen>
#include <QVBoxLayout>

namespace aitken {

Popup::Popup(QWidget& owner, std::initializer_list<QWidget*> rows) : QFrame(&owner, Qt::Popup) {
    setAttribute(Qt::WA_DeleteOnClose);
    setFrameShape(QFrame::StyledPanel);
    auto* layout = new QVBoxLayout(this);
    layout->setSizeConstraint(QLayout::SetFixedSize);
    for (QWidget* row : rows)
        layout->addWidget(row);
}

void Popup::openAt(const QPoint& corner) {
    move(corner);
    adjustSize();
    keepOnScreen();
    show();
    if (!focusWidget())
        focusNextChild();
}

void Popup::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        close();
    else
        QFrame::keyPressEvent(event);
}

void Popup::closeEvent(QCloseEvent* event) {
    // A box passes on what was typed when it loses the focus.
    if (QWidget* box = focusWidget())
        box->clearFocus();
    QFrame::closeEvent(event);
}

void Popup::resizeEvent(QResizeEvent*) {
    keepOnScreen();
}

void Popup::keepOnScreen() {
    const QRect room = parentWidget()->screen()->availableGeometry();
    move(std::max(room.left(), std::min(x(), room.right() - width())),
         std::max(room.top(), std::min(y(), room.bottom() - height())));
}

} // namespace aitken

#pragma once

#include <QFrame>

namespace aitken {

/// A few controls that float over the window until a click elsewhere, Escape or Enter. It deletes itself.
class Popup : public QFrame {
public:
    Popup(QWidget& owner, std::initializer_list<QWidget*> rows);

    /// As near to a place on the screen as fits there.
    void openAt(const QPoint& corner);

private:
    void keyPressEvent(QKeyEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void keepOnScreen();
};

} // namespace aitken

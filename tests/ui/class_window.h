#pragma once

#include "core/io/examples.h"
#include "ui/window/main_window.h"
#include "ui/window/workspace.h"

#include <QAbstractButton>
#include <QApplication>
#include <QLabel>
#include <QStandardPaths>
#include <QTest>

namespace aitken {

/// The real window, at the size of a classroom projector.
class ClassWindow : public MainWindow {
public:
    static void prepare() {
        QStandardPaths::setTestModeEnabled(true);
        prepareApplication();
    }

    explicit ClassWindow(const Study& study = loadExample("paper-plate")) : MainWindow({study}) {
        resize(1366, 740);
        show();
        if (!QTest::qWaitForWindowActive(this))
            qFatal("The window did not become active.");
        settle();
    }

    const Scene& scene() { return workbench().scene(); }

    /// Waits until the results have arrived and been painted.
    void settle() {
        if (!QTest::qWaitFor([this] { return workbench().isIdle() && workbench().isCurrent(); }, 60'000))
            qFatal("The results did not arrive.");
        QTest::qWait(20);
    }

    /// Through the window system, so that shortcuts and the focus have their say.
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        QTest::keyClick(windowHandle(), key, modifiers);
        settle();
    }

    template <class Widget = QWidget>
    Widget& part(const QString& name) {
        auto* widget = findChild<Widget*>(name);
        if (!widget)
            qFatal("There is no widget named %s.", qPrintable(name));
        return *widget;
    }

    void click(const QString& name) {
        QTest::mouseClick(&part<QAbstractButton>(name), Qt::LeftButton);
        settle();
    }

    QString words(const QString& name) { return part<QLabel>(name).text().replace(u'\u00a0', u' '); }
};

} // namespace aitken

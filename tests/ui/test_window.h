#pragma once

#include "core/io/document/examples.h"
#include "ui/window/main_window.h"
#include "ui/window/workspace.h"

#include <QAbstractButton>
#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QMenuBar>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QRegularExpression>
#include <QSettings>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QTest>
#include <QTimer>

namespace aitken {

inline auto answering(QMessageBox::StandardButton button) {
    return [button](QDialog& dialog) { dynamic_cast<QMessageBox&>(dialog).button(button)->click(); };
}

inline auto naming(const QString& path) {
    return [path](QDialog& dialog) {
        dialog.findChild<QLineEdit*>("fileNameEdit")->setText(path);
        dialog.accept();
    };
}

/// The real window, at the size of a classroom projector, with a user's hands.
class TestWindow : public MainWindow {
public:
    /// Call it before each test. The test fails on any warning of Qt's, and touches no real user's settings.
    static void prepare() {
        static const QTemporaryDir home;
        qputenv("HOME", QFile::encodeName(home.path()));
        QStandardPaths::setTestModeEnabled(true);
        prepareApplication();
        QSettings().clear();
        QTest::failOnWarning(QRegularExpression("^(?!This plugin does not support)"));
    }

    explicit TestWindow(const Study& study = loadExample("paper-plate")) : MainWindow({study}) {
        resize(1366, 740);
        show();
        if (QTest::qWaitForWindowExposed(this))
            activateWindow(); // there may be no window manager to do it
        if (!QTest::qWaitForWindowActive(this))
            qFatal("The window did not become active.");
        settle();
    }

    const Scene& scene() { return workbench().scene(); }
    const Study& study() { return document().study(); }

    /// Waits until the results have arrived and been painted.
    void settle() {
        if (!QTest::qWaitFor([this] { return workbench().isIdle() && workbench().isCurrent(); }, 120'000))
            qFatal("The results did not arrive.");
        QTest::qWait(20);
    }

    template <class Widget = QWidget>
    Widget& part(const QString& name) {
        QList<QWidget*> all = findChildren<QWidget*>(name);
        all.removeIf([](QWidget* widget) { return !dynamic_cast<Widget*>(widget); });
        const auto shown = std::ranges::find_if(all, &QWidget::isVisible);
        auto* widget = dynamic_cast<Widget*>(shown != all.end() ? *shown : all.value(0));
        if (!widget)
            qFatal("There is no such widget named %s.", qPrintable(name));
        return *widget;
    }

    QString words(const QString& name) { return part<QLabel>(name).text().replace(u'\u00a0', u' '); }
    QString briefVerdict() { return part<QPlainTextEdit>("verdict").toPlainText(); }
    /// As “Why?” gives it.
    QString verdict() {
        auto& why = part<QAbstractButton>("why");
        why.setChecked(true);
        const QString whole = briefVerdict();
        why.setChecked(false);
        return whole;
    }

    void look(const char* view) {
        workspace().showView(*findView(view));
        settle();
    }

    /// Through the window system, so that shortcuts and the focus have their say.
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        QTest::keyClick(windowHandle(), key, modifiers);
        settle();
    }

    void type(const char* text) {
        for (const char letter : std::string_view(text))
            QTest::keyClick(windowHandle(), letter);
    }

    /// Replaces what a box holds.
    void enter(const QString& name, const char* text) {
        QWidget& box = part(name);
        box.setFocus();
        QTest::keyClick(&box, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(&box, text);
        QTest::keyClick(&box, Qt::Key_Return);
        settle();
    }

    void paste(const QString& text) {
        QApplication::clipboard()->setText(text);
        press(Qt::Key_V, Qt::ControlModifier);
    }

    /// Goes to that entry of a list with the arrow keys.
    void choose(const QString& name, const QString& entry) {
        auto& box = part<QComboBox>(name);
        const int wanted = box.findText(entry, Qt::MatchStartsWith);
        if (wanted < 0)
            qFatal("%s has no entry %s.", qPrintable(name), qPrintable(entry));
        for (int tries = 0; tries < box.count() && box.currentIndex() != wanted; ++tries)
            QTest::keyClick(&box, box.currentIndex() < wanted ? Qt::Key_Down : Qt::Key_Up);
        settle();
    }

    void click(const QString& name) {
        QTest::mouseClick(&part<QAbstractButton>(name), Qt::LeftButton);
        settle();
    }

    /// Presses at the first point of the widget, and lets go at the last.
    void drag(const QWidget& widget, const std::vector<QPointF>& path) {
        const auto inWindow = [&](const QPointF& point) { return widget.mapTo(this, point.toPoint()); };
        QTest::mousePress(windowHandle(), Qt::LeftButton, {}, inWindow(path.front()));
        for (const QPointF& point : path)
            QTest::mouseMove(windowHandle(), inWindow(point));
        QTest::mouseRelease(windowHandle(), Qt::LeftButton, {}, inWindow(path.back()));
        settle();
    }

    /// Triggers an entry of the menus, given as the words that begin each step: {"File", "Save as"}.
    void pick(const QStringList& steps) {
        QList<QAction*> entries = menuBar()->actions();
        for (const QString& step : steps) {
            const auto entry = std::ranges::find_if(
                entries, [&](const QAction* action) { return action->text().remove(u'&').startsWith(step); });
            if (entry == entries.end())
                qFatal("There is no menu entry %s.", qPrintable(step));
            if (QMenu* menu = (*entry)->menu()) {
                emit menu->aboutToShow();
                entries = menu->actions();
            } else {
                (*entry)->trigger();
            }
        }
        settle();
    }

    /// Has the next modal dialogs answered, one after another.
    void whenAsked(std::vector<std::function<void(QDialog&)>> answers) {
        auto* watch = new QTimer(this);
        connect(watch, &QTimer::timeout, this, [this, watch, answers]() mutable {
            if (auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget())) {
                answers.front()(*dialog);
                answers.erase(answers.begin());
            }
            if (answers.empty()) {
                watch->stop();
                activateWindow();
            }
        });
        watch->start(20);
    }
};

} // namespace aitken

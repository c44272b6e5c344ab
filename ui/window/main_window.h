#pragma once

#include "core/io/reading/reader.h"
#include "ui/document/document.h"
#include "ui/document/playback.h"
#include "ui/document/workbench.h"
#include "ui/export/exporter.h"
#include "ui/window/file_controller.h"

#include <QMainWindow>
#include <QPointer>

namespace aitken {

class Workspace;

/// Names the application and gives it its style. Call it once, before the first window.
void prepareApplication();

/// Puts the parts together, and gives them their menus.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// `path` is the file that was read, if any.
    explicit MainWindow(const Reading& reading, const QString& path = {});
    ~MainWindow() override;

    Document& document() { return document_; }
    Workbench& workbench() { return workbench_; }
    Workspace& workspace() { return *workspace_; }

private:
    void addFileMenu();
    void addEditMenu();
    void addViewMenu(QDockWidget& settings);
    void addExamples(QMenu& menu);
    void addExports(QMenu& menu);
    void setPresenting(bool presenting);
    void refreshTitle();

    void keyPressEvent(QKeyEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

    Document document_;
    Workbench workbench_;
    Playback playback_;
    Exporter exporter_;
    NoticeBar* notices_;
    ReadingPanel* understood_;
    FileController files_;
    Workspace* workspace_;
    QAction* present_ = nullptr;
    QToolBar* presentersBar_ = nullptr;
    bool hasTwoPanes_ = false; ///< for the presentation
    QList<QPointer<QWidget>> hiddenForPresenting_;
};

} // namespace aitken

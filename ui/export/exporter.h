#pragma once

#include "ui/document/lane.h"
#include "ui/export/figure.h"

class QMenu;

namespace aitken {

/// The window's exports: it asks where they go, and says how they went.
class Exporter : public QObject {
    Q_DECLARE_TR_FUNCTIONS(Exporter)

public:
    Exporter(QWidget& window, Workbench& workbench);

    /// Save and copy, for one view as it is on show.
    void addActions(QMenu& menu, const View& view);
    /// A submenu for each of these views, the exports of everything, and the choice of CSV dialect.
    void fillMenu(QMenu& menu, const std::vector<const View*>& shown);

private:
    void save(const View& view, const std::vector<ExportFormat>& formats);
    bool askPixels();
    void saveAll();
    void saveHandout();
    /// Computes what the hidden views need too, and then has `write` write it and say what it wrote.
    void withWholeScene(const std::function<QString(const Scene&)>& write);
    void attempt(const std::function<void()>& write);
    void reportFailure(const std::string& cause);

    QWidget& window_;
    Workbench& workbench_;
    ExportOptions options_;
    Lane lane_;
};

} // namespace aitken

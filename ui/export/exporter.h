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

    /// Save and copy, for one view.
    void addActions(QMenu& menu, const View& view);
    /// A submenu for each view that applies, the exports of everything, and the choice of CSV dialect.
    void fillMenu(QMenu& menu);

private:
    void save(const View& view, const std::vector<ExportFormat>& formats);
    bool askPixels();
    void saveAll();
    void saveHandout();
    /// Writes a scene, and says what there is to say of that.
    using Write = std::function<QString(const Scene&)>;
    /// The window's own scene if that has what the view needs, and otherwise one computed for it.
    void withSceneOf(const View& view, const Write& write);
    void withNewScene(const Needs& needs, const Write& write);
    void attempt(const std::function<void()>& write);
    void reportFailure(const std::string& cause);

    QWidget& window_;
    Workbench& workbench_;
    ExportOptions options_;
    Lane lane_;
};

} // namespace aitken

#pragma once

#include "ui/export/exhibit.h"
#include "ui/export/figure.h"

class QMenu;

namespace aitken {

/// The window's exports: it asks where they go, and says how they went.
class Exporter : public QObject {
    Q_DECLARE_TR_FUNCTIONS(Exporter)

public:
    /// What a web page is made of.
    struct OnShow {
        std::vector<const View*> views;
        const Lesson* lesson = nullptr; ///< if one is running
    };

    Exporter(QWidget& window, Workbench& workbench);

    void setOnShow(std::function<OnShow()> onShow) { onShow_ = std::move(onShow); }
    /// Save and copy, for one view.
    void addActions(QMenu& menu, const View& view);
    /// A submenu for each view that applies, the exports of everything, and the choice of CSV dialect.
    void fillMenu(QMenu& menu);

private:
    /// Gives a scene, on the export's thread.
    using SceneSource = std::function<Scene(const Cancellation&)>;

    void save(const View& view, const std::vector<ExportFormat>& formats);
    bool askPixels();
    bool askAnimation();
    void copyPicture(const View& view);
    void copyData(const View& view);
    void saveAll();
    void saveHandout();
    void savePage();
    /// The window's own scene if that has what the view needs, and otherwise one computed for it.
    SceneSource sceneFor(const View& view, std::function<void(const Run&)> onProgress = {}) const;
    SceneSource newScene(const Needs& needs, std::function<void(const Run&)> onProgress = {}) const;
    /// Absent while the last is on show.
    std::optional<int> chosenSweep() const;
    /// `paths` are the files that the job may write.
    void start(const QString& title, const QStringList& paths, ExportJob job, const QString& success = {});
    /// Says that the file was written, since a slow export may end when the user is looking elsewhere.
    void startWriting(const QString& path, ExportJob job);

    QWidget& window_;
    Workbench& workbench_;
    std::function<OnShow()> onShow_ = [] { return OnShow(); };
    ExportOptions options_;
};

} // namespace aitken

#pragma once

#include "ui/export/exhibit.h"
#include "ui/export/page_panel.h"

#include <QJsonObject>

namespace aitken {

/// Gathers what the panels of a player show of one run after another.
class PageRecorder {
public:
    struct Recording {
        QJsonObject json;
        QString verdict;
        QString answer; ///< empty if it is withheld, or too long to list
        std::set<int> sweeps;
        bool changes = false; ///< from one of those to another
    };

    PageRecorder(const Scene& first, const std::vector<const View*>& shown, Parameter moving,
                 const ExportContext& context);

    const QString& panelsHtml() const { return panelsHtml_; }
    qsizetype bytes() const { return bytes_ + contents_.bytes(); }

    /// It keeps the first sweeps, the last and the scene's, and then more until the bytes reach the limit.
    Recording record(const Scene& scene, int mostStops, qsizetype byteLimit, const ExportContext& context);
    /// The contents that the recordings name.
    QJsonArray finish() { return contents_.finish(); }

private:
    Parameter moving_;
    std::vector<PagePanel> panels_;
    QString panelsHtml_;
    PageContents contents_;
    qsizetype bytes_ = 0;
};

} // namespace aitken

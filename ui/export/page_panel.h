#pragma once

#include "ui/export/export_job.h"
#include "ui/export/page_contents.h"
#include "ui/export/palette.h"
#include "ui/views/view.h"

#include <set>

namespace aitken {

/// One view on a web page. Its first picture is stored whole, and each other as a patch to lay over that.
class PagePanel {
public:
    /// What it shows of one scene.
    struct Shown {
        int content =
            0; ///< its place: a patch's URL, which is empty for the first picture, or a table's HTML
        /// For a chart along the run: the CSS inset of what is still to come at a sweep.
        std::function<QString(int sweep)> futureAt;
        /// For a scan: where it marks the present value, as a share of the width.
        std::optional<double> pointer;
    };

    /// `sample` is another sweep of the run, for its colours.
    PagePanel(const View& view, const Scene& first, const Scene& sample, const ExportContext& context);

    const View& view() const { return *view_; }
    /// Whether it is a table with a row for each sweep.
    bool listsSweeps() const { return listsSweeps_; }

    /// `sweeps` are those whose rows a table must have.
    Shown show(const Scene& scene, const std::set<int>& sweeps, PageContents& contents,
               const ExportContext& context);
    /// With the first scene in it, for a reader without scripts.
    QString html(const Scene& first, bool showsCaption) const;

private:
    QImage paint(const Scene& scene, Shown& shown, const ExportContext& context) const;

    const View* view_;
    bool listsSweeps_;
    const Run* firstRun_;
    QImage firstPicture_; ///< null for a table
    std::optional<Palette> palette_;
    QImage lastPicture_;
    int lastContent_ = 0;
};

} // namespace aitken

#pragma once

#include "app/commands.h"
#include "ui/export/figure.h"

namespace aitken {

/// The files that `solve` is asked to write.
class RequestedExports {
public:
    /// Checks all that can be checked before the run, so that a slip does not cost a long wait.
    RequestedExports(const Arguments& arguments, const Study& study);

    Needs needs() const;
    /// Throws InputError as soon as a table of this run is sure to pass its limit.
    void checkGrowth(const Run& run) const;
    /// Writes all of them, or none.
    void write(const Scene& scene, const Console& console) const;

private:
    struct Target {
        const View* view = nullptr;
        QString path;
        ExportFormat format = ExportFormat::Csv;
    };

    const Arguments& arguments_;
    const Study& study_;
    std::vector<Target> targets_;
    std::vector<const View*> pageViews_;
    ExportOptions options_;
};

/// `solve` on a lesson, which can only be written as a page.
ExitStatus exportLesson(const Arguments& arguments, const Console& console);

} // namespace aitken

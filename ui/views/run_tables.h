#pragma once

#include "core/classroom/exact_sweeps.h"
#include "ui/views/view.h"

// What the tables with a row for each sweep share.

namespace aitken {

/// The traced values of a scene's run, in the study's format. It keeps the run alive.
class TabledValues {
public:
    explicit TabledValues(const Scene& scene);

    const Run& run() const { return *run_; }
    NumberFormat format() const { return format_; }
    /// `slot` is a place among the traced unknowns.
    TableCell at(int sweep, int order, int slot) const;
    /// From that sweep's plain iterate to the one a stride later, which is `value`.
    TableCell difference(int sweep, int slot, double value) const;

private:
    std::shared_ptr<const Run> run_;
    NumberFormat format_;
    std::vector<ExactVector> exact_;
};

/// Where the answer of a run that has ended stands.
struct AnswerPlace {
    int sweep = 0;
    int order = 0;
    QString label; ///< for a closing row
};
std::optional<AnswerPlace> answerOf(const Scene& scene);

/// Chooses the study's format of numbers.
QWidget* makeFormatBox(Workbench& workbench);

} // namespace aitken

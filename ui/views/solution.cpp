#include "core/io/report/sentences.h"
#include "core/io/writing/numerals.h"
#include "ui/views/view.h"

// Every unknown of a system at the end of the run: the answer, and what each order made of it.

namespace aitken {
namespace {

ViewTable solutionTable(const Scene& scene) {
    if (!scene.run || !scene.run->last)
        return {};
    const Run& run = *scene.run;
    ViewTable table{
        .header = {ViewText::tr("unknown"),
                   ViewText::tr("answer after %1").arg(Sentences::sweeps(run.settings, run.sweeps()))},
        .rowCount = run.iteration().size(),
        .digits = 12};
    for (int order = 0; run.history.orderCount() > 1 && order < run.history.orderCount(); ++order)
        table.header += Sentences::orderName(run.settings, order);
    table.columnCount = sizeOf(table.header);
    table.cell = [iteration = run.setup.iteration, frame = run.last,
                  format = scene.study.numbers](int unknown, int column) -> TableCell {
        if (column == 0)
            return QString::fromStdString(iteration->nameOf(unknown));
        const Vector& x = column == 1 ? frame->answer() : frame->orders[column - 2];
        return inFormat(x.empty() ? noValue : x[unknown], format);
    };
    return table;
}

} // namespace

extern const View solutionView{
    .name = "solution",
    .label = QT_TRANSLATE_NOOP("Views", "Solution"),
    .prerequisite = {[](const Study& study) {
                         return study.problem.plate() == nullptr && !kindOf(study.problem).termsAreGiven;
                     },
                     Label::tr("The view “%1” needs a system, an iteration or an eigenproblem.")},
    .sharedTab = tableTab,
    .table = solutionTable};

} // namespace aitken

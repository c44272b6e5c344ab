#include "core/io/report/typography.h"
#include "ui/export/export_job.h"
#include "ui/export/problem_sheet.h"
#include "ui/kinds/kind_view.h"
#include "ui/views/painters/working.h"

namespace aitken {
namespace {

ProblemSheet systemSheet(const Scene& scene) {
    constexpr int mostWrittenEquations = 24;
    if (const int size = scene.run->iteration().size(); size > mostWrittenEquations)
        return {ExportText::tr("The system has %1 equations, which are too many to write out.")
                    .arg(displayCount(size))};
    return {ExportText::tr("The system A x = b is:"), equationsOf(scene.study.problem)};
}

} // namespace

extern const KindView systemKindView{.topic = Label::tr("Systems"),
                                     .hint = hintOfRule,
                                     .residualTitle = Label::tr("Residual ‖b − Ax‖"),
                                     .absenceOfError = absenceOfLinearSolution,
                                     .symbolOfRatio = nullptr,
                                     .addToPlane = nullptr,
                                     .working = workingOfUpdate,
                                     .sheet = systemSheet,
                                     .answerTitle = Label::tr("Answer")};

} // namespace aitken

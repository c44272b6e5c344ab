#include "core/io/writing/numerals.h"
#include "ui/views/view.h"

// M in x ← M x + c, for a small system.

namespace aitken {
namespace {

bool hasSmallIterationMatrix(const Study& study) {
    return study.problem.system() != nullptr && study.problem.system()->size() <= maxShownMatrixSize &&
           hasIterationMatrix(study);
}

ViewTable iterationMatrixTable(const Scene& scene) {
    if (!scene.diagnosis || scene.diagnosis->iterationMatrix.empty())
        return {};
    Table table{{"M"}};
    for (const Vector& values : scene.diagnosis->iterationMatrix) {
        const QString name = QString::fromStdString(scene.setup.iteration->nameOf(sizeOf(table.rows)));
        table.header += ViewText::tr("old %1").arg(name);
        auto& row = table.rows.emplace_back(1, ViewText::tr("new %1").arg(name));
        for (const double value : values)
            row.push_back(inFormat(value, scene.study.numbers));
    }
    return ViewTable::of(std::move(table));
}

} // namespace

static_assert(maxShownMatrixSize == 24, "The complaint below names it.");
extern const View iterationMatrixView{
    .name = "iteration-matrix",
    .label = QT_TRANSLATE_NOOP("Views", "Iteration matrix"),
    .needs = {Need::Diagnosis},
    .prerequisite = {hasSmallIterationMatrix,
                     Label::tr("The view “%1” needs a system of at most 24 unknowns, and a method with an "
                               "iteration matrix, such as SOR.")},
    .isOffered = never, // the Splitting view shows it too
    .table = iterationMatrixTable};

} // namespace aitken

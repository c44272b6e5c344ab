#include "ui/views/view.h"

// M in x ← M x + c, for a small system.

namespace aitken {
namespace {

QString lackForIterationMatrix(const Study& study) {
    if (!study.problem.system() || study.problem.system()->size() > maxShownMatrixSize)
        return ViewText::tr("a system of at most %1 unknowns").arg(maxShownMatrixSize);
    return lackOfIterationMatrix(study);
}

ViewTable iterationMatrixTable(const Scene& scene) {
    if (!scene.diagnosis || scene.diagnosis->iterationMatrix.empty())
        return {};
    Table table{{"M"}};
    for (const Vector& values : scene.diagnosis->iterationMatrix) {
        const QString name = QString::fromStdString(scene.setup.iteration->nameOf(sizeOf(table.rows)));
        table.header += ViewText::tr("old %1").arg(name);
        auto& row = table.rows.emplace_back(1, ViewText::tr("new %1").arg(name));
        row.insert(row.end(), values.begin(), values.end());
    }
    return ViewTable::of(std::move(table));
}

} // namespace

extern const View iterationMatrixView{.name = "iteration-matrix",
                                      .label = QT_TRANSLATE_NOOP("Views", "Iteration matrix"),
                                      .needs = {Need::Diagnosis},
                                      .lack = lackForIterationMatrix,
                                      .table = iterationMatrixTable};

} // namespace aitken

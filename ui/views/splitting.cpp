#include "core/analysis/matrix_norms.h"
#include "core/io/report/sentences.h"
#include "core/io/report/typography.h"
#include "core/io/writing/numerals.h"
#include "core/kernels/chosen_norm.h"
#include "core/methods/method.h"
#include "ui/charts/labels.h"
#include "ui/views/painters/entries.h"
#include "ui/views/run_tables.h"

#include <QPainter>

// A = L + D + U, the sweep x ← M x + c that is made from it, and what the norm of M promises.

namespace aitken {
namespace {

bool hasSmallSplitting(const Study& study) {
    const Plate* plate = study.problem.plate();
    return isLinear(study) && isPointwise(study.settings) &&
           (plate ? plate->columns * plate->rows() : study.problem.system()->size()) <= maxExactSize;
}

bool canBeSplit(const Scene& scene) {
    return scene.run && hasSmallSplitting(scene.study);
}

Vector sweptFrom(const Run& run, const Vector& x) {
    Vector next(x.size());
    makeMethod<double>(run.model(), run.settings)->sweep(x, next, run.model().system->b);
    return next;
}

/// D, L, U, M and c.
std::vector<LabelledMatrix> partsOf(const Run& run, NumberFormat format) {
    const Model& model = run.model();
    const int size = model.size();
    const std::vector<std::vector<TableCell>> zeros(size, std::vector<TableCell>(size, inFormat(0, format)));
    std::vector<LabelledMatrix> parts{{"D", zeros}, {"L", zeros}, {"U", zeros}, {"M", zeros}, {"c", {}}};
    for (const auto& [row, column, value] : model.system->a.entries())
        parts[row == column ? 0 : row > column ? 1 : 2].rows[row][column] = inFormat(value, value, format);
    const DenseRows<double> matrix = iterationMatrix<double>(model, run.settings);
    for (int column = 0; column < size; ++column) {
        ExactVector unit(size);
        unit[column] = 1;
        const ExactVector exact = exactSweep(model, run.settings, unit, ExactVector(size));
        for (int row = 0; row < size; ++row)
            parts[3].rows[row][column] = inFormat(matrix[row][column] + 0.0, exact[row], format);
    }
    const Vector constant = sweptFrom(run, Vector(size));
    const ExactVector exact =
        exactSweep(model, run.settings, ExactVector(size), asFractions(model.system->b));
    for (int row = 0; row < size; ++row)
        parts[4].rows.push_back({inFormat(constant[row], exact[row], format)});
    return parts;
}

QString theoryOf(const Run& run) {
    const Settings& settings = run.settings;
    const MatrixNorms norms = measureMatrices(run.setup.analysis(), settings);
    const Vector start = startVector(run.setup.start, run.iteration().size());
    const double most = sweepsAtMost(
        norms.iterationNorm, distance(sweptFrom(run, start), start, settings.vectorNorm), settings.tolerance);
    const QString index = settings.vectorNorm == VectorNorm::Two ? "₂" : subscriptOf(settings.vectorNorm);
    const QString size = displayRadius(norms.iterationNorm);
    return (most < 1e9
                ? ViewText::tr("‖M‖%1 = %2, so ‖M‖ᵏ‖x₁ − x₀‖ / (1 − ‖M‖) bounds the error: in exact "
                               "arithmetic it is within %3 by sweep %4.")
                      .arg(index, size, displayNumber(settings.tolerance), displayCount(std::llround(most)))
                : ViewText::tr(
                      "‖M‖%1 = %2, so this norm gives no useful bound on the sweeps. It is ρ that decides.")
                      .arg(index, size)) +
           u' ' +
           (std::isinf(norms.condition) ? ViewText::tr("A is singular to working precision.")
                                        : ViewText::tr("The condition number ‖A‖%1‖A⁻¹‖%1 is %2.")
                                              .arg(index, displayNumber(norms.condition, 5)));
}

void paintSplitting(QPainter& painter, const QRectF& bounds, const Scene& scene, const Theme& theme) {
    if (!canBeSplit(scene))
        return paintMessage(painter, bounds, absenceOfRun(scene), theme);
    Settings plain = scene.run->settings;
    plain.acceleration = Acceleration::None;
    const QString text =
        ViewText::tr("A = L + D + U, and a sweep of %1 is x ← M x + c.").arg(Sentences::name(plain)) + u' ' +
        theoryOf(*scene.run);
    const double margin = 8 * theme.scale();
    const QRectF room = bounds.adjusted(margin, margin, -margin, -margin);
    QRectF written;
    painter.save();
    painter.setFont(theme.font);
    painter.setPen(theme.ink);
    painter.drawText(room, Qt::AlignBottom | Qt::TextWordWrap, text, &written);
    painter.restore();

    const QRectF above(room.topLeft(), QPointF(room.right(), written.top() - margin));
    const std::vector<LabelledMatrix> parts = partsOf(*scene.run, scene.study.numbers);
    const std::vector ofA(parts.begin(), parts.begin() + 3);
    const std::vector ofSweep(parts.begin() + 3, parts.end());
    if (!paintMatrices(painter, above, {ofA, ofSweep}, theme) &&
        !paintMatrices(painter, above, {ofSweep}, theme))
        paintMessage(painter, above,
                     ViewText::tr("The matrices need more room. Maximise this view, or export its data."),
                     theme);
}

ViewTable splittingTable(const Scene& scene) {
    if (!canBeSplit(scene))
        return {};
    const auto nameOf = [&](int unknown) {
        return QString::fromStdString(scene.run->iteration().nameOf(unknown));
    };
    Table table{{ViewText::tr("matrix"), ViewText::tr("row")}};
    for (int unknown = 0; unknown < scene.run->iteration().size(); ++unknown)
        table.header += nameOf(unknown);
    for (const LabelledMatrix& part : partsOf(*scene.run, scene.study.numbers)) {
        for (int row = 0; row < sizeOf(part.rows); ++row) {
            auto& cells = table.rows.emplace_back(std::vector<TableCell>{part.name, row + 1.0});
            cells.insert(cells.end(), part.rows[row].begin(), part.rows[row].end());
            cells.resize(table.header.size(), noValue);
        }
    }
    return ViewTable::of(std::move(table));
}

} // namespace

static_assert(maxExactSize == 36, "The complaint below names it.");
extern const View splittingView{
    .name = "splitting",
    .label = QT_TRANSLATE_NOOP("Views", "Splitting"),
    .prerequisite = {hasSmallSplitting, Label::tr("The view “%1” needs at most 36 unknowns or nodes, and a "
                                                  "method that relaxes one unknown at a time, such as SOR.")},
    .table = splittingTable,
    .paint = paintSplitting,
    .makeControls = makeFormatBox};

} // namespace aitken

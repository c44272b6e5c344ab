#include "core/classroom/polynomial.h"
#include "core/analysis/krylov.h"
#include "core/io/report/sentences.h"
#include "core/io/report/typography.h"
#include "core/problem/matrix/structure.h"
#include "core/scene/picture.h"
#include "ui/views/view.h"

namespace aitken {
namespace {

// What the steps so far leave of the error along each eigenvector.

bool appliesPolynomial(const Study& study) {
    return isLinear(study) && hasPolynomial(study.settings, kindOf(study.problem).roughSize(study.problem)) &&
           (study.problem.system() == nullptr || isSymmetricWithOneSign(study.problem.system()->a));
}

const ErrorPolynomial* polynomialIn(const Scene& scene) {
    return scene.run && scene.picture ? scene.picture->polynomial.get() : nullptr;
}

std::vector<QPointF> pointsOf(const std::vector<Point>& points) {
    std::vector<QPointF> converted;
    converted.reserve(points.size());
    for (const Point& point : points)
        converted.emplace_back(point.x, std::clamp(point.y, -1e3, 1e3));
    return converted;
}

Plot polynomialPlot(const Scene& scene) {
    const ErrorPolynomial* polynomial = polynomialIn(scene);
    if (polynomial == nullptr)
        return Plot::saying(absenceOfRun(scene));
    if (polynomial->atEigenvalues.empty())
        return Plot::saying(ViewText::tr("The matrix or its preconditioner is not definite."));
    const double end = polynomial->curve.back().x;
    const bool isPreconditioned = polynomialPreconditioner(scene.run->settings) != Preconditioner::None;
    double largest = 0;
    Curve eigenvalues{ViewText::tr("eigenvalues"), {1}, Stroke::Markers, pointsOf(polynomial->atEigenvalues)};
    Curve stems{{}, {1}, Stroke::Thin};
    for (const auto& [value, factor] : polynomial->atEigenvalues) {
        largest = std::max(largest, std::abs(factor));
        stems.points.insert(stems.points.end(),
                            {{value, 0}, {value, std::clamp(factor, -2.0, 2.0)}, {value, 0}});
    }
    Curve roots{ViewText::tr("roots"), {2, true}, Stroke::Markers};
    for (const double root : polynomial->roots)
        roots.points.emplace_back(root, 0);
    Curve curve{"p(λ)", {0}, Stroke::Bare, pointsOf(polynomial->curve)};
    if (end < 0)
        std::ranges::reverse(curve.points);
    return {.title = Sentences::name(*scene.run),
            .message = ViewText::tr("largest factor %1").arg(displayNumber(largest, 3)),
            .x = {isPreconditioned ? ViewText::tr("Eigenvalue λ of the preconditioned A")
                                   : ViewText::tr("Eigenvalue λ of A"),
                  Scale::Linear, Interval{std::min(end, 0.0), std::max(end, 0.0)},
                  ViewText::tr("after step %1").arg(displayCount(*scene.picture->sweep))},
            .y = {ViewText::tr("Factor left"), Scale::Linear, Interval{-1.2, 1.2}},
            .curves = {std::move(stems), std::move(curve), std::move(eigenvalues), std::move(roots)}};
}

ViewTable polynomialTable(const Scene& scene) {
    Table table{{ViewText::tr("eigenvalue"), ViewText::tr("factor")}};
    if (const ErrorPolynomial* polynomial = polynomialIn(scene))
        for (const auto& [value, factor] : polynomial->atEigenvalues)
            table.rows.push_back({value, factor});
    return ViewTable::of(std::move(table));
}

} // namespace

static_assert(maxEigenbasisSize == 1000, "The complaint below names it.");
extern const View polynomialView{
    .name = "polynomial",
    .label = QT_TRANSLATE_NOOP("Views", "Polynomial"),
    .pane = Pane::Explanation,
    .needs = {Need::Picture, Need::Line, Need::Polynomial},
    .prerequisite = {appliesPolynomial,
                     Label::tr("The view “%1” needs a symmetric definite matrix of up to 1,000 unknowns, and "
                               "Richardson, Jacobi, ILU(0), steepest descent or conjugate gradients.")},
    .hasTab =
        [](const Study& study) {
            return study.settings.method != MethodKind::Jacobi ||
                   study.settings.acceleration == Acceleration::Chebyshev;
        },
    .leads =
        [](const Study& study) {
            return descends(study.settings) && kindOf(study.problem).roughSize(study.problem) > 2;
        },
    .table = polynomialTable,
    .plot = polynomialPlot};

} // namespace aitken

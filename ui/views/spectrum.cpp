#include "core/io/report/sentences.h"
#include "core/io/report/typography.h"
#include "core/run/setting_rules.h"
#include "ui/document/workbench.h"
#include "ui/views/view.h"
#include "ui/widgets/rows.h"

#include <QCheckBox>

#include <numbers>

// The eigenvalues of the iteration matrix, in the complex plane.

namespace aitken {
namespace {

constexpr int labelled = 3;

QString labelAt(const Spectrum& spectrum, int index) {
    const auto& [value, isEstimate] = spectrum.eigenvalues[index];
    return u'λ' + subscript(index + 1) + (isEstimate ? " ≈ " : " = ") + displayEigenvalue(value);
}

/// In the plane they would all fall on the unit circle, so this unrolls it: the modulus against the angle.
Plot nearOnePlot(const Spectrum& spectrum, const Settings& plain) {
    constexpr int mostLabelled = 4;
    Plot plot{
        .title = ViewText::tr("Eigenvalues of %1, near the unit circle").arg(Sentences::name(plain)),
        .message = ViewText::tr("leading ones only"),
        .x = {ViewText::tr("Angle in the complex plane, in degrees"), Scale::Linear, Interval{-190, 190}},
        .y = {ViewText::tr("Modulus |λ|"), Scale::NearOne},
        .aspect = Aspect::Plane};
    std::array curves{Curve{ViewText::tr("shrinking"), {1}, Stroke::Markers},
                      Curve{ViewText::tr("estimate"), {8, true}, Stroke::Markers}};
    for (int index = 0; index < sizeOf(spectrum.eigenvalues); ++index) {
        const auto& [value, isEstimate] = spectrum.eigenvalues[index];
        const double modulus = std::abs(value);
        curves[isEstimate ? 1 : 0].points.emplace_back(std::arg(value) * 180 / std::numbers::pi, modulus);
        if (sizeOf(plot.guides) < mostLabelled &&
            (index == 0 || 1 - modulus > 1.001 * (1 - plot.guides.back().value)))
            plot.guides.push_back({Qt::Horizontal, modulus, labelAt(spectrum, index)});
    }
    std::ranges::copy_if(curves, std::back_inserter(plot.curves),
                         [](const Curve& curve) { return !curve.points.empty(); });
    const Interval places{toScale(plot.guides.back().value, Scale::NearOne),
                          toScale(spectrum.radius, Scale::NearOne)};
    plot.y.range = {fromScale(std::max(places.lower - 0.2, 0.0), Scale::NearOne),
                    fromScale(places.upper + 0.15, Scale::NearOne)};
    return plot;
}

/// Every eigenvalue lies in one of them: about each diagonal entry of M, as wide as the rest of its row.
void addDiscs(const DenseRows<double>& matrix, Plot& plot) {
    constexpr int corners = 120;
    for (int i = 0; i < sizeOf(matrix); ++i) {
        double radius = 0;
        for (int j = 0; j < sizeOf(matrix); ++j)
            radius += j == i ? 0 : std::abs(matrix[i][j]);
        Curve& disc = plot.curves.emplace_back(Curve{ViewText::tr("Gershgorin's discs"), {3}, Stroke::Thin});
        for (int corner = 0; corner <= corners; ++corner) {
            const Complex point = matrix[i][i] + std::polar(radius, 2 * std::numbers::pi * corner / corners);
            disc.points.emplace_back(point.real(), point.imag());
        }
    }
}

Plot spectrumPlot(const Scene& scene) {
    if (!scene.diagnosis || scene.diagnosis->verdict == Verdict::Undefined)
        return Plot::saying(absenceOfRun(scene));
    const Spectrum& spectrum = scene.diagnosis->spectrum;
    if (spectrum.eigenvalues.empty())
        return Plot::saying(
            kindOf(scene.study.problem).isNonlinear
                ? ViewText::tr("There is no fixed point with a derivative to take the eigenvalues of.")
            : std::isnan(spectrum.radius)
                ? absenceOfRun(scene)
                : ViewText::tr("No eigenvalue of this matrix could be pinned down. The pace "
                               "of the sweeps suggests ρ ≈ %1.")
                      .arg(displayRadius(spectrum.radius)));

    Settings plain = scene.study.settings;
    plain.acceleration = Acceleration::None;
    const bool hasDiscs = scene.options.gershgorinDiscs && !scene.diagnosis->iterationMatrix.empty();
    if (crowdsNearOne(spectrum) && !hasDiscs && !scene.options.keepsAxes)
        return nearOnePlot(spectrum, plain);
    const Scale scale = spectrum.radius > 3 ? Scale::SignedLog : Scale::Linear;
    Plot plot{.title = ViewText::tr("Eigenvalues of %1, and the unit circle")
                           .arg(Sentences::name(plain, scene.study.problem)),
              .x = {scale == Scale::Linear ? ViewText::tr("Real part")
                                           : ViewText::tr("Real part (modulus on a log scale)"),
                    scale},
              .y = {ViewText::tr("Imaginary part"), scale},
              .aspect = Aspect::ComplexPlane};
    std::array curves{Curve{ViewText::tr("shrinking"), {1}, Stroke::Markers},
                      Curve{ViewText::tr("not shrinking"), {2}, Stroke::Markers},
                      Curve{ViewText::tr("estimate"), {8, true}, Stroke::Markers}};
    for (int index = 0; index < sizeOf(spectrum.eigenvalues); ++index) {
        const auto& [value, isEstimate] = spectrum.eigenvalues[index];
        const QPointF point(value.real(), value.imag());
        curves[isEstimate ? 2 : std::abs(value) < 1 ? 0 : 1].points.push_back(point);
        const bool isDominant = index == 0 || (index == 1 && value.imag() != 0 &&
                                               value == std::conj(spectrum.eigenvalues[0].value));
        const bool isNamed =
            value.imag() >= 0 && (index == 0 || (index < labelled && spectrum.eigenvalues.size() <= 8 &&
                                                 value != spectrum.eigenvalues[index - 1].value));
        if (isDominant || isNamed)
            plot.callouts.push_back({point, isNamed ? labelAt(spectrum, index) : QString(), isDominant});
    }
    std::ranges::copy_if(curves, std::back_inserter(plot.curves),
                         [](const Curve& curve) { return !curve.points.empty(); });
    if (hasDiscs)
        addDiscs(scene.diagnosis->iterationMatrix, plot);
    else if (scene.options.gershgorinDiscs)
        plot.message = ViewText::tr("discs are drawn for up to %1 unknowns").arg(maxShownMatrixSize);
    if (!spectrum.complete)
        plot.message = ViewText::tr("leading ones only");
    return plot;
}

ViewTable spectrumTable(const Scene& scene) {
    Table table{{ViewText::tr("index"), ViewText::tr("real"), ViewText::tr("imaginary"),
                 ViewText::tr("modulus"), ViewText::tr("estimate")}};
    if (scene.diagnosis)
        for (const auto& [value, isEstimate] : scene.diagnosis->spectrum.eigenvalues)
            table.rows.push_back({sizeOf(table.rows) + 1.0, value.real(), value.imag(), std::abs(value),
                                  static_cast<double>(isEstimate)});
    return ViewTable::of(std::move(table));
}

QWidget* makeSpectrumControls(Workbench& workbench) {
    auto* discs = withName(new QCheckBox(ViewText::tr("Discs")), ViewText::tr("Gershgorin's discs"),
                           ViewText::tr("Gershgorin's discs of M, which together hold every eigenvalue"));
    QObject::connect(discs, &QCheckBox::clicked, discs, [&](bool isOn) {
        workbench.editOptions([&](ViewOptions& options) { options.gershgorinDiscs = isOn; });
    });
    QWidget* row = rowOf({discs});
    QObject::connect(&workbench, &Workbench::sceneChanged, row, [discs, &scene = workbench.scene()] {
        discs->setChecked(scene.options.gershgorinDiscs);
        discs->setVisible(discs->isChecked() ||
                          (scene.setup.iteration && scene.setup.iteration->size() <= maxShownMatrixSize));
    });
    return row;
}

} // namespace

extern const View spectrumView{.name = "spectrum",
                               .label = QT_TRANSLATE_NOOP("Views", "Spectrum"),
                               .pane = Pane::Explanation,
                               .needs = {Need::Diagnosis},
                               .prerequisite = needsIterationMatrix,
                               .isOffered = [](const Study& study) { return !hasOneFormula(study.problem); },
                               .table = spectrumTable,
                               .plot = spectrumPlot,
                               .makeControls = makeSpectrumControls};

} // namespace aitken

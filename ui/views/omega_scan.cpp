#include "core/io/report/sentences.h"
#include "core/io/report/typography.h"
#include "core/methods/method.h"
#include "core/run/preparation.h"
#include "ui/document/document.h"
#include "ui/document/workbench.h"
#include "ui/views/view.h"
#include "ui/widgets/rows.h"

#include <QToolButton>

// Sweeps to converge, and the spectral radius, against ω.

namespace aitken {
namespace {

std::vector<Guide> marksOf(const Scene& scene) {
    std::vector<Guide> guides;
    const OmegaScan& scan = *scene.scan;
    if (scene.bestOmega && scene.bestOmega->converges)
        guides.push_back({Qt::Vertical, scene.bestOmega->omega,
                          ViewText::tr("ρ is least at ω = %1").arg(displayNumber(scene.bestOmega->omega)),
                          Look{0}});
    const int top = sizeOf(scan.variants) - 1;
    if (const auto best = scan.fastest(top); best && top > 0 && scan.complete) {
        const double omega = scan.columns[*best].omega;
        guides.push_back({Qt::Vertical, omega,
                          ViewText::tr("%1 is fastest at ω = %2")
                              .arg(Sentences::highestOrderName(scan.variants[top]), displayNumber(omega)),
                          Look{top}});
    }
    if (const auto estimate = rectangleOmega(scene.setup.analysis().model());
        estimate && splittingOf(scan.variants[0]) == Splitting::Forward)
        guides.push_back({Qt::Vertical, *estimate,
                          ViewText::tr("Young's formula gives ω = %1").arg(displayNumber(*estimate))});
    return guides;
}

Plot omegaScanPlot(const Scene& scene) {
    if (!scene.scan || scene.scan->columns.empty())
        return Plot::saying(scene.scan && scene.fault.empty() && !scene.failures.contains(SideResult::Scan)
                                ? ViewText::tr("Nothing has been scanned.")
                                : absenceOfRun(scene));
    const OmegaScan& scan = *scene.scan;
    Plot plot{.title = ViewText::tr("Sweeps that %1 needs, against ω").arg(labelOf(scan.variants[0].method)),
              .x = {"ω", Scale::Linear, Interval{0, 2}},
              .y = {ViewText::tr("Sweeps to converge"), Scale::Log},
              .rightAxis = Axis{ViewText::tr("Spectral radius ρ")},
              .guides = marksOf(scene)};
    bool converges = false;
    for (int variant = 0; variant < sizeOf(scan.variants); ++variant) {
        Curve curve{Sentences::highestOrderName(scan.variants[variant]), {variant}};
        for (const OmegaScan::Column& column : scan.columns)
            curve.points.emplace_back(column.omega, column.sweeps[variant]);
        converges = converges || scan.fastest(variant);
        plot.curves.push_back(std::move(curve));
    }
    Curve radius{scan.radiusIsEstimate ? ViewText::tr("ρ, estimated") : "ρ", {8}, Stroke::Thin, {}, true};
    for (const OmegaScan::Column& column : scan.columns) {
        radius.points.emplace_back(column.omega, column.radius);
        if (column.radius > 10)
            plot.rightAxis->scale = Scale::Log;
    }
    plot.curves.push_back(std::move(radius));
    if (!scan.complete)
        plot.message = ViewText::tr("unfinished");
    else if (!converges)
        plot.message = ViewText::tr("none of these ω converges");
    plot.pointer = effectiveOmega(scene.study.settings);
    return plot;
}

ViewTable omegaScanTable(const Scene& scene) {
    if (!scene.scan)
        return {};
    Table table{{"omega", ViewText::tr("spectral radius")}};
    for (const Settings& variant : scene.scan->variants)
        table.header += ViewText::tr("sweeps %1").arg(Sentences::highestOrderName(variant));
    for (const OmegaScan::Column& column : scene.scan->columns) {
        auto& row = table.rows.emplace_back(std::vector<TableCell>{column.omega, column.radius});
        row.insert(row.end(), column.sweeps.begin(), column.sweeps.end());
    }
    return ViewTable::of(std::move(table));
}

void chooseOmega(Workbench& workbench, double omega) {
    const Settings& settings = workbench.document().study().settings;
    workbench.document().editSettings(
        ViewText::tr("change of ω"),
        withOmega(settings, std::clamp(std::round(omega * 100) / 100, omegaRange.lower, omegaRange.upper)));
}

QWidget* makeOmegaScanControls(Workbench& workbench) {
    QToolButton* button = flatButton(ViewText::tr("Stop the scan"));
    QObject::connect(button, &QToolButton::clicked, button,
                     [&] { workbench.isScanning() ? workbench.stopScan() : workbench.restartScan(); });
    QObject::connect(&workbench, &Workbench::sceneChanged, button, [button, &workbench] {
        button->setText(workbench.isScanning() ? ViewText::tr("Stop the scan") : ViewText::tr("Scan again"));
        button->setToolTip({});
    });
    return button;
}

} // namespace

extern const View omegaScanView{.name = "omega-scan",
                                .label = QT_TRANSLATE_NOOP("Views", "ω scan"),
                                .pane = Pane::Explanation,
                                .needs = {Need::Scan},
                                .prerequisite = needsLinearSweep,
                                .table = omegaScanTable,
                                .plot = omegaScanPlot,
                                .click = chooseOmega,
                                .makeControls = makeOmegaScanControls};

} // namespace aitken

#include "core/base/number_text.h"
#include "core/io/report/sentences.h"
#include "core/io/report/typography.h"
#include "core/run/preparation.h"
#include "ui/document/document.h"
#include "ui/document/workbench.h"
#include "ui/views/view.h"
#include "ui/widgets/rows.h"

#include <QComboBox>
#include <QToolButton>

#include <numeric>

namespace aitken {
namespace {

// Sweeps to converge, and the spectral radius, against ω or a constant.

std::vector<Guide> marksOfOmega(const Scene& scene) {
    std::vector<Guide> guides;
    const Scan& scan = *scene.scan;
    if (scene.bestOmega && scene.bestOmega->converges)
        guides.push_back({Qt::Vertical, scene.bestOmega->omega,
                          ViewText::tr("ρ is least at ω = %1").arg(displayNumber(scene.bestOmega->omega)),
                          Look{0}});
    const int top = sizeOf(scan.variants) - 1;
    if (const auto best = scan.fastest(top); best && top > 0 && scan.complete) {
        const double omega = scan.columns[*best].value;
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

void markWhereItConverges(const Scan& scan, Plot& plot) {
    const QString symbol = fromUtf8(scan.parameter.symbol());
    const QString sign = scan.parameter.isSize ? " ≤ " : " < ";
    QStringList ranges;
    for (const Interval& range : scan.converging) {
        if (std::isinf(range.lower) && std::isinf(range.upper))
            return;
        plot.bands.push_back(range);
        ranges += (std::isinf(range.lower) ? "" : displayNumber(range.lower, 5) + sign) + symbol +
                  (std::isinf(range.upper) ? "" : sign + displayNumber(range.upper, 5));
        for (const double end : {range.lower, range.upper})
            if (std::isfinite(end))
                plot.guides.push_back({Qt::Vertical, end, {}, Look{3}});
    }
    if (!ranges.isEmpty() && ranges.size() <= 3)
        plot.message = (scan.variants.size() > 1 ? ViewText::tr("the plain run converges for %1")
                                                 : ViewText::tr("converges for %1"))
                           .arg(ranges.join(", "));
}

Plot scanPlot(const Scene& scene, const Scan* found, SideResult part) {
    if (!found || found->columns.empty())
        return Plot::saying(found && scene.fault.empty() && !scene.failures.contains(part)
                                ? ViewText::tr("Nothing has been scanned.")
                                : absenceOfRun(scene));
    const Scan& scan = *found;
    const Parameter& parameter = scan.parameter;
    const QString symbol = fromUtf8(parameter.symbol());
    const bool isLog = parameter.isSize && parameter.range.lower >= 1;
    const MethodKind method = scan.variants[0].method;
    const bool isSwept = infoOf(method).sweeps() && !hasOneFormula(scene.study.problem);
    Plot plot{
        .title = (isSwept ? ViewText::tr("Sweeps that %1 needs, against %2")
                          : ViewText::tr("Steps that %1 needs, against %2"))
                     .arg(isLinear(scene.study) ? labelOf(method)
                                                : Sentences::methodName(method, scene.study.problem),
                          symbol),
        .x = {symbol, isLog ? Scale::Log : Scale::Linear,
              parameter.isOmega() ? Interval{0, 2 * parameter.unit} : parameter.range},
        .y = {isSwept ? ViewText::tr("Sweeps to converge") : ViewText::tr("Steps to converge"), Scale::Log}};
    bool converges = false;
    for (int variant = 0; variant < sizeOf(scan.variants); ++variant) {
        Curve curve{Sentences::highestOrderName(scan.variants[variant]), {variant}};
        if (const double slope = isLog ? scan.slope(variant) : noValue; !std::isnan(slope))
            curve.name = ViewText::tr("%1, slope %2").arg(curve.name, fromUtf8(fixedText(slope, 2)));
        for (const Scan::Column& column : scan.columns)
            curve.points.emplace_back(column.value, column.sweeps[variant]);
        converges = converges || scan.fastest(variant);
        plot.curves.push_back(std::move(curve));
    }
    if (std::ranges::any_of(scan.columns,
                            [](const Scan::Column& column) { return !std::isnan(column.radius); })) {
        plot.rightAxis = Axis{ViewText::tr("Spectral radius ρ")};
        Curve radius{scan.radiusIsEstimate ? ViewText::tr("ρ, estimated") : "ρ", {8}, Stroke::Thin, {}, true};
        for (const Scan::Column& column : scan.columns) {
            radius.points.emplace_back(column.value, column.radius);
            if (column.radius > 10)
                plot.rightAxis->scale = Scale::Log;
        }
        plot.curves.push_back(std::move(radius));
    }
    if (!scan.complete)
        plot.message = ViewText::tr("unfinished");
    else if (!converges)
        plot.message = ViewText::tr("none of these %1 converges").arg(symbol);
    markWhereItConverges(scan, plot);
    if (const double value = valueOf(scene.study, parameter); !std::isnan(value))
        plot.pointer = value;
    return plot;
}

Plot omegaScanPlot(const Scene& scene) {
    Plot plot = scanPlot(scene, scene.scan.get(), SideResult::Scan);
    if (!plot.curves.empty())
        std::ranges::copy(marksOfOmega(scene), std::back_inserter(plot.guides));
    return plot;
}

Plot constantScanPlot(const Scene& scene) {
    return scanPlot(scene, scene.constantScan.get(), SideResult::ConstantScan);
}

/// The variants come in this order.
ViewTable scanTable(const Scan& scan, Table table, const std::vector<int>& variants) {
    for (const int variant : variants)
        if (scan.parameter.isOmega() || variant != variants[0])
            table.header +=
                ViewText::tr("sweeps %1").arg(Sentences::highestOrderName(scan.variants[variant]));
    for (const Scan::Column& column : scan.columns) {
        auto& row = table.rows.emplace_back(std::vector<TableCell>{column.value, column.radius});
        for (const int variant : variants)
            row.emplace_back(column.sweeps[variant]);
    }
    return ViewTable::of(std::move(table));
}

std::vector<int> variantsOf(const Scan& scan) {
    std::vector<int> variants(scan.variants.size());
    std::iota(variants.begin(), variants.end(), 0);
    return variants;
}

ViewTable omegaScanTable(const Scene& scene) {
    return scene.scan
               ? scanTable(*scene.scan, {{"omega", ViewText::tr("spectral radius")}}, variantsOf(*scene.scan))
               : ViewTable();
}

/// The study's own run comes first, and then its lower orders.
ViewTable constantScanTable(const Scene& scene) {
    if (!scene.constantScan || scene.constantScan->columns.empty())
        return {};
    std::vector<int> variants = variantsOf(*scene.constantScan);
    std::rotate(variants.begin(), variants.end() - 1, variants.end());
    return scanTable(*scene.constantScan,
                     {{fromUtf8(scene.constantScan->parameter.constant),
                       ViewText::tr("spectral_radius", "the heading of a column"), ViewText::tr("sweeps")}},
                     variants);
}

void chooseOmega(Workbench& workbench, double omega) {
    const double unit = omegaUnitOf(workbench.scene());
    const Settings& settings = workbench.document().study().settings;
    workbench.document().editSettings(
        ViewText::tr("change of ω"),
        withOmega(settings, unit * std::clamp(std::round(omega / unit * 100) / 100, omegaRange.lower,
                                              omegaRange.upper)));
}

void chooseConstant(Workbench& workbench, double value) {
    if (const auto constant = constantOf(workbench.document().study(), workbench.scene().options.constant)) {
        workbench.document().endMerging();
        workbench.document().editConstant(
            *constant, constant->tidied(std::clamp(value, constant->range.lower, constant->range.upper)));
    }
}

QWidget* makeStopButton(Workbench& workbench, SideResult part) {
    QToolButton* button = flatButton(ViewText::tr("Stop the scan"));
    QObject::connect(button, &QToolButton::clicked, button, [&workbench, part] {
        workbench.isScanning(part) ? workbench.stopScan(part) : workbench.restartScan(part);
    });
    QObject::connect(&workbench, &Workbench::sceneChanged, button, [button, &workbench, part] {
        button->setText(workbench.isScanning(part) ? ViewText::tr("Stop the scan")
                                                   : ViewText::tr("Scan again"));
        button->setToolTip({});
    });
    return button;
}

QWidget* makeConstantScanControls(Workbench& workbench) {
    auto* box = withName(new QComboBox, ViewText::tr("The constant to scan"));
    box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    QObject::connect(box, &QComboBox::textActivated, box, [&workbench](const QString& name) {
        workbench.editOptions([&](ViewOptions& options) { options.constant = name.toStdString(); });
    });
    QWidget* row = rowOf({box, makeStopButton(workbench, SideResult::ConstantScan)});
    const auto refresh = [box, &workbench] {
        box->clear();
        for (const Parameter& slider : slidersOf(workbench.document().study()))
            box->addItem(fromUtf8(slider.constant));
        box->setCurrentText(fromUtf8(workbench.scene().options.constant));
        box->setVisible(box->count() > 1);
    };
    QObject::connect(&workbench.document(), &Document::changed, row, refresh);
    refresh();
    return row;
}

} // namespace

extern const View omegaScanView{
    .name = "omega-scan",
    .label = QT_TRANSLATE_NOOP("Views", "ω scan"),
    .pane = Pane::Explanation,
    .needs = {Need::Scan},
    .prerequisite = needsLinearSweep,
    .table = omegaScanTable,
    .plot = omegaScanPlot,
    .click = chooseOmega,
    .makeControls = [](Workbench& workbench) { return makeStopButton(workbench, SideResult::Scan); }};

extern const View constantScanView{
    .name = "scan",
    .label = QT_TRANSLATE_NOOP("Views", "Scan"),
    .pane = Pane::Explanation,
    .needs = {Need::ConstantScan},
    .prerequisite = {[](const Study& study) {
                         return !kindOf(study.problem).constants(study.problem).empty();
                     },
                     Label::tr("The view “%1” needs a problem with a constant, such as a = 0.4.")},
    .table = constantScanTable,
    .plot = constantScanPlot,
    .click = chooseConstant,
    .makeControls = makeConstantScanControls};

} // namespace aitken

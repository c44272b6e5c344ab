#include "core/io/report/sentences.h"
#include "core/io/report/typography.h"
#include "core/run/mode_history.h"
#include "core/run/ratio_limits.h"
#include "core/run/setting_rules.h"
#include "ui/document/workbench.h"
#include "ui/views/view.h"
#include "ui/widgets/rows.h"

#include <QComboBox>

// Why the ladder works: along each eigenvector of M the error is a geometric series, which is a straight line
// here, and order m knocks out mode m.

namespace aitken {
namespace {

QString describe(ErrorModes::Limit limit) {
    switch (limit) {
    case ErrorModes::Limit::TooFewEigenvectors:
        return ViewText::tr(
            "M has too few eigenvectors to split the error along, or they are too nearly parallel.");
    case ErrorModes::Limit::TooLarge:
        return ViewText::tr("Modes are found for up to %1 unknowns.").arg(displayCount(maxModeSize));
    case ErrorModes::Limit::NotFound:
        return ViewText::tr("No eigenvector of M could be pinned down.");
    case ErrorModes::Limit::None:
        break;
    }
    return ViewText::tr("M is zero, so one sweep removes the whole error.");
}

/// Without what has sunk into rounding.
Curve curveOf(const ModeHistory& history, int mode, int order, const QString& name) {
    Curve curve{name, {mode + 1, order == 0}, order == 0 ? Stroke::Thin : Stroke::Line};
    const double sensitivity = history.found.modes[mode].sensitivity;
    for (const ModeHistory::Row& row : history.rows)
        if (const double size = row.sizes[mode][order]; size > sensitivity * row.noise)
            curve.points.emplace_back(row.sweep, size);
    return curve;
}

/// With measured ratios, the first order that settles on a ghost spends itself on that, and not on a mode.
int ordersThatRemoveModes(const Scene& scene, int orders) {
    if (!acceleratorOf(scene.run->settings).usesRatio)
        return orders;
    Spectrum spectrum;
    for (const ErrorMode& mode : scene.modes->found.modes)
        spectrum.eigenvalues.push_back({mode.eigenvalue});
    const std::vector<RatioLimit> limits = predictRunningLimits(spectrum, orders);
    const auto ghost = std::ranges::find_if(limits, &RatioLimit::isGhost);
    return ghost == limits.end() ? orders : static_cast<int>(ghost - limits.begin());
}

Plot modesPlot(const Scene& scene) {
    if (!scene.run || !scene.modes)
        return Plot::saying(absenceOfRun(scene));
    const ModeHistory& history = *scene.modes;
    if (!history.hasSolution)
        return Plot::saying(ViewText::tr("The error needs the exact solution, and none is at hand: the "
                                         "matrix may be singular, or too large to factor."));
    if (history.found.modes.empty())
        return Plot::saying(describe(history.found.limit));

    Plot plot{.title = ViewText::tr("Modes of the error of %1").arg(Sentences::name(scene.run->settings)),
              .x = sweepAxis(*scene.run),
              .y = {ViewText::tr("Error along the mode"), Scale::Log},
              .naming = Naming::AtEnds};
    const int orders = ordersThatRemoveModes(scene, sizeOf(history.rows.front().sizes.front()) - 1);
    QStringList absent;
    for (int mode = 0; mode < sizeOf(history.found.modes); ++mode) {
        const Complex value = history.found.modes[mode].eigenvalue;
        const QString name =
            value.imag() == 0
                ? ViewText::tr("mode %1: λ = %2").arg(mode + 1).arg(displayEigenvalue(value))
                : ViewText::tr("mode %1: |λ| = %2").arg(mode + 1).arg(displayRadius(std::abs(value)));
        if (Curve plain = curveOf(history, mode, 0, name); plain.points.empty())
            absent += QString::number(mode + 1);
        else
            plot.curves.push_back(std::move(plain));
        if (Curve knocked = mode < orders ? curveOf(history, mode, mode + 1,
                                                    ViewText::tr("mode %1 after order %1").arg(mode + 1))
                                          : Curve();
            !knocked.points.empty())
            plot.curves.push_back(std::move(knocked));
    }
    if (history.found.limit != ErrorModes::Limit::None)
        plot.message = ViewText::tr("M has too few eigenvectors for more modes");
    else if (!absent.isEmpty())
        plot.message = ViewText::tr("not in this error: mode %1").arg(absent.join(", "));
    return plot;
}

ViewTable modesTable(const Scene& scene) {
    if (!scene.run || !scene.modes)
        return {};
    Table table{{ViewText::tr("sweep")}};
    for (const ModeHistory::Row& row : scene.modes->rows) {
        auto& cells = table.rows.emplace_back(1, static_cast<double>(row.sweep));
        for (int mode = 0; mode < sizeOf(row.sizes); ++mode) {
            cells.insert(cells.end(), row.sizes[mode].begin(), row.sizes[mode].end());
            for (int order = 0; table.rows.size() == 1 && order < sizeOf(row.sizes[mode]); ++order)
                table.header += ViewText::tr("mode %1 %2")
                                    .arg(mode + 1)
                                    .arg(Sentences::orderName(scene.run->settings, order));
        }
    }
    return ViewTable::of(std::move(table));
}

QWidget* makeModesControls(Workbench& workbench) {
    auto* shape = withName(new QComboBox, ViewText::tr("Mode on the plate"),
                           ViewText::tr("Draw the shape of a mode on the plate"));
    shape->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    shape->addItem(ViewText::tr("Draw a mode…"));
    QObject::connect(shape, &QComboBox::activated, shape, [&](int index) {
        workbench.editOptions([&](ViewOptions& options) {
            options.map.layer = index > 0 ? Layer::Mode : Layer::Temperature;
            options.map.mode = std::max(index - 1, 0);
            options.map.range.reset();
        });
    });
    QWidget* row = rowOf({shape});
    QObject::connect(&workbench, &Workbench::sceneChanged, row, [shape, &scene = workbench.scene()] {
        const int modes = scene.modes ? sizeOf(scene.modes->found.modes) : 0;
        while (shape->count() <= modes)
            shape->addItem(ViewText::tr("Mode %1").arg(shape->count()));
        while (shape->count() > modes + 1)
            shape->removeItem(modes + 1);
        const MapOptions& map = scene.options.map;
        shape->setCurrentIndex(map.layer == Layer::Mode && map.mode < modes ? map.mode + 1 : 0);
        shape->setVisible(scene.grid != nullptr);
    });
    return row;
}

} // namespace

extern const View modesView{.name = "modes",
                            .label = QT_TRANSLATE_NOOP("Views", "Modes"),
                            .pane = Pane::Progress,
                            .needs = {Need::Modes},
                            .prerequisite = needsLinearSweep,
                            .table = modesTable,
                            .plot = modesPlot,
                            .placeOfSweep = sweepItself,
                            .makeControls = makeModesControls};

} // namespace aitken

#include "core/io/report/sentences.h"
#include "core/io/report/typography.h"
#include "core/run/comparison.h"
#include "core/run/preparation.h"
#include "ui/views/view.h"

// The paper's Figure 3: the sweeps that each order needs to gain so many digits, beside the plain run's.

namespace aitken {
namespace {

Runs runsOf(const Scene& scene) {
    Runs runs = scene.lowerOrders;
    runs.push_back(scene.run);
    return runs;
}

double sweepsFor(const Run& run, int digits) {
    const auto sweeps = sweepsToReach(run, std::pow(10.0, -digits));
    return sweeps ? *sweeps : noValue;
}

int mostDigits(const Run& run) {
    return static_cast<int>(std::clamp(-std::log10(run.settings.tolerance) + 1e-9, 1.0, 100.0));
}

bool isAccelerated(const Study& study) {
    return effective(study.settings).acceleration != Acceleration::None && !isPlainGmres(study.settings);
}

Plot speedUpPlot(const Scene& scene) {
    if (!scene.run || scene.lowerOrders.empty())
        return Plot::saying(absenceOfRun(scene));
    const Runs runs = runsOf(scene);
    Plot plot{.title = ViewText::tr("Speed-up of %1").arg(Sentences::name(*scene.run)),
              .x = {ViewText::tr("Digits: the relative residual is below 10⁻ⁿ"), Scale::Whole},
              .y = {scene.run->isSwept() ? ViewText::tr("Sweeps needed") : ViewText::tr("Steps needed"),
                    Scale::Whole},
              .naming = Naming::AtEnds};
    const int most = mostDigits(*scene.run);
    bool reachesAny = false;
    for (int index = 0; index < sizeOf(runs); ++index) {
        Curve curve{Sentences::highestOrderName(runs[index]->settings), {index}};
        for (int digits = 1; digits <= most; ++digits)
            curve.points.emplace_back(digits, sweepsFor(*runs[index], digits));
        if (const double gain = sweepsFor(*runs[0], most) / curve.points.back().y();
            index > 0 && std::isfinite(gain))
            curve.name += QStringLiteral(": %1×").arg(displayNumber(gain, 2));
        reachesAny = reachesAny || !std::isnan(curve.points.front().y());
        plot.curves.push_back(std::move(curve));
    }
    if (std::isnan(sweepsFor(*runs[0], most)))
        plot.message = ViewText::tr("the plain run had not got there when it ended");
    return reachesAny ? plot : Plot::saying(ViewText::tr("No order gains a single digit here."));
}

ViewTable speedUpTable(const Scene& scene) {
    if (!scene.run)
        return {};
    const Runs runs = runsOf(scene);
    Table table{{ViewText::tr("digits")}};
    for (const QString& form : {ViewText::tr("sweeps %1"), ViewText::tr("speed-up %1")})
        for (const auto& run : runs)
            table.header += form.arg(Sentences::highestOrderName(run->settings));
    for (int digits = 1; digits <= mostDigits(*scene.run); ++digits) {
        auto& row = table.rows.emplace_back(1, static_cast<double>(digits));
        for (const auto& run : runs)
            row.emplace_back(sweepsFor(*run, digits));
        for (const auto& run : runs)
            row.emplace_back(sweepsFor(*runs[0], digits) / sweepsFor(*run, digits));
    }
    return ViewTable::of(std::move(table));
}

} // namespace

extern const View speedUpView{
    .name = "speed-up",
    .label = QT_TRANSLATE_NOOP("Views", "Speed-up"),
    .pane = Pane::Progress,
    .needs = {Need::LowerOrders},
    .prerequisite = {isAccelerated, Label::tr("The view “%1” needs an extrapolation.")},
    .table = speedUpTable,
    .plot = speedUpPlot};

} // namespace aitken

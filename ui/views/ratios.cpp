#include "core/io/report/sentences.h"
#include "core/io/report/typography.h"
#include "core/methods/method.h"
#include "core/run/ratio_limits.h"
#include "core/run/setting_rules.h"
#include "ui/document/workbench.h"
#include "ui/kinds/kind_view.h"
#include "ui/views/view.h"
#include "ui/widgets/rows.h"

#include <QCheckBox>

// The ratio at each order, settling on the eigenvalues and their ghosts.

namespace aitken {
namespace {

constexpr int maxPerUnknown = 24;
constexpr int mostLabelledGuides = 4;

bool hasLadder(const Run& run) {
    return run.history.orderCount() > 1;
}

bool canShowUnknowns(const Run& run) {
    return hasLadder(run) && run.iteration().size() <= maxPerUnknown &&
           sizeOf(run.history.traced()) == run.iteration().size();
}

Ratio ratioAt(const Run& run, int sweep, int order) {
    return order == 0 ? changeRatio(run, sweep) : ratioPerSweep(run.history, sweep, order);
}

std::vector<int> ordersOf(const Run& run) {
    std::vector<int> orders;
    for (int order = hasLadder(run) ? 1 : 0; order < run.history.orderCount(); ++order)
        orders.push_back(order);
    return orders;
}

/// What the k-th eigenvalue of a step, from 0, is called where it is not simply λ. Empty if it is.
QString symbolOfRatio(const Scene& scene, int index) {
    const KindView& kind = viewOf(scene.run->iteration().kind());
    return kind.symbolOfRatio ? kind.symbolOfRatio(scene, index) : QString();
}

QString nameOfLimit(const Scene& scene, const RatioLimit& limit, bool isCrowded) {
    const QString symbol = symbolOfRatio(scene, limit.powers.begin()->first);
    if (symbol.isEmpty() && !(isCrowded && limit.isGhost()))
        return Sentences::name(limit);
    return limit.isGhost()
               ? ViewText::tr("ghost %1").arg(displayEigenvalue(limit.value))
               : (limit.isModulus ? u'|' + symbol + u'|' : symbol) + " = " + displayEigenvalue(limit.value);
}

std::vector<Guide> guidesOf(const Scene& scene) {
    if (!scene.diagnosis || std::isnan(scene.diagnosis->spectrum.radius))
        return {};
    const Spectrum& spectrum = scene.diagnosis->spectrum;
    if (const QString symbol = symbolOfRatio(scene, 0); !hasLadder(*scene.run))
        return {{Qt::Horizontal, spectrum.radius,
                 u'|' + (symbol.isEmpty() ? "λ₁" : symbol) + (spectrum.radiusIsEstimate ? "| ≈ " : "| = ") +
                     displayRadius(spectrum.radius)}};
    std::vector<Guide> guides;
    const std::vector<RatioLimit> limits =
        findRatioLimits(*scene.run, spectrum, crowdsNearOne(spectrum) ? 4 : 1);
    guides.reserve(limits.size());
    for (const RatioLimit& limit : limits)
        guides.push_back({Qt::Horizontal, limit.value,
                          nameOfLimit(scene, limit, limits.size() > mostLabelledGuides),
                          limit.order ? std::optional(Look{*limit.order}) : std::nullopt});
    return guides;
}

/// The lines, and all but the wildest of the trustworthy ratios.
Axis ratioAxis(Vector values, const std::vector<Guide>& guides) {
    std::ranges::sort(values);
    const std::size_t wild = values.size() / 12;
    Interval range{HUGE_VAL, -HUGE_VAL};
    if (!values.empty())
        range = {values[wild], values[values.size() - 1 - wild]};
    for (const Guide& guide : guides)
        range = {std::min(range.lower, guide.value), std::max(range.upper, guide.value)};
    if (range.length() < 0)
        range = {-1, 1};
    Axis axis{ViewText::tr("Ratio"),
              std::max(-range.lower, range.upper) > 3 ? Scale::SignedLog : Scale::Linear};
    const Interval places{toScale(range.lower, axis.scale), toScale(range.upper, axis.scale)};
    const double room = std::max(0.16 * places.length(), 0.05 * std::max(std::abs(places.upper), 0.1));
    axis.range = {fromScale(places.lower - room, axis.scale), fromScale(places.upper + room, axis.scale)};
    return axis;
}

/// The lines, with room for the ratios to come up to them.
Axis nearOneAxis(const std::vector<Guide>& guides) {
    const auto [lowest, highest] = std::ranges::minmax(guides, {}, &Guide::value);
    const Interval places{toScale(lowest.value, Scale::NearOne), toScale(highest.value, Scale::NearOne)};
    return {ViewText::tr("Ratio"), Scale::NearOne,
            Interval{fromScale(places.lower - (guides.size() == 1 ? 1 : 0.25), Scale::NearOne),
                     fromScale(places.upper + 0.15, Scale::NearOne)}};
}

/// Each cycle's ratios settle afresh, so those of many would make a blot.
bool hasTooManyCycles(const Run& run) {
    int cycles = 0;
    for (int sweep = 0; sweep <= run.sweeps() && cycles <= mostCyclesDrawn; ++sweep)
        cycles += run.history.record(sweep).endsCycle ? 1 : 0;
    return hasLadder(run) && cycles > mostCyclesDrawn;
}

struct DrawnRatio {
    int sweep = 0;
    Ratio ratio;
    bool followsRestart = false; ///< so the line breaks before it
};

std::vector<DrawnRatio> drawnRatios(const Run& run, int order) {
    const bool onlyLast = hasTooManyCycles(run);
    std::vector<DrawnRatio> drawn;
    std::optional<DrawnRatio> last;
    bool wasRestarted = false;
    for (int sweep = 0; sweep <= run.sweeps(); ++sweep) {
        if (const Ratio ratio = ratioAt(run, sweep, order); std::isfinite(ratio.value))
            last = {sweep, ratio, std::exchange(wasRestarted, false)};
        const bool endsCycle = run.history.record(sweep).endsCycle;
        if (last && (endsCycle || !onlyLast)) {
            drawn.push_back(*last);
            last.reset();
        }
        wasRestarted = wasRestarted || (endsCycle && hasLadder(run) && !onlyLast);
    }
    return drawn;
}

void addUnknowns(const Run& run, int order, const std::vector<DrawnRatio>& drawn, const QString& name,
                 Plot& plot) {
    for (int slot = 0; slot < run.iteration().size(); ++slot) {
        Curve curve{name, {order}, Stroke::Thin};
        for (const DrawnRatio& point : drawn)
            curve.points.emplace_back(
                point.sweep,
                point.ratio.isNoise
                    ? noValue
                    : perSweep(run.history.componentRatio(point.sweep, order, slot), run.history.stride()));
        plot.curves.push_back(std::move(curve));
    }
}

/// Many labels would lie on the curves, so each goes to the name of the curve that settles on its line.
QString withLabelOfGuide(const QString& name, int order, std::vector<Guide>& guides) {
    const auto own = std::ranges::find_if(
        guides, [&](const Guide& guide) { return guide.look && guide.look->index == order; });
    return own == guides.end() ? name : name + ": " + std::exchange(own->label, {});
}

Plot ratiosPlot(const Scene& scene) {
    if (!scene.run)
        return Plot::saying(absenceOfRun(scene));
    const Run& run = *scene.run;
    Plot plot{.title = ViewText::tr("Ratios of %1").arg(Sentences::name(run)),
              .x = sweepAxis(run),
              .naming = Naming::AtEnds,
              .guides = guidesOf(scene)};
    plot.x.range = {0, static_cast<double>(std::max(run.countAt(run.sweeps()), 1))};
    const PlotState state = scene.options.stateOf("ratios");
    Vector trusted;
    for (const int order : ordersOf(run)) {
        QString name = Sentences::curveName(run, order);
        if (plot.guides.size() > mostLabelledGuides)
            name = withLabelOfGuide(name, order, plot.guides);
        Curve curve{name, {order}};
        Curve noise{name, {order}, Stroke::Faint};
        const std::vector<DrawnRatio> drawn = drawnRatios(run, order);
        for (const auto& [sweep, ratio, followsRestart] : drawn) {
            if (followsRestart)
                curve.points.emplace_back(run.countAt(sweep), noValue);
            curve.points.emplace_back(run.countAt(sweep), ratio.isNoise ? noValue : ratio.value);
            if (ratio.isNoise)
                noise.points.emplace_back(run.countAt(sweep), ratio.value);
            else if (!state.hidden.contains(name.toStdString()))
                trusted.push_back(ratio.value);
        }
        if (!noise.points.empty())
            plot.x.remark = ViewText::tr("faint: rounding noise");
        plot.curves.push_back(std::move(curve));
        plot.curves.push_back(std::move(noise));
        if (scene.options.perUnknownRatios && canShowUnknowns(run))
            addUnknowns(run, order, drawn, name, plot);
    }
    const bool isNearOne =
        scene.diagnosis && crowdsNearOne(scene.diagnosis->spectrum) && !plot.guides.empty();
    plot.y = isNearOne ? nearOneAxis(plot.guides) : ratioAxis(std::move(trusted), plot.guides);
    if (run.history.stride() > 1)
        plot.y.title = ViewText::tr("Ratio of one sweep");
    if (hasTooManyCycles(run))
        plot.y.title = ViewText::tr("Last ratio of each cycle");
    if (!hasLadder(run))
        plot.y.title = ViewText::tr("Ratio of ‖Δx‖");
    return plot;
}

ViewTable ratiosTable(const Scene& scene) {
    if (!scene.run)
        return {};
    const std::vector<int> orders = ordersOf(*scene.run);
    ViewTable table{.header = {ViewText::tr("sweep")},
                    .rowCount = scene.run->sweeps() + 1,
                    .columnCount = 1 + 2 * sizeOf(orders)};
    for (const QString& form : {ViewText::tr("ratio %1"), ViewText::tr("noise %1")})
        for (const int order : orders)
            table.header += form.arg(Sentences::orderName(scene.run->settings, order));
    table.cell = [orders, run = scene.run](int sweep, int column) -> TableCell {
        if (column == 0)
            return static_cast<double>(sweep);
        const Ratio ratio = ratioAt(*run, sweep, orders[(column - 1) % orders.size()]);
        return column <= sizeOf(orders) || !std::isfinite(ratio.value) ? ratio.value
                                                                       : static_cast<double>(ratio.isNoise);
    };
    return table;
}

QWidget* makeRatiosControls(Workbench& workbench) {
    auto* box = withName(new QCheckBox(ViewText::tr("Each unknown")), ViewText::tr("Each unknown"),
                         ViewText::tr("Also draw the ratio of each unknown on its own, for up to %1 unknowns")
                             .arg(maxPerUnknown));
    QObject::connect(box, &QCheckBox::clicked, box, [&](bool on) {
        workbench.editOptions([&](ViewOptions& options) { options.perUnknownRatios = on; });
    });
    QWidget* row = rowOf({box});
    QObject::connect(&workbench, &Workbench::sceneChanged, box, [box, &scene = workbench.scene()] {
        box->setChecked(scene.options.perUnknownRatios);
        box->setVisible(scene.run && canShowUnknowns(*scene.run) && scene.run->iteration().size() > 1);
    });
    return row;
}

} // namespace

extern const View ratiosView{.name = "ratios",
                             .label = QT_TRANSLATE_NOOP("Views", "Ratios"),
                             .pane = Pane::Explanation,
                             .needs = {Need::Diagnosis},
                             // A Krylov method's steps have no ratio to settle on.
                             .isOffered =
                                 [](const Study& study) {
                                     return study.settings.method != MethodKind::ConjugateGradients &&
                                            effective(study.settings).acceleration != Acceleration::Gmres;
                                 },
                             .table = ratiosTable,
                             .plot = ratiosPlot,
                             .placeOfSweep = sweepItself,
                             .makeControls = makeRatiosControls};

} // namespace aitken

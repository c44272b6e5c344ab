#include "core/analysis/krylov.h"
#include "core/base/number_text.h"
#include "core/io/report/pins.h"
#include "core/io/report/sentences.h"
#include "core/io/report/typography.h"
#include "core/run/observations.h"
#include "core/run/setting_rules.h"
#include "core/scene/ranking.h"
#include "ui/document/workbench.h"
#include "ui/kinds/kind_view.h"
#include "ui/views/view.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/rows.h"

// The norms of each order, and of the pinned runs, against the cost so far.

namespace aitken {
namespace {

/// One curve: an order of a run, or its answer.
struct Source {
    QString name;
    Look look;
    std::shared_ptr<const Run> run;
    std::optional<int> order;
    bool isPinned = false;

    double at(int sweep, Norm norm) const {
        if (sweep > run->sweeps() || !run->history.isFresh(sweep, order.value_or(0)))
            return noValue;
        return (order ? run->history.sample(sweep, *order) : run->history.answer(sweep)).of(norm);
    }
};

Source sourceOf(const Scene& scene, int pin) {
    return {
        nameOfPin(scene.pins[pin].pin, scene.study.problem), Look::ofPin(pin), scene.pins[pin].run, {}, true};
}

bool comparesFormulas(const Scene& scene) {
    return typedTextOf(scene.study.problem) != nullptr &&
           std::ranges::any_of(scene.pins,
                               [](const PinResult& pinned) { return pinned.pin.formula.has_value(); });
}

/// Every order and every pinned run, for the table.
std::vector<Source> sourcesOf(const Scene& scene) {
    std::vector<Source> sources;
    const Settings& settings = scene.run->settings;
    // Once an extrapolation feeds back, order 0 is no longer the plain run, which is then run beside it.
    if (feedsBack(settings) && !scene.lowerOrders.empty())
        sources.push_back({ViewText::tr("plain"), {0}, scene.lowerOrders.front(), 0});
    for (int order = 0; order < scene.run->history.orderCount(); ++order)
        sources.push_back({Sentences::orderName(settings, order), {order}, scene.run, order});
    for (int pin = 0; pin < sizeOf(scene.pins); ++pin)
        if (scene.pins[pin].run)
            sources.push_back(sourceOf(scene, pin));
    return sources;
}

/// The few that make the picture: of a run that feeds back only its answer, and of a race only the best.
std::vector<Source> drawnSources(const Scene& scene) {
    const Settings& settings = scene.run->settings;
    const bool isRace = std::ranges::count_if(scene.pins, [](const PinResult& pinned) {
                            return !pinned.pin.formula;
                        }) >= leastRace;
    const QString plain =
        comparesFormulas(scene)
            ? nameOfFormula(scene.study.problem, withAcceleration(settings, Acceleration::None))
        : settings.acceleration == Acceleration::None ? Sentences::name(*scene.run)
        : scene.pins.empty()
            ? ViewText::tr("plain")
            : ViewText::tr("plain %1")
                  .arg(isLinear(scene.study) ? labelOf(settings.method)
                                             : Sentences::methodName(settings.method, scene.study.problem));
    std::vector<Source> sources;
    if (!feedsBack(settings))
        sources.push_back({plain, {0}, scene.run, 0});
    else if (!scene.lowerOrders.empty())
        sources.push_back({plain, {0}, scene.lowerOrders.front(), 0});
    const int top = scene.run->history.orderCount() - 1;
    if (feedsBack(settings))
        sources.push_back({restarts(settings) && !acceleratorOf(settings).hasFixedCycle
                               ? ViewText::tr("order %1, restarted").arg(top)
                               : labelOf(settings.acceleration),
                           {std::max(top, 1)},
                           scene.run});
    for (int order = isRace ? std::max(top, 1) : 1; !feedsBack(settings) && order <= top; ++order)
        sources.push_back({Sentences::orderName(settings, order), {order}, scene.run, order});
    const std::vector<int> pins = rankingOf(scene.pins);
    int places = leastRace - 1;
    for (const int pin : pins) {
        // Every formula is drawn, unless it is the very run that is on show.
        const PinnedRun& pinned = scene.pins[pin].pin;
        const bool isDrawn = pinned.formula ? !isSameFormula(*pinned.formula, scene.study.problem) ||
                                                  pinned.settings != scene.study.settings
                                            : places-- > 0;
        if (const auto& run = scene.pins[pin].run; run && isDrawn) {
            sources.push_back(sourceOf(scene, pin));
            // The order that it ends on, all the way. A run that restarts is one sequence, whatever its
            // orders.
            if (!feedsBack(run->settings))
                sources.back().order = run->history.record(run->sweeps()).answerOrder;
        }
    }
    return sources;
}

/// Another run is followed to its end if it converges, unless that would squeeze the main run out of sight.
/// One that blows up is left once it is far above everything else.
int lastShown(const Source& source, const Scene& scene) {
    const Run& run = *source.run;
    if (source.run == scene.run)
        return run.sweeps();
    const int last = source.isPinned ? run.sweeps() : std::min(run.sweeps(), scene.run->sweeps());
    for (int sweep = 0; !run.converged() && sweep < last; ++sweep)
        if (source.at(sweep, Norm::Residual) > 1e12 * source.at(0, Norm::Residual))
            return sweep;
    return last;
}

double placeOf(const Run& run, int sweep, CostAxis cost) {
    return cost == CostAxis::Work ? run.history.record(sweep).work : run.countAt(sweep);
}

QString axisTitle(Norm norm, const Run& run) {
    if (norm == Norm::Residual || (norm == Norm::Change && run.kind().termsAreGiven))
        return fromUtf8(viewOf(run.iteration().kind()).residualTitle->text());
    if (norm == Norm::Change)
        return ViewText::tr("Change ‖Δx‖");
    if (norm == Norm::Energy)
        return ViewText::tr("Energy norm of the error");
    return run.kind().termsAreGiven ? ViewText::tr("Distance from the limit")
                                    : ViewText::tr("Error ‖x − x*‖");
}

/// The order of convergence, which is not the ladder's: of the plain run, and of one that feeds back.
QString observedOrders(const Scene& scene) {
    const Run& run = *scene.run;
    const Run* plain = !feedsBack(run.settings)    ? &run
                       : scene.lowerOrders.empty() ? nullptr
                                                   : scene.lowerOrders.front().get();
    QStringList parts;
    if (const double order = plain ? observedOrder(*plain, 0) : noValue; !std::isnan(order))
        parts += ViewText::tr("plain: %1").arg(fromUtf8(fixedText(order, 1)));
    if (const double order =
            feedsBack(run.settings) ? observedOrder(run, run.history.orderCount() - 1) : noValue;
        !std::isnan(order))
        parts += (restarts(run.settings) ? ViewText::tr("%2, each cycle: %1") : ViewText::tr("%2: %1"))
                     .arg(fromUtf8(fixedText(order, 1)), labelOf(run.settings.acceleration));
    return parts.isEmpty() ? QString() : (QStringList(ViewText::tr("observed order")) + parts).join(u'\n');
}

/// On a linear axis, the winner of such a race would be a line along the edge.
bool differWidelyInLength(const std::vector<Curve>& curves) {
    Interval ends{HUGE_VAL, 0};
    for (const Curve& curve : curves)
        if (curve.points.size() > 1)
            ends = {std::min(ends.lower, curve.points.back().x()),
                    std::max(ends.upper, curve.points.back().x())};
    return ends.upper > 20 * ends.lower;
}

/// A run that overflows would flatten the pinned runs that converge. Absent where nothing needs cutting off.
std::optional<Interval> rangeBesideDivergence(const Scene& scene, const std::vector<Curve>& curves) {
    constexpr double headroom = 1e6;
    Interval all{HUGE_VAL, 0};
    double highestStart = 0;
    for (const Curve& curve : curves) {
        highestStart = std::max(highestStart, curve.points.empty() ? 0 : curve.points.front().y());
        for (const QPointF& point : curve.points)
            all = {std::min(all.lower, point.y()), std::max(all.upper, point.y())};
    }
    if (all.upper < headroom * headroom * highestStart ||
        std::ranges::none_of(scene.pins,
                             [](const PinResult& pin) { return pin.run && pin.run->converged(); }))
        return std::nullopt;
    return Interval{all.lower / 3, headroom * highestStart};
}

/// On the energy norm of a method of descent, at each step. Empty where there is none.
Vector boundsOf(const Scene& scene) {
    Vector bounds;
    if (scene.options.norm != Norm::Energy || !scene.diagnosis || std::isnan(scene.diagnosis->condition))
        return bounds;
    const auto [first, ratio] = descentBound(scene.run->settings, scene.diagnosis->condition);
    for (int step = 0; step <= scene.run->sweeps(); ++step)
        bounds.push_back(first * scene.run->history.answer(0).energy * std::pow(ratio, step));
    return bounds;
}

Plot errorsPlot(const Scene& scene) {
    if (!scene.run)
        return Plot::saying(absenceOfRun(scene));
    const Run& run = *scene.run;
    const ViewOptions& options = scene.options;
    if (options.norm == Norm::Error && std::isnan(run.history.answer(0).error))
        return Plot::saying(fromUtf8(viewOf(run.iteration().kind()).absenceOfError->text()));

    if (options.norm == Norm::Energy && !run.measuresEnergy())
        return Plot::saying(
            ViewText::tr("The energy norm needs a symmetric definite matrix, and its exact solution."));

    Plot plot{.title = comparesFormulas(scene) ? ViewText::tr("The formulas compared") : Sentences::name(run),
              .x = sweepAxis(run),
              .y = {axisTitle(options.norm, run) +
                        (options.norm == Norm::Energy ? QString() : subscriptOf(run.settings.vectorNorm)),
                    Scale::Log},
              .naming = comparesFormulas(scene) ? Naming::Legend : Naming::AtEnds};
    if (options.cost == CostAxis::Work)
        plot.x = {run.iteration().linear() ? ViewText::tr("Work, in Gauss-Seidel sweeps")
                                           : ViewText::tr("Work, in plain steps"),
                  Scale::Whole};
    if (run.kind().isNonlinear && !comparesFormulas(scene))
        plot.message = observedOrders(scene);
    for (const Source& source : drawnSources(scene)) {
        Curve curve{source.name, source.look};
        Curve zeros{source.name, source.look, Stroke::Markers};
        for (int sweep = 0, last = lastShown(source, scene); sweep <= last; ++sweep)
            if (const double value = source.at(sweep, options.norm); std::isfinite(value))
                (value > 0 ? curve : zeros)
                    .points.emplace_back(placeOf(*source.run, sweep, options.cost), value);
        plot.curves.push_back(std::move(curve));
        if (!zeros.points.empty()) {
            // A logarithmic axis has no place for zero, so it is drawn at the level of rounding, and named.
            const QPointF level(zeros.points.front().x(),
                                roundoffOf(source.run->settings.precision) * run.residualScale / 10);
            auto& points = plot.curves.back().points;
            if (points.empty() || points.back().x() < level.x())
                points.push_back(level);
            zeros.points = {level};
            plot.curves.push_back(std::move(zeros));
            if (plot.callouts.empty())
                plot.callouts.push_back({level, ViewText::tr("exactly 0")});
        }
    }
    if (const Vector bounds = boundsOf(scene); !bounds.empty()) {
        Curve& curve = plot.curves.emplace_back(Curve{
            ViewText::tr("bound, κ = %1").arg(displayNumber(scene.diagnosis->condition)), {2}, Stroke::Thin});
        for (int step = 0; step < sizeOf(bounds); ++step)
            curve.points.emplace_back(placeOf(run, step, options.cost), bounds[step]);
    }
    if (!scene.pins.empty() && !comparesFormulas(scene) && differWidelyInLength(plot.curves))
        plot.x.scale = Scale::Log;
    plot.y.range = rangeBesideDivergence(scene, plot.curves);
    for (int sweep = 1; sweep <= run.sweeps(); ++sweep)
        if (run.history.record(sweep).endsCycle)
            plot.cycleEnds.push_back(placeOf(run, sweep, options.cost));
    if (sizeOf(plot.cycleEnds) > mostCyclesDrawn)
        plot.cycleEnds.clear();
    if (!plot.cycleEnds.empty())
        plot.x.remark = ViewText::tr("dotted: restarts");
    if (options.norm == Norm::Residual && run.settings.stopRule == StopRule::Residual && run.converged())
        plot.guides.push_back(
            {Qt::Horizontal, run.settings.tolerance * run.residualScale, ViewText::tr("tolerance")});
    return plot;
}

ViewTable errorsTable(const Scene& scene) {
    if (!scene.run || (scene.options.norm == Norm::Energy && !scene.run->measuresEnergy()))
        return {};
    const std::vector<Source> sources = sourcesOf(scene);
    ViewTable table{.header = {ViewText::tr("sweep"), ViewText::tr("work")}};
    for (const auto& norm : choices<Norm>())
        for (const Source& source : sources)
            if (norm.value != Norm::Energy || scene.options.norm == Norm::Energy)
                table.header += translatedLabel(norm.label).toLower() + u' ' + source.name;
    const int boundColumn = sizeOf(table.header);
    const Vector bounds = boundsOf(scene);
    if (!bounds.empty())
        table.header += ViewText::tr("bound");
    for (const Source& source : sources)
        table.rowCount = std::max(table.rowCount, lastShown(source, scene) + 1);
    table.columnCount = sizeOf(table.header);
    table.cell = [sources, bounds, boundColumn, run = scene.run](int sweep, int column) -> TableCell {
        if (column == boundColumn)
            return sweep < sizeOf(bounds) ? bounds[sweep] : noValue;
        if (column < 2)
            return column == 0 ? sweep : sweep <= run->sweeps() ? run->history.record(sweep).work : noValue;
        return sources[(column - 2) % sources.size()].at(
            sweep, choices<Norm>()[(column - 2) / sources.size()].value);
    };
    return table;
}

QWidget* makeErrorsControls(Workbench& workbench) {
    auto* norm = new ChoiceBox<Norm>(ViewText::tr("Norm"));
    auto* cost = new ChoiceBox<CostAxis>(ViewText::tr("Cost along the axis"));
    norm->onChosen(
        [&](Norm value) { workbench.editOptions([&](ViewOptions& options) { options.norm = value; }); });
    cost->onChosen(
        [&](CostAxis value) { workbench.editOptions([&](ViewOptions& options) { options.cost = value; }); });
    QWidget* row = rowOf({norm, cost});
    QObject::connect(&workbench, &Workbench::sceneChanged, row, [=, &workbench] {
        norm->setOffered(Norm::Energy,
                         isLinear(workbench.scene().study) || workbench.scene().options.norm == Norm::Energy);
        const Scene& scene = workbench.scene();
        const bool hasResidual =
            !kindOf(scene.study.problem).termsAreGiven; // or else the change stands for it
        norm->setOffered(Norm::Residual, hasResidual);
        norm->setValue(scene.options.norm == Norm::Residual && !hasResidual ? Norm::Change
                                                                            : scene.options.norm);
        if (scene.run)
            cost->setItemText(0, scene.run->isSwept()              ? labelOf(CostAxis::Sweeps)
                                 : scene.run->kind().termsAreGiven ? ViewText::tr("Terms")
                                                                   : ViewText::tr("Steps"));
        cost->setValue(workbench.scene().options.cost);
    });
    return row;
}

} // namespace

extern const View errorsView{
    .name = "errors",
    .label = QT_TRANSLATE_NOOP("Views", "Errors"),
    .pane = Pane::Progress,
    .needs = {Need::Errors, Need::LowerOrders, Need::Pins},
    .table = errorsTable,
    .plot = errorsPlot,
    .placeOfSweep = [](const Scene& scene,
                       int sweep) { return placeOf(*scene.run, sweep, scene.options.cost); },
    .makeControls = makeErrorsControls};

} // namespace aitken

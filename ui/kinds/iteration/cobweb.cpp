#include "core/kinds/iteration/cobweb.h"

#include "core/classroom/graphs.h"
#include "core/io/report/classroom_sentences.h"
#include "core/io/report/sentences.h"
#include "core/io/report/typography.h"
#include "core/kinds/iteration/fixed_point_iteration.h"
#include "core/run/setting_rules.h"
#include "ui/views/plane.h"

// Up or down to the graph of g, across to the diagonal, and again.

namespace aitken {
namespace {

constexpr int mostCobwebSweeps = 200;
constexpr int mostRestartedSweeps = 32; ///< each of whose cycles breaks the path

bool isScalarIteration(const Study& study) {
    return study.problem.iteration() != nullptr && hasOneFormula(study.problem);
}

bool hasCobweb(const Scene& scene) {
    return scene.run && scene.run->setup.source.iteration() != nullptr &&
           hasOneFormula(scene.run->setup.source);
}

/// A long run that settles on a cycle would only draw over itself.
void addCobwebPath(const Scene& scene, const Cobweb& web, Interval frame, Plot& plot) {
    const Run& run = *scene.run;
    const Interval far{frame.lower - 1e3 * frame.length(), frame.upper + 1e3 * frame.length()};
    Curve path{ViewText::tr("steps"), {1}, scene.sweep <= 12 ? Stroke::Arrow : Stroke::Thin};
    const int most = restarts(run.settings) ? mostRestartedSweeps : mostCobwebSweeps;
    Curve secants{ViewText::tr("Aitken's secant"), {2}, Stroke::Bare};
    Curve estimates{secants.name, secants.look, Stroke::Markers};
    for (int sweep = 1; sweep <= scene.sweep && far.contains(web.at(sweep - 1)); ++sweep) {
        if (sweep > most && sweep < scene.sweep - most / 4)
            continue;
        const std::array<Point, 3> corners = web.corners(sweep);
        if (path.points.empty() || path.points.back() != asPoint(corners[0]))
            path.points.insert(path.points.end(), {pathGap, asPoint(corners[0])});
        path.points.insert(path.points.end(), {asPoint(corners[1]), asPoint(corners[2])});
        const std::vector<Point> secant = sweep == scene.sweep || run.history.record(sweep).endsCycle
                                              ? web.secant(sweep)
                                              : std::vector<Point>();
        if (secant.empty())
            continue;
        secants.points.insert(secants.points.end(),
                              {asPoint(secant.front()), asPoint(secant.back()), pathGap});
        estimates.points.emplace_back(web.at(sweep, 1), web.at(sweep, 1));
        if (sweep == scene.sweep && secant.back().x - secant.front().x > frame.length() / 20)
            plot.callouts.push_back({estimates.points.back(),
                                     ViewText::tr("Aitken: %1").arg(displayNumber(web.at(sweep, 1), 5))});
    }
    plot.curves.push_back(std::move(path));
    if (!secants.points.empty())
        plot.curves.insert(plot.curves.end(), {secants, estimates});
}

Plot cobwebPlot(const Scene& scene) {
    if (!hasCobweb(scene))
        return Plot::saying(absenceOfRun(scene));
    const Run& run = *scene.run;
    const Cobweb web(run);
    const auto* outlook =
        scene.diagnosis ? std::any_cast<FixedPointOutlook>(&scene.diagnosis->outlook) : nullptr;
    const Vector fixedPoint = outlook ? outlook->fixedPoint : Vector();
    const auto& held = scene.options.plane.frame;
    const Interval frame = held ? Interval{held->from.x, held->to.x} : web.frame(fixedPoint);
    const auto zoom = scene.options.stateOf("cobweb").zoom;
    const Interval across = zoom ? zoom->x : frame;
    const QString x = ClassroomSentences::unknown(run.iteration().nameOf(0));
    Plot plot{.title = ViewText::tr("The cobweb of %1").arg(Sentences::name(run)),
              .x = {x, Scale::Linear, frame},
              .y = {"g(" + x + ")", Scale::Linear, frame},
              .aspect = Aspect::Plane};
    const auto addGraph = [&](const QString& name, Look look, Stroke stroke,
                              const std::function<double(double)>& function) {
        Curve& curve = plot.curves.emplace_back(Curve{name, look, stroke});
        std::ranges::transform(graphOf(function, across, zoom ? zoom->y : frame),
                               std::back_inserter(curve.points), asPoint);
    };
    const bool isRelaxed =
        effectiveOmega(run.settings) != 1 || splittingOf(run.settings) == Splitting::Symmetric;
    addGraph(plot.y.title, {0}, isRelaxed ? Stroke::Thin : Stroke::Bare,
             [&](double at) { return web.g(at); });
    if (isRelaxed)
        addGraph(ViewText::tr("one sweep, with ω = %1").arg(displayNumber(run.settings.omega)), {3},
                 Stroke::Bare, [&](double at) { return web.swept(at); });
    plot.curves.push_back({ViewText::tr("the diagonal"),
                           {8},
                           Stroke::Thin,
                           {{across.lower, across.lower}, {across.upper, across.upper}}});
    addCobwebPath(scene, web, frame, plot);
    plot.callouts.push_back({{web.at(0), web.at(0)}, ViewText::tr("start")});
    if (!fixedPoint.empty())
        plot.callouts.push_back({{fixedPoint[0], fixedPoint[0]}, {}, true});
    return plot;
}

ViewTable cobwebTable(const Scene& scene) {
    if (!hasCobweb(scene))
        return {};
    // Each sweep adds two corners, and a third if it starts from an extrapolation.
    std::vector<int> ends{0}; // the last row of each sweep
    for (int sweep = 1; sweep <= scene.run->sweeps(); ++sweep)
        ends.push_back(ends.back() + (scene.run->history.record(sweep - 1).endsCycle ? 3 : 2));
    return {{ViewText::tr("sweep"), "x", "y"},
            ends.back() + 1,
            3,
            [ends, run = scene.run, web = Cobweb(*scene.run)](int row, int column) -> TableCell {
                const auto sweep = static_cast<int>(std::ranges::lower_bound(ends, row) - ends.begin());
                const Point corner =
                    sweep == 0 ? Point{web.at(0), web.at(0)} : web.corners(sweep)[2 - (ends[sweep] - row)];
                return column == 0 ? sweep : column == 1 ? corner.x : corner.y;
            }};
}

} // namespace

extern const View cobwebView{
    .name = "cobweb",
    .label = QT_TRANSLATE_NOOP("Views", "Cobweb"),
    .needs = {Need::Diagnosis},
    .prerequisite = {isScalarIteration, Label::tr("The view “%1” needs an iteration of one unknown.")},
    .leads = isScalarIteration,
    .table = cobwebTable,
    .plot = cobwebPlot};

} // namespace aitken

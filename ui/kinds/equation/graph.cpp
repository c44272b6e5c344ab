#include "core/classroom/graphs.h"
#include "core/io/report/classroom_sentences.h"
#include "core/io/report/sentences.h"
#include "core/io/report/typography.h"
#include "core/kinds/equation/root_iteration.h"
#include "ui/views/plane.h"

namespace aitken {
namespace {

// The graph of f, with each step's tangent, chord or bracket.

constexpr int mostDrawnSteps = 30;

bool isEquation(const Study& study) {
    return study.problem.equation() != nullptr;
}

/// The line that a step follows, and where that leads. A tangent has one point twice.
struct DrawnStep {
    Point older;
    Point newer;
    double result = 0;
};

std::vector<DrawnStep> stepsOf(const Scene& scene, int last) {
    std::vector<DrawnStep> steps;
    if (!scene.run || !isEquation(scene.study))
        return steps;
    const Run& run = *scene.run;
    forEachStep(*run.setup.source.equation()->f, run.iteration(), run.settings, run.history,
                std::min(last, run.sweeps()), [&](int, const RootStepper<double>& stepper, double result) {
                    const auto& older =
                        run.settings.method == MethodKind::Newton ? stepper.newer : stepper.older;
                    steps.push_back({{older.x, older.f}, {stepper.newer.x, stepper.newer.f}, result});
                });
    return steps;
}

void widen(Interval& range, double value) {
    if (std::abs(value) < 1e150)
        range = {std::min(range.lower, value), std::max(range.upper, value)};
}

/// Holds the starts, the root, and the steps until they run away. A pole is left to leave it.
Segment frameOf(const Scene& scene, const RootValues<double>& f, const Vector& starts, const Vector& root) {
    const std::vector<DrawnStep> steps = stepsOf(scene, mostDrawnSteps);
    Interval across{starts[0], starts[0]};
    for (const double x :
         {starts.back(), root.empty() ? noValue : root[0], steps.empty() ? noValue : steps[0].result})
        widen(across, x);
    const double reach = 4 * across.length();
    for (const DrawnStep& step : steps)
        if (std::abs(step.result - starts[0]) <= reach)
            widen(across, step.result);
    const double room = across.length() > 1e-9 * std::abs(starts[0]) ? 0.25 * across.length()
                                                                     : std::max(std::abs(starts[0]) / 2, 1.0);
    Vector heights;
    for (int place = 0; place <= 100; ++place)
        if (const double y = f(std::lerp(across.lower - room / 2, across.upper + room / 2, place / 100.0));
            std::isfinite(y))
            heights.push_back(y);
    std::ranges::sort(heights);
    Interval up;
    for (const double y : {f(starts[0]), f(starts.back()), heights.empty() ? 0 : heights[heights.size() / 16],
                           heights.empty() ? 0 : heights[heights.size() * 15 / 16]})
        widen(up, y);
    const double margin = up.length() > 0 ? 0.15 * up.length() : 1;
    return {{across.lower - room, up.lower - margin}, {across.upper + room, up.upper + margin}};
}

void addSteps(const Scene& scene, const Segment& frame, Plot& plot) {
    const MethodKind method = scene.study.settings.method;
    Curve lines{method == MethodKind::Newton      ? ViewText::tr("tangents")
                : method == MethodKind::Bisection ? ViewText::tr("brackets")
                                                  : ViewText::tr("chords"),
                {1},
                Stroke::Thin};
    Curve newest{lines.name, lines.look, Stroke::Bare};
    Curve uprights{{}, {8}, Stroke::Thin};
    Curve iterates{ViewText::tr("iterates"), {2}, Stroke::Markers};
    const std::vector<DrawnStep> steps = stepsOf(scene, scene.sweep);
    for (int index = 0; index < sizeOf(steps); ++index) {
        const auto& [older, newer, result] = steps[index];
        if ((index >= mostDrawnSteps && index + 1 < sizeOf(steps)) ||
            !(std::abs(result - frame.from.x) < 1e4 * (frame.to.x - frame.from.x)))
            continue;
        std::vector<Point> line{older, newer, {result, 0}};
        std::ranges::sort(line, {}, &Point::x);
        if (method == MethodKind::Bisection) { // each bracket stands nearer to the axis than the last
            const double height = 0.7 * std::max(frame.to.y, -frame.from.y) * std::pow(0.75, index) *
                                  (frame.to.y > -frame.from.y ? 1 : -1);
            line = {
                {line.front().x, 0}, {line.front().x, height}, {line.back().x, height}, {line.back().x, 0}};
        } else if (result == newer.x && newer.y != 0) { // it is flat
            line = {{frame.from.x, newer.y}, {frame.to.x, newer.y}};
        }
        std::vector<QPointF>& points = (index + 1 == sizeOf(steps) ? newest : lines).points;
        std::ranges::transform(line, std::back_inserter(points), asPoint);
        points.push_back(pathGap);
        for (const Point& end :
             method == MethodKind::Bisection ? std::vector<Point>() : std::vector{older, newer})
            uprights.points.insert(uprights.points.end(), {{end.x, 0}, asPoint(end), pathGap});
        iterates.points.emplace_back(result, 0);
    }
    plot.curves.insert(plot.curves.end(), {uprights, lines, newest, iterates});
}

/// It is drawn without a run too, so that a start can be dragged past places where it is no bracket.
Plot graphPlot(const Scene& scene) {
    if (!scene.setup.iteration || !isEquation(scene.study))
        return Plot::saying(absenceOfRun(scene));
    const Iteration& iteration = *scene.setup.iteration;
    const RootValues<double> f(*scene.setup.source.equation()->f);
    const Vector starts = iteration.startsOf(scene.study.settings);
    const Vector& root = iteration.reference({})->x;
    const Segment frame =
        scene.options.plane.frame ? *scene.options.plane.frame : frameOf(scene, f, starts, root);
    const QString x = ClassroomSentences::unknown(iteration.nameOf(0));
    Plot plot{.title = Sentences::name(scene.study.settings, scene.study.problem),
              .x = {x, Scale::Linear, Interval{frame.from.x, frame.to.x}},
              .y = {"f(" + x + ")", Scale::Linear, Interval{frame.from.y, frame.to.y}},
              .aspect = Aspect::Plane};
    const auto zoom = scene.options.stateOf("graph").zoom;
    const Interval across = zoom ? zoom->x : *plot.x.range;
    plot.curves = {{plot.y.title, {0}, Stroke::Bare},
                   {{}, {0}, Stroke::Thin, {{across.lower, 0}, {across.upper, 0}}}};
    std::ranges::transform(graphOf(f, across, zoom ? zoom->y : *plot.y.range),
                           std::back_inserter(plot.curves[0].points), asPoint);
    addSteps(scene, frame, plot);
    for (const double start : starts)
        plot.callouts.push_back({{start, 0}, ViewText::tr("start")});
    if (!root.empty())
        plot.callouts.push_back({{root[0], 0}, {}, true});
    return plot;
}

ViewTable graphTable(const Scene& scene) {
    Table table{{ViewText::tr("step"), "a", "f(a)", "b", "f(b)", "x"}};
    for (const auto& [older, newer, result] : stepsOf(scene, sweepLimit))
        table.rows.push_back({sizeOf(table.rows) + 1.0, older.x, older.y, newer.x, newer.y, result});
    return ViewTable::of(std::move(table));
}

} // namespace

extern const View graphView{
    .name = "graph",
    .label = QT_TRANSLATE_NOOP("Views", "Graph"),
    .prerequisite = {isEquation, Label::tr("The view “%1” needs an equation in one unknown.")},
    .leads = isEquation,
    .table = graphTable,
    .plot = graphPlot};

} // namespace aitken

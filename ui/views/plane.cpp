#include "ui/views/plane.h"

#include "core/io/report/classroom_sentences.h"
#include "core/io/report/pins.h"
#include "core/io/report/sentences.h"
#include "core/scene/ranking.h"
#include "ui/document/workbench.h"
#include "ui/kinds/kind_view.h"
#include "ui/widgets/rows.h"

#include <QSpinBox>

// The run as a path in the plane of two unknowns. With no others, each equation is a line there.

namespace aitken {
namespace {

constexpr double farOff = 1e4; ///< sizes of the frame: how far lines reach, and where a path is given up

Segment enlarged(const Segment& box, double factor) {
    const Point room{(factor - 1) * (box.to.x - box.from.x) / 2, (factor - 1) * (box.to.y - box.from.y) / 2};
    return {{box.from.x - room.x, box.from.y - room.y}, {box.to.x + room.x, box.to.y + room.y}};
}

QString nameOf(const Scene& scene, int unknown) {
    return ClassroomSentences::unknown(scene.run->iteration().nameOf(unknown));
}

void addLines(const LinearSystem& system, const Segment& frame, std::optional<Point> crossing, Plot& plot) {
    for (int row = 0; row < 2; ++row)
        if (const auto line = lineWithin(system, row, enlarged(frame, farOff)))
            plot.curves.push_back({ClassroomSentences::equation(system, row),
                                   lookOfLine(row),
                                   Stroke::Bare,
                                   {asPoint(line->from), asPoint(line->to)}});
    if (!crossing)
        plot.message = ViewText::tr("the lines do not cross at one point");
}

void addPath(const Scene& scene, const PlanePath& path, const Segment& frame, Plot& plot) {
    const Run& run = *scene.run;
    const QString name = Sentences::curveName(run, 0);
    const Segment far = enlarged(frame, farOff);
    Curve iterates{name, {0}, Stroke::Markers, {asPoint(path.at(0))}};
    Curve moves{name, {0}, Stroke::Arrow, iterates.points};
    Curve feet{name, {8}, Stroke::Thin};
    std::vector<Curve> jumps;
    for (int order = 1; order < run.history.orderCount(); ++order)
        jumps.push_back({Sentences::orderName(run.settings, order), {order}, Stroke::Arrow});

    for (int sweep = 1; sweep <= scene.sweep; ++sweep) {
        const QPointF point = asPoint(path.at(sweep));
        if (run.history.record(sweep - 1).endsCycle)
            moves.points.insert(moves.points.end(), {pathGap, asPoint(path.origin(sweep))});
        if (const auto corner = path.corner(sweep))
            moves.points.push_back(asPoint(*corner));
        moves.points.push_back(point);
        iterates.points.push_back(point);
        for (int order = 1; order <= sizeOf(jumps); ++order) {
            const bool isShown =
                sweep == scene.sweep || (run.history.record(sweep).endsCycle && order == sizeOf(jumps));
            if (const QPointF target = asPoint(path.at(sweep, order)); isShown && !std::isnan(target.x()))
                jumps[order - 1].points.insert(jumps[order - 1].points.end(), {point, target, pathGap});
        }
        if (run.settings.feedback == Feedback::Watching &&
            !QRectF(asPoint(far.from), asPoint(far.to)).contains(point))
            break;
    }
    if (scene.sweep > 0)
        for (const Point& foot : path.jacobiFeet(scene.sweep))
            feet.points.insert(feet.points.end(), {asPoint(path.origin(scene.sweep)), asPoint(foot),
                                                   asPoint(path.at(scene.sweep)), pathGap});
    plot.curves.insert(plot.curves.end(), {iterates, feet, moves});
    plot.curves.insert(plot.curves.end(), jumps.begin(), jumps.end());
}

void addContours(const PlanePath& path, Plot& plot) {
    for (const std::vector<Point>& contour : path.energyContours()) {
        Curve& curve = plot.curves.emplace_back(
            Curve{path.hasLines() ? ViewText::tr("equal energy")
                                  : ViewText::tr("equal energy, with the other unknowns solved"),
                  {5},
                  Stroke::Thin});
        std::ranges::transform(contour, std::back_inserter(curve.points), asPoint);
        plot.aspect = Aspect::TruePlane;
    }
}

/// A whole race would be a tangle.
void addPinnedPaths(const Scene& scene, UnknownPair pair, Plot& plot) {
    constexpr int mostSweeps = 200;
    for (int pin = 0; sizeOf(scene.pins) < leastRace && pin < sizeOf(scene.pins); ++pin) {
        const auto& run = scene.pins[pin].run;
        if (!run || run->setup.iteration != scene.setup.iteration || run->history.traced().empty())
            continue;
        const PlanePath path(*run, pair);
        Curve curve{nameOfPin(scene.pins[pin].pin, scene.study.problem), Look::ofPin(pin), Stroke::Bare};
        for (int sweep = 0; sweep <= std::min(run->sweeps(), mostSweeps); ++sweep) {
            if (const auto corner = sweep > 0 ? path.corner(sweep) : std::nullopt)
                curve.points.push_back(asPoint(*corner));
            curve.points.push_back(asPoint(path.at(sweep)));
        }
        plot.curves.push_back(std::move(curve));
    }
}

Plot planePlot(const Scene& scene) {
    if (scene.run && scene.run->iteration().size() < 2)
        return Plot::saying(ViewText::tr("A plane needs two unknowns, and there is only one."));
    const auto pair = shownPair(scene);
    if (!pair)
        return Plot::saying(absenceOfRun(scene));
    const PlanePath path(*scene.run, *pair);
    const Segment frame = scene.options.plane.frame.value_or(path.frame());
    const Interval across{frame.from.x, frame.to.x};
    const Interval up{frame.from.y, frame.to.y};
    Plot plot{.title = ViewText::tr("The path of %1").arg(Sentences::name(*scene.run)),
              .x = {nameOf(scene, pair->across), Scale::Linear, across},
              .y = {nameOf(scene, pair->up), Scale::Linear, up},
              .aspect = Aspect::Plane};
    addContours(path, plot);
    if (path.hasLines())
        addLines(*scene.run->model().system, frame, path.goal(), plot);
    if (const KindView& kind = viewOf(scene.run->iteration().kind()); kind.addToPlane) {
        const auto zoom = scene.options.stateOf("plane").zoom;
        kind.addToPlane(
            scene, zoom ? Segment{{zoom->x.lower, zoom->y.lower}, {zoom->x.upper, zoom->y.upper}} : frame,
            plot);
    }
    addPinnedPaths(scene, *pair, plot);
    addPath(scene, path, frame, plot);
    plot.callouts.push_back({asPoint(path.at(0)), ViewText::tr("start")});
    if (const auto goal = path.goal())
        plot.callouts.push_back({asPoint(*goal), {}, true});
    return plot;
}

ViewTable planeTable(const Scene& scene) {
    const auto pair = shownPair(scene);
    if (!pair)
        return {};
    ViewTable table{.header = {ViewText::tr("sweep")}, .rowCount = scene.run->sweeps() + 1};
    for (int order = 0; order < scene.run->history.orderCount(); ++order)
        for (const int unknown : {pair->across, pair->up})
            table.header += QString::fromStdString(scene.run->iteration().nameOf(unknown)) + u' ' +
                            Sentences::orderName(scene.run->settings, order);
    table.columnCount = sizeOf(table.header);
    table.cell = [run = scene.run, path = PlanePath(*scene.run, *pair)](int sweep, int column) -> TableCell {
        if (column == 0)
            return static_cast<double>(sweep);
        const Point point = path.at(sweep, (column - 1) / 2);
        return column % 2 == 1 ? point.x : point.y;
    };
    return table;
}

QWidget* makePlaneControls(Workbench& workbench) {
    auto* across = withName(new QSpinBox, ViewText::tr("Unknown across"));
    auto* up = withName(new QSpinBox, ViewText::tr("Unknown up"));
    across->setPrefix("→ ");
    up->setPrefix("↑ ");
    QWidget* row = rowOf({across, up});
    for (QSpinBox* box : {across, up}) {
        box->setKeyboardTracking(false);
        QObject::connect(box, &QSpinBox::valueChanged, row, [=, &workbench] {
            workbench.editOptions([&](ViewOptions& options) {
                options.plane.pair = UnknownPair{across->value() - 1, up->value() - 1};
                options.plots["plane"].zoom.reset();
            });
        });
    }
    QObject::connect(&workbench, &Workbench::sceneChanged, row, [=, &scene = workbench.scene()] {
        const auto pair = shownPair(scene);
        if (!pair)
            return;
        for (const auto& [box, unknown] : {std::pair{across, pair->across}, {up, pair->up}}) {
            const QSignalBlocker blocker(box);
            box->setVisible(scene.run->iteration().size() > 2);
            if (box->maximum() != scene.run->iteration().size() || box->minimum() != 1)
                box->setRange(1, scene.run->iteration().size());
            if (box->value() != unknown + 1)
                box->setValue(unknown + 1);
        }
    });
    return row;
}

} // namespace

std::optional<UnknownPair> shownPair(const Scene& scene) {
    if (!scene.run || scene.run->history.traced().size() < 2)
        return std::nullopt;
    const std::vector<int>& traced = scene.run->history.traced();
    const auto& chosen = scene.options.plane.pair;
    const int size = scene.run->iteration().size();
    if (!chosen || size == 2 || std::max(chosen->across, chosen->up) >= size)
        return UnknownPair{traced[0], traced[1]};
    const bool isTraced =
        std::ranges::count(traced, chosen->across) > 0 && std::ranges::count(traced, chosen->up) > 0;
    return isTraced ? chosen : std::nullopt;
}

// It stands apart from the matrix, the table and the arithmetic, so that it can be seen beside each of them.
extern const View planeView{
    .name = "plane",
    .label = QT_TRANSLATE_NOOP("Views", "Plane"),
    .pane = Pane::Explanation,
    .needs = {Need::Pins},
    .prerequisite = {[](const Study& study) {
                         return !kindOf(study.problem).termsAreGiven && !hasOneFormula(study.problem);
                     },
                     Label::tr("The view “%1” needs at least two unknowns.")},
    // Two unknowns of many say nothing of the rest.
    .isOffered = [](const Study& study) { return kindOf(study.problem).roughSize(study.problem) <= 10; },
    .table = planeTable,
    .plot = planePlot,
    .makeControls = makePlaneControls};

} // namespace aitken

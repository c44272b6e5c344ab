// Every view of the table, on every example and method, and the ticks of their axes.

#include "core/io/document/examples.h"
#include "core/run/mode_history.h"
#include "core/run/setting_rules.h"
#include "core/scene/computation.h"
#include "core/scene/ranking.h"
#include "tests/core/cosine_iteration.h"
#include "ui/charts/plot_layout.h"
#include "ui/charts/polyline.h"
#include "ui/export/figure.h"

#include <QImage>
#include <QTest>

using namespace aitken;

namespace {

/// Empty if the view has data and, if it has a picture, shows more than a message in it.
QString shortcomingOf(const View& view, const Scene& scene) {
    if (exportedTable(view, scene).rows.empty())
        return "no data";
    if (view.plot) {
        const auto hasPoint = [](const Curve& curve) {
            return std::ranges::any_of(curve.points,
                                       [](QPointF point) { return std::isfinite(point.x() + point.y()); });
        };
        if (std::ranges::none_of(view.plot(scene).curves, hasPoint))
            return "no curve: " + view.plot(scene).message;
    }
    Scene bare;
    bare.study = scene.study;
    if (view.name == std::string_view("formulas")) // which has only the problem to show
        bare.study.problem = Problem::ofIteration("");
    if (view.hasPicture() && renderImage(view, scene, {300, 200}) == renderImage(view, bare, {300, 200}))
        return "the same picture as without results";
    return {};
}

QStringList labelsOf(Interval range, Scale scale, int most) {
    QStringList labels;
    for (const Tick& tick : ticksFor(range, scale, most))
        labels += tick.label;
    return labels;
}

} // namespace

class ViewsTest : public QObject {
    Q_OBJECT

private slots:
    static void everyViewShowsEveryExampleAndMethod() {
        std::set<const View*> seen;
        for (const Example& example : examples()) {
            const Setup setup = makeSetup(example.study.problem);
            for (const auto& method : choices<MethodKind>()) {
                Study study = example.study;
                study.settings.method = method.value;
                study.settings.exactSweeps = 40;
                study.pins.assign(leastRace, {"pinned", study.settings});
                if (example.name == "paper-3x3")
                    study.settings.acceleration = Acceleration::IronsTuck; // which no example has
                const bool isOwn = method.value == example.study.settings.method;
                if (objectionTo(study.problem.kind(), study.settings) ||
                    (setup.iteration->linear() != nullptr &&
                     findUnmetRequirement(setup.analysis(), study.settings, {})) ||
                    (!isOwn && setup.iteration->size() > 100))
                    continue;
                Needs needs = needsOfAll(study);
                if (!isOwn || setup.iteration->size() > 30)
                    needs.erase(Need::Scan);
                const Scene scene = computeScene(study, {}, needs);
                if (!isOwn && scene.run->sweeps() < 2) // it left its domain before there was a ratio
                    continue;
                for (const View* view : views()) {
                    if (!view->appliesTo(study) || (view->needs.contains(Need::Scan) && !scene.scan) ||
                        (view->needs.contains(Need::Refinement) && !needs.contains(Need::Refinement)) ||
                        (view->needs.contains(Need::Modes) && (!scene.modes || scene.modes->rows.empty())))
                        continue;
                    // Sweeps to gain a digit are those of a run that gains one.
                    if (view->needs == Needs{Need::LowerOrders} &&
                        !(scene.run->relativeResidual(scene.sweep) < 0.1))
                        continue;
                    const QString fault = shortcomingOf(*view, scene);
                    const QStringList where{example.name, method.name.data(), view->name, fault};
                    QVERIFY2(fault.isEmpty(), qPrintable(where.join(", ")));
                    seen.insert(view);
                }
            }
        }
        QCOMPARE(seen.size(), views().size());
    }

    static void theGeneralViewsNeedNoMatrix() {
        Scene scene;
        scene.study.problem = Problem::ofIteration("x = cos(x); y = exp(-y)");
        scene.study.settings = {
            .acceleration = Acceleration::Aitken, .order = 2, .feedback = Feedback::Restarting};
        scene.setup = {std::make_shared<const test::CosineIteration>(), {.value = 1}, scene.study.problem};
        scene.run = std::make_shared<const Run>(
            solve(scene.setup, scene.study.settings, runOptions(scene, {}, {Need::Errors})));
        scene.sweep = scene.run->sweeps();
        scene.lowerOrders = runLowerOrders(*scene.run, {});
        scene.diagnosis =
            std::make_shared<const Diagnosis>(scene.setup.iteration->diagnose(scene.study.settings, {}));
        int count = 0;
        for (const View* view : views()) {
            if (view->appliesTo(scene.study)) {
                QVERIFY2(shortcomingOf(*view, scene).isEmpty(), view->name);
                ++count;
            }
        }
        QVERIFY(count >= 8);
        QCOMPARE(std::get<double>(exportedTable(*findView("iterates"), scene).rows[1][1]), std::cos(1.0));
    }

    static void wholeTicksAreGroupedOnBothSidesOfZero() {
        QCOMPARE(labelsOf({-100, 100}, Scale::Whole, 2), (QStringList{"−100", "0", "100"}));
        QCOMPARE(labelsOf({-200'000, 0}, Scale::Whole, 2), (QStringList{"−200,000", "−100,000", "0"}));
        QCOMPARE(labelsOf({0, 3}, Scale::Whole, 10), (QStringList{"0", "1", "2", "3"}));
    }

    static void ticksAreRoundAndTrueToTheirPlace() {
        QCOMPARE(labelsOf({-0.25, 0.45}, Scale::Linear, 4), (QStringList{"−0.2", "0", "0.2", "0.4"}));
        QCOMPARE(labelsOf({-10.5, 0.5}, Scale::Log, 3), (QStringList{"10⁻¹⁰", "10⁻⁵", "1"}));
        QCOMPARE(labelsOf({0, 1.05}, Scale::Log, 6), (QStringList{"1", "2", "5", "10"}));
        for (const Tick& tick : ticksFor({-3.5, 3.5}, Scale::SignedLog, 8))
            QCOMPARE(QString(tick.label).replace(u'−', u'-').toDouble() + 1000,
                     fromScale(tick.place, Scale::SignedLog) + 1000);
    }

    static void nearOneTheGapIsOnALogScale() {
        QCOMPARE(labelsOf({0.5, 3.5}, Scale::NearOne, 4), (QStringList{"0.9", "0.99", "0.999"}));
        QCOMPARE(fromScale(toScale(-0.995, Scale::NearOne), Scale::NearOne), -0.995);
    }

    /// In a pane of a projector's window.
    static void theFirstFourEigenvaluesOfAFinePlateLieApart() {
        for (const int nodes : {65, 257}) {
            Study study = loadExample("first-look");
            Plate plate = *study.problem.plate();
            plate.columns = nodes;
            study.problem = Problem::of(plate);
            study.settings.exactSweeps = 10;
            const Scene scene = computeScene(study, {}, {Need::Diagnosis});
            for (const char* name : {"ratios", "spectrum"}) {
                const Plot plot = findView(name)->plot(scene);
                const PlotLayout layout(plot, {}, {0, 0, 470, 270}, Theme::forPrint());
                QVERIFY(plot.guides.size() >= 4);
                for (int k = 1; k < 4; ++k) {
                    const QPointF pixel = layout.pixelOf({1, plot.guides[k].value});
                    QVERIFY2(layout.shows(pixel) &&
                                 pixel.y() - layout.pixelOf({1, plot.guides[k - 1].value}).y() > 12,
                             name);
                }
            }
        }
    }

    /// Within each cycle of the 4 × 4 system, order 1 settles on the dominant eigenvalue.
    static void manyCyclesShowOneRatioEach() {
        Study study = loadExample("paper-divergent-4x4");
        study.settings.method = MethodKind::Sor;
        study.settings.omega = 0.62;
        for (const int sweeps : {100, 1000}) {
            study.settings.exactSweeps = sweeps;
            const Scene scene = computeScene(study, {}, {Need::Diagnosis});
            int cycles = 0;
            for (int sweep = 0; sweep <= sweeps; ++sweep)
                cycles += scene.run->history.record(sweep).endsCycle ? 1 : 0;
            const bool areMany = cycles > mostCyclesDrawn;
            QCOMPARE(areMany, sweeps == 1000);
            const Plot ratios = findView("ratios")->plot(scene);
            const auto& points = ratios.curves.front().points;
            const auto isSettled = [&](QPointF point) {
                return std::abs(point.y() / scene.diagnosis->spectrum.radius - 1) < 1e-3;
            };
            QCOMPARE(sizeOf(points) == cycles && std::ranges::all_of(points, isSettled), areMany);
            QCOMPARE(ratios.y.title, areMany ? "Last ratio of each cycle" : "Ratio");
            const Plot errors = findView("errors")->plot(scene);
            QCOMPARE(sizeOf(errors.cycleEnds), areMany ? 0 : cycles);
            QCOMPARE(errors.x.remark.isEmpty(), areMany);
        }
    }

    static void aScribbleTakesOneLineAColumn() {
        const QPolygonF scribble({{0.9, 5}, {1.1, 9}, {1.4, 2}, {1.8, 7}, {2.5, 8}, {6, 1}});
        QCOMPARE(scribbleLines(scribble),
                 QList<QLineF>({{1.8, 2, 1.8, 9}, {2.5, 7, 2.5, 8}, {2.5, 8, 6, 1}}));
    }

    static void namesAtTheEndsOfCurvesCoverNoOther() {
        Plot plot{.naming = Naming::AtEnds};
        for (int index = 0; index < 8; ++index)
            plot.curves.push_back({QString("curve %1").arg(index),
                                   {index},
                                   Stroke::Line,
                                   {{0, 1}, {index < 6 ? 10.0 : 9.5, index % 2 * 1.0}}});
        const QRectF bounds(0, 0, 470, 270);
        const PlotLayout layout(plot, {}, bounds, Theme::forPrint());
        QCOMPARE(layout.legend.size(), plot.curves.size());
        for (const LegendEntry& entry : layout.legend) {
            QVERIFY(bounds.contains(entry.box) &&
                    entry.box.left() > layout.pixelOf(entry.curve->points.back()).x() - 1);
            QCOMPARE(
                std::ranges::count_if(layout.legend,
                                      [&](const LegendEntry& other) {
                                          return other.box.adjusted(0, 0.01, 0, -0.01).intersects(entry.box);
                                      }),
                1);
        }
    }

    static void aNarrowRangeHasDistinctLabels() {
        for (const Scale scale : {Scale::Linear, Scale::Log, Scale::SignedLog, Scale::NearOne}) {
            QStringList labels = labelsOf({toScale(0.9999901, scale), toScale(0.9999909, scale)}, scale, 5);
            QVERIFY(labels.size() >= 3);
            QCOMPARE(labels.removeDuplicates(), 0);
        }
        QVERIFY(ticksFor({1, 1}, Scale::Linear, 5).empty());
    }
};

QTEST_MAIN(ViewsTest)
#include "views_test.moc"

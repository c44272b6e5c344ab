#include "core/analysis/heat_flow.h"
#include "core/run/replay.h"
#include "tests/bench/measurement.h"
#include "tests/bench/sections.h"
#include "tests/core/sample_plates.h"

#include <QCoreApplication>

namespace aitken::bench {
namespace {

constexpr Settings orderTwo(int sweeps) {
    return {.method = MethodKind::Sor,
            .omega = 1.9,
            .acceleration = Acceleration::Aitken,
            .order = 2,
            .exactSweeps = sweeps};
}

void show(const Analysis& analysis, const Vector& x) {
    heatBalance(*analysis.model().grid, makeField(analysis, x, Layer::Temperature));
}

double secondsPerStroke(Plate plate) {
    Shape stroke{Figure::Stroke, {}, 0.15, HeldPaint{60}};
    for (int k = 0; k < 100; ++k)
        stroke.points.push_back({1 + 0.08 * k, 4.8 + std::sin(0.1 * k)});
    plate.shapes.push_back(stroke);
    const Problem problem = Problem::of(plate);
    return quickestOf(30, [&] {
        const Analysis analysis(makeModel(problem));
        show(analysis, analysis.reference({}).x);
    })();
}

double secondsPerFrame(const Plate& plate) {
    constexpr int frames = 30;
    constexpr int rounds = 5;
    const Run run =
        solve(makeSetup(Problem::of(plate)), orderTwo(rounds * frames + 1), {.keep = Keep::Replay});
    Replay replay;
    std::shared_ptr<const Frame> frame;
    int sweep = 0;
    const Trial second = quickestOf(rounds, [&] {
        for (int k = 0; k < frames; ++k) {
            frame = replay.frameAt(run, ++sweep);
            show(*run.setup.analysis, frame->answer());
        }
    });
    return second() / frames;
}

} // namespace

void measureInteraction() {
    QStringList columns{"Work"};
    QStringList strokes{"A brush stroke to the steady state, 257²"};
    QStringList frames{"The next frame with Aitken order 2, 1025²"};
    for (const auto& [name, plate] : platesOf(257)) {
        columns += name;
        strokes += fixed(1e3 * secondsPerStroke(plate), 1);
    }
    for (const auto& [name, plate] : platesOf(1025))
        frames += fixed(1e3 * secondsPerFrame(plate), 1);
    printHeader("Milliseconds, up to the temperature field and its heat balance", columns);
    printRow(strokes);
    printRow(frames);
}

void measureMemory() {
    printHeader("The drawn plate at 1025² with Aitken order 2, replayed while it runs",
                {"Sweeps", "Peak, MB"});
    for (const char* sweeps : {"100", "1000", "10000"}) {
        const ProcessCost cost =
            costOfProcess({QCoreApplication::applicationFilePath(), "--run-and-replay", sweeps});
        printRow({sweeps, fixed(cost.megabytes, 0)});
    }
}

void runAndReplay(int sweeps) {
    Replay replay;
    std::shared_ptr<const Frame> frame;
    int shown = 0;
    const auto showNext = [&](const Run& run) {
        frame = replay.frameAt(run, std::min(shown++, run.sweeps()));
        show(*run.setup.analysis, frame->answer());
    };
    const Run run =
        solve(makeSetup(Problem::of(samples::drawnPlate(1025, Stencil::FivePoint))), orderTwo(sweeps),
              {.keep = Keep::Replay, .measuresError = true, .onProgress = showNext});
    shown = sweeps / 2;
    showNext(run);
}

} // namespace aitken::bench

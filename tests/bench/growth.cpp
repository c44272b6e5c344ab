#include "core/run/run.h"
#include "tests/bench/measurement.h"
#include "tests/bench/sections.h"
#include "tests/core/sample_plates.h"

namespace aitken::bench {
namespace {

constexpr std::array sizes{257, 513, 1025, 2049};

QString gridOf(int nodes) {
    return QString::number(nodes) + "²";
}

void countSteps() {
    QStringList columns{"Nodes"};
    for (const NamedPlate& sample : platesOf(sizes.front()))
        columns += sample.name;
    printHeader("Multigrid steps to 1e-8", columns);
    for (const int nodes : sizes) {
        QStringList cells{gridOf(nodes)};
        for (const NamedPlate& sample : platesOf(nodes))
            cells += QString::number(stepsToSteadyState(sample.plate));
        printRow(cells);
    }
}

ProcessCost leastCostOfSteadyState(const Plate& plate) {
    ProcessCost least{HUGE_VAL, HUGE_VAL};
    for (int round = 0; round < 7; ++round) {
        const ProcessCost cost = costOfSteadyState(plate);
        least = {std::min(least.seconds, cost.seconds), std::min(least.megabytes, cost.megabytes)};
    }
    return least;
}

double secondsPerStep(const Plate& plate) {
    constexpr int sweeps = 100;
    const Setup setup = makeSetup(Problem::of(plate));
    const Settings settings{.method = MethodKind::Sor, .omega = 1.9, .exactSweeps = sweeps};
    return quickestOf(5, [&] { solve(setup, settings); })() / sweeps;
}

} // namespace

void measureGrowth() {
    countSteps();
    const ProcessCost idle = leastCostOfSteadyState(samples::heldPlate(3, 3, Stencil::FivePoint));
    printHeader(
        "The drawn 5-point plate. Figures per node leave out the " + fixed(1e3 * idle.seconds, 0) +
            " ms and " + fixed(idle.megabytes, 0) + " MB of a process that solves one unknown.",
        {"Nodes", "Multigrid, ms", "ns per node", "Peak, MB", "Bytes per node", "SOR step, ns per node"});
    for (const int nodes : sizes) {
        const Plate plate = samples::drawnPlate(nodes, Stencil::FivePoint);
        const ProcessCost cost = leastCostOfSteadyState(plate);
        const double count = nodes * nodes;
        printRow({gridOf(nodes), fixed(1e3 * cost.seconds, 0),
                  fixed(1e9 * (cost.seconds - idle.seconds) / count, 0), fixed(cost.megabytes, 0),
                  fixed(1e6 * (cost.megabytes - idle.megabytes) / count, 0),
                  fixed(1e9 * secondsPerStep(plate) / count, 2)});
    }
}

} // namespace aitken::bench

#include "core/kernels/residual.h"
#include "core/problem/model.h"
#include "tests/bench/measurement.h"
#include "tests/bench/rivals.h"
#include "tests/bench/sections.h"

namespace aitken::bench {

void measureSteadyState() {
    printHeader(
        "Steady state to a relative residual of 1e-8",
        {"Plate", "BoomerAMG, ms", "Steps", "`aitken-lab solve`, ms", "Steps", "Speed over BoomerAMG's"});
    for (const NamedPlate& sample : platesOf(1026)) {
        const Model model = makeModel(Problem::of(sample.plate));
        RivalSolution rival;
        const Trial theirs = [&] {
            rival = solveByBoomerAmg(*model.system, steadyTolerance);
            return rival.seconds;
        };
        const Trial ours = [&] { return costOfSteadyState(sample.plate).seconds; };
        // A virtual machine takes back memory that lies free, and the first call to want it again pays for
        // that.
        const auto inARow = [](const Trial& trial) { return [&] { return bestTimes(3, {trial}).front(); }; };
        const Vector times = bestTimes(3, {inARow(theirs), inARow(ours)});
        require(residualNorm(*model.system, rival.x) < 1.01 * steadyTolerance * norm(model.system->b),
                "BoomerAMG did not converge.");
        printRow({sample.name, fixed(1e3 * times[0], 0), QString::number(rival.steps),
                  fixed(1e3 * times[1], 0), QString::number(stepsToSteadyState(sample.plate)),
                  fixed(times[0] / times[1], 1) + "×"});
    }
}

} // namespace aitken::bench

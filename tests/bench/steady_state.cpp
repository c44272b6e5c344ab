#include "core/base/helpers.h"
#include "tests/bench/measurement.h"
#include "tests/bench/sections.h"

#include <QCoreApplication>
#include <QProcess>

namespace aitken::bench {
namespace {

/// The seconds and the steps of the fastest of PFMG's usual settings, with a rank on each core that we use.
std::pair<double, int> solveByPfmg(const Plate& plate) {
    const auto file = documentOf(plate);
    QProcess process;
    process.start("mpirun",
                  {"--allow-run-as-root", "--use-hwthread-cpus", "-n", QString::number(threadCount()),
                   QCoreApplication::applicationDirPath() + "/pfmg-rival", file->fileName()});
    require(process.waitForFinished(-1) && process.exitCode() == 0, "PFMG could not be run.");
    const QByteArrayList words = process.readAllStandardOutput().simplified().split(' ');
    require(words.last().toInt() > 0, "PFMG did not converge.");
    return {words.first().toDouble(), words.last().toInt()};
}

} // namespace

void measureSteadyState() {
    printHeader("Steady state to a relative residual of 1e-8, each on " + QString::number(threadCount()) +
                    " cores",
                {"Plate", "PFMG, ms", "Steps", "`aitken-lab solve`, ms", "Steps", "Speed over PFMG's"});
    for (const NamedPlate& sample : platesOf(1025)) {
        const auto [theirs, steps] = solveByPfmg(sample.plate);
        const double ours = bestTimes(9, {[&] { return costOfSteadyState(sample.plate).seconds; }}).front();
        printRow({sample.name, fixed(1e3 * theirs, 0), QString::number(steps), fixed(1e3 * ours, 0),
                  QString::number(stepsToSteadyState(sample.plate)), fixed(theirs / ours, 1) + "×"});
    }
}

} // namespace aitken::bench

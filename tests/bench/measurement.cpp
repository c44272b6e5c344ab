#include "tests/bench/measurement.h"

#include "core/io/document/document_format.h"
#include "core/run/run.h"
#include "tests/core/sample_plates.h"

#include <QDir>
#include <QProcess>
#include <QTextStream>

#include <chrono>

namespace aitken::bench {

void require(bool holds, const char* complaint) {
    if (!holds)
        throw std::runtime_error(complaint);
}

double secondsOf(const std::function<void()>& work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

Trial quickestOf(int calls, std::function<void()> work) {
    return [calls, work = std::move(work)] {
        return bestTimes(calls, {[&] { return secondsOf(work); }}).front();
    };
}

Vector bestTimes(int rounds, const std::vector<Trial>& trials) {
    Vector best(trials.size(), HUGE_VAL);
    for (int round = 0; round < rounds; ++round)
        for (int k = 0; k < sizeOf(trials); ++k)
            best[k] = std::min(best[k], trials[k]());
    return best;
}

ProcessCost costOfProcess(const QStringList& command) {
    // A small shell takes the time. To start a process from this one, with all its memory, takes milliseconds
    // that are not the command's.
    const QString script = "begin=$EPOCHREALTIME; \"$@\" >/dev/null || exit; echo $begin $EPOCHREALTIME >&2";
    QProcess process;
    process.start("time", QStringList{"--format=%M", "bash", "-c", script, "bash"} + command);
    require(process.waitForFinished(-1), "GNU time could not be run.");
    const QByteArray errors = process.readAllStandardError().simplified();
    require(process.exitCode() == 0, errors.constData());
    const QByteArrayList last = QByteArray(errors).replace(',', '.').split(' ').last(3);
    return {last[1].toDouble() - last[0].toDouble(), last[2].toDouble() * 1024 / 1e6};
}

std::unique_ptr<QTemporaryFile> documentOf(const Plate& plate) {
    auto file = std::make_unique<QTemporaryFile>(QDir::temp().filePath("XXXXXX.aitken"));
    require(file->open() && file->write(toDocument({.problem = Problem::of(plate)})) > 0 && file->flush(),
            "The plate could not be written to a temporary file.");
    return file;
}

ProcessCost costOfSteadyState(const Plate& plate) {
    return costOfProcess({AITKEN_PROGRAM, "solve", documentOf(plate)->fileName(), "--method", "multigrid",
                          "--tol", QString::number(steadyTolerance)});
}

int stepsToSteadyState(const Plate& plate) {
    const Run run =
        solve(makeSetup(Problem::of(plate)), {.method = MethodKind::Multigrid, .tolerance = steadyTolerance});
    require(run.converged(), "Multigrid did not converge.");
    return run.sweeps();
}

std::vector<NamedPlate> platesOf(int nodes) {
    return {{"5-point", samples::heldPlate(nodes, nodes, Stencil::FivePoint)},
            {"9-point", samples::heldPlate(nodes, nodes, Stencil::NinePoint)},
            {"Drawn, 5-point", samples::drawnPlate(nodes, Stencil::FivePoint)},
            {"Drawn, 9-point", samples::drawnPlate(nodes, Stencil::NinePoint)}};
}

void printHeader(const QString& title, const QStringList& columns) {
    QTextStream(stdout) << '\n' << title << "\n\n";
    printRow(columns);
    QTextStream(stdout) << QString("|---").repeated(columns.size()) << "|\n";
}

void printRow(const QStringList& cells) {
    QTextStream(stdout) << "| " << cells.join(" | ") << " |\n";
}

QString fixed(double value, int decimals) {
    return QString::number(value, 'f', decimals);
}

} // namespace aitken::bench

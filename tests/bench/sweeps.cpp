#include "core/analysis/linear_iteration.h"
#include "core/kernels/vector_algebra.h"
#include "core/methods/method.h"
#include "core/run/run.h"
#include "tests/bench/measurement.h"
#include "tests/bench/rivals.h"
#include "tests/bench/sections.h"

#include <cstring>

namespace aitken::bench {
namespace {

constexpr int nodes = 1026; // 1024 × 1024 unknowns inside held edges
constexpr int rounds = 5;
constexpr int callsInARow = 10;
constexpr int sweepsInARun = 100;
const Settings sor{.method = MethodKind::Sor, .omega = 1.9};

Vector noise(int size) {
    return startVector({.kind = StartKind::Noise, .value = 1}, size);
}

/// The plate's pattern with other numbers in every row, as a matrix file might have it. A share of the
/// entries beside the diagonal is `leftOut` at random.
Model withEveryRowDifferent(const Model& plate, double leftOut) {
    std::vector<MatrixEntry> entries = plate.system->a.entries();
    const Vector shifts = noise(sizeOf(entries));
    for (int k = 0; k < sizeOf(entries); ++k) {
        MatrixEntry& entry = entries[k];
        const double shift = std::abs(shifts[k]);
        entry.value = entry.row != entry.column && shift < leftOut ? 0 : entry.value + shift / 10;
    }
    const int size = plate.size();
    return makeModel(Problem::of(LinearSystem{SparseMatrix::fromEntries(size, entries), noise(size)}));
}

Trial sweepTrial(const Model& model, const Settings& settings) {
    return quickestOf(callsInARow, [model, method = std::shared_ptr(makeMethod<double>(model, settings)),
                                    from = noise(model.size()), to = Vector(model.size())]() mutable {
        method->sweep(from, to, model.system->b);
        from.swap(to);
    });
}

Trial copyTrial(int size) {
    return quickestOf(callsInARow, [from = noise(size), to = Vector(size)]() mutable {
        std::memcpy(to.data(), from.data(), from.size() * sizeof(double));
        from.swap(to);
    });
}

/// What memory alone allows a step with Aitken order 2. Of its eight vectors it reads five, writes over two
/// of those, and writes a sixth. This does only that, on every core.
Trial trafficTrial(int size) {
    return [size] {
        std::vector v(8, noise(size));
        const auto pass = [&](kernels::Range rows) {
            kernels::addScaledOf(rows, v[1], 0, v[2], v[0]);
            kernels::addScaledOf(rows, v[3], 0, v[4], v[4]);
            kernels::addScaledOf(rows, v[5], 0, v[5], v[5]);
        };
        const double seconds = secondsOf([&] {
            for (int sweep = 0; sweep < sweepsInARun; ++sweep) {
                kernels::forEachBlock(size, pass);
                std::rotate(v.begin(), v.end() - 1, v.end());
            }
        });
        return seconds / sweepsInARun;
    };
}

/// A whole run from zero, set-up included, over its number of sweeps.
Trial stepTrial(const Model& model, Acceleration acceleration) {
    Settings settings = sor;
    settings.acceleration = acceleration;
    settings.order = 2;
    settings.exactSweeps = sweepsInARun;
    return [settings, setup = Setup{makeLinearIteration(model)}] {
        return secondsOf([&] { solve(setup, settings); }) / sweepsInARun;
    };
}

/// `x` is PETSc's iterate. Its first sweep must be ours, to rounding.
Trial petscTrial(const Model& model, Vector& x) {
    x = noise(model.size());
    Vector ours(model.size());
    makeMethod<double>(model, sor)->sweep(x, ours, model.system->b);
    const auto sweep = petscSor(*model.system, sor.omega, x);
    sweep();
    require(distance(x, ours) < 1e-12 * norm(x), "PETSc's sweep and ours differ.");
    return quickestOf(callsInARow, sweep);
}

enum Work { Petsc, Sor, Step, AitkenStep, Traffic, Copy, Jacobi, RedBlack };

/// By Work, in nanoseconds per unknown.
Vector timeSweeps(const Model& model) {
    Vector x;
    Vector times =
        bestTimes(rounds, {petscTrial(model, x), sweepTrial(model, sor), stepTrial(model, Acceleration::None),
                           stepTrial(model, Acceleration::Aitken), trafficTrial(model.size()),
                           copyTrial(model.size()), sweepTrial(model, {MethodKind::Jacobi}),
                           sweepTrial(model, {sor.method, sor.omega, Ordering::RedBlack})});
    divide(times, model.size() / 1e9);
    return times;
}

/// What memory alone allows a sweep of a sparse matrix: it reads as many bytes and writes one vector, on one
/// core.
Trial sparseTrafficTrial(const SparseMatrix& a) {
    // Each row has its start, b and x, and each entry its value and, unless it is diagonal, its column.
    const auto bytesRead = 12 * a.entryCount() + 16LL * a.size();
    const auto pairs = static_cast<std::size_t>(bytesRead / (16LL * a.size())); // of vectors, rounded down
    return quickestOf(
        callsInARow, [read = std::vector(2 * pairs, noise(a.size())), written = Vector(a.size())]() mutable {
            for (int begin = 0; begin < sizeOf(written); begin += kernels::blockSize) {
                const kernels::Range rows{begin, std::min(begin + kernels::blockSize, sizeOf(written))};
                double sum = 0;
                for (int k = 2; k < sizeOf(read); k += 2)
                    sum += kernels::dotOf(rows, read[k], read[k + 1]);
                kernels::addScaledOf(rows, read[0], sum, read[1], written);
            }
        });
}

void measureSparseSweeps(const Model& plate) {
    printHeader("Sparse matrices with no two rows alike, in nanoseconds per unknown (and speed over PETSc's)",
                {"Pattern", "PETSc's `MatSOR`", "SOR sweep", "Its memory traffic alone", "Step of a run"});
    for (const auto& [name, leftOut] :
         {std::pair("A grid's", 0.0), std::pair("A quarter left out at random", 0.25)}) {
        const Model model = withEveryRowDifferent(plate, leftOut);
        Vector x;
        Vector times =
            bestTimes(rounds, {petscTrial(model, x), sweepTrial(model, sor),
                               sparseTrafficTrial(model.system->a), stepTrial(model, Acceleration::None)});
        divide(times, model.size() / 1e9);
        QStringList cells{name, fixed(times[Petsc], 2)};
        for (const double time : std::span(times).subspan(1))
            cells += fixed(time, 2) + " (" + fixed(times[Petsc] / time, 1) + "×)";
        printRow(cells);
    }
}

} // namespace

void measureSweeps() {
    QStringList columns{"Work"};
    std::vector<Vector> times;
    const std::vector<NamedPlate> plates = platesOf(nodes);
    for (const auto& [name, plate] : plates) {
        columns += name;
        times.push_back(timeSweeps(makeModel(Problem::of(plate))));
    }

    const auto print = [&](const char* label, Work work, const std::function<double(const Vector&)>& ratio) {
        QStringList cells{label};
        for (const Vector& time : times)
            cells += fixed(time[work], 2) + (ratio ? " (" + fixed(ratio(time), 1) + "×)" : QString());
        printRow(cells);
    };
    const auto printBesidePetsc = [&](const char* label, Work work) {
        print(label, work, [=](const Vector& time) { return time[Petsc] / time[work]; });
    };
    const auto printBesideCopy = [&](const char* label, Work work) {
        print(label, work, [=](const Vector& time) { return time[work] / time[Copy]; });
    };
    printHeader("Nanoseconds per unknown (and speed over PETSc's)", columns);
    print("PETSc's `MatSOR`", Petsc, {});
    printBesidePetsc("SOR sweep, natural order", Sor);
    printBesidePetsc("Step of a run: sweep and norms", Step);
    printBesidePetsc("Step with Aitken order 2", AitkenStep);
    printBesidePetsc("The memory traffic of that step alone", Traffic);
    printHeader("Nanoseconds per unknown (and time over memcpy's)", columns);
    print("`memcpy`", Copy, {});
    printBesideCopy("Jacobi sweep", Jacobi);
    printBesideCopy("SOR sweep, red-black order", RedBlack);
    measureSparseSweeps(makeModel(Problem::of(plates.front().plate)));
}

} // namespace aitken::bench

#include "core/analysis/linear_iteration.h"
#include "core/kernels/vector_algebra.h"
#include "core/methods/method.h"
#include "core/run/run.h"
#include "tests/bench/measurement.h"
#include "tests/bench/rivals.h"
#include "tests/bench/sections.h"
#include "tests/bench/sparse_patterns.h"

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

/// What memory alone allows a sweep of a sparse matrix. On every core, and with no regard to rows, this reads
/// each entry and the unknown that it multiplies, reads b, and writes one vector.
Trial sparseTrafficTrial(const LinearSystem& system) {
    Vector values;
    std::vector<int> columns;
    for (const MatrixEntry& entry : system.a.entries()) {
        values.push_back(entry.value);
        columns.push_back(entry.column);
    }
    return quickestOf(callsInARow, [values, columns, b = system.b, x = noise(system.size()),
                                    written = Vector(system.size())]() mutable {
        kernels::forEachBlock(sizeOf(x), [&](kernels::Range rows) {
            std::array<double, 4> sums{};
            const std::size_t end = values.size() * rows.end / x.size();
            for (std::size_t k = values.size() * rows.begin / x.size(); k + sums.size() <= end;
                 k += sums.size())
                for (std::size_t part = 0; part < sums.size(); ++part)
                    sums[part] += values[k + part] * x[columns[k + part]];
            kernels::addScaledOf(rows, b, sums[0] + sums[1] + sums[2] + sums[3], x, written);
        });
    });
}

void measureSparseSweeps(const Model& plate) {
    printHeader("Sparse matrices with no two rows alike, in nanoseconds per unknown (and speed over PETSc's)",
                {"Pattern", "Entries in a row", "PETSc's `MatSOR`", "SOR sweep", "Its memory traffic alone",
                 "Step of a run"});
    for (const auto& [name, make] : sparsePatternsOf(plate)) {
        const Model model = make();
        Vector x;
        Vector times =
            bestTimes(rounds, {petscTrial(model, x), sweepTrial(model, sor),
                               sparseTrafficTrial(*model.system), stepTrial(model, Acceleration::None)});
        divide(times, model.size() / 1e9);
        QStringList cells{name, fixed(static_cast<double>(model.system->a.entryCount()) / model.size(), 0),
                          fixed(times[Petsc], 2)};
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

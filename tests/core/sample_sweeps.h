#pragma once

#include "core/extrapolation/accelerator.h"
#include "core/methods/linear_map.h"
#include "core/methods/relaxation.h"

#include <random>

// Systems that are large enough for the kernels, and the sweeps that are compared on them.

namespace aitken::samples {

inline Vector noise(int size, std::uint32_t seed, double amplitude = 1) {
    return startVector({.kind = StartKind::Noise, .value = amplitude, .seed = seed}, size);
}

/// Every row has these entries, as far as they fall inside the matrix.
inline Model bandedSystem(int size, const std::vector<std::pair<int, double>>& band) {
    std::vector<MatrixEntry> entries;
    for (int i = 0; i < size; ++i)
        for (const auto& [offset, value] : band)
            if (i + offset >= 0 && i + offset < size)
                entries.push_back({i, i + offset, value});
    return makeModel(Problem::of(LinearSystem{SparseMatrix::fromEntries(size, entries), noise(size, 1)}));
}

inline Model scatteredSystem(int size) {
    std::mt19937 engine(3);
    std::vector<MatrixEntry> entries;
    for (int i = 0; i < size; ++i) {
        entries.push_back({i, i, -12});
        for (const double value : noise(i % 11, i))
            entries.push_back({i, static_cast<int>(engine() % size), value});
    }
    return makeModel(Problem::of(LinearSystem{SparseMatrix::fromEntries(size, entries), noise(size, 1)}));
}

/// A grid's rows, each with some of its entries and some others, and a few with very many.
inline Model raggedSystem(int size, int line) {
    std::mt19937 engine(4);
    std::vector<MatrixEntry> entries;
    for (int i = 0; i < size; ++i) {
        std::vector<int> columns{i - line, i - 1, i + 1, i + line};
        columns.resize(i % 997 == 5 ? 300 : 5);
        for (int k = 4; k < sizeOf(columns); ++k)
            columns[k] = i + static_cast<int>(engine() % 401) - 200;
        entries.push_back({i, i, 2.0 * sizeOf(columns)});
        for (const int j : columns)
            if (j >= 0 && j < size && engine() % 4 > 0)
                entries.push_back({i, j, -0.5 - static_cast<int>(engine() % 8) / 8.0});
    }
    return makeModel(Problem::of(LinearSystem{SparseMatrix::fromEntries(size, entries), noise(size, 1)}));
}

inline bool agree(const Vector& actual, const Vector& expected) {
    double largest = 0;
    for (const double value : expected)
        largest = std::max(largest, std::abs(value));
    return std::ranges::equal(actual, expected,
                              [&](double a, double b) { return std::abs(a - b) <= 1e-13 * largest; });
}

inline bool agree(double actual, double expected) {
    return std::abs(actual - expected) <= 1e-13 * std::abs(expected);
}

inline Vector textbookSweep(const Model& model, const Settings& settings, const Vector& from) {
    const MethodSetup setup{model, settings.omega, settings.ordering};
    Vector x = from;
    if (splittingOf(settings) == Splitting::AllAtOnce)
        relaxAtOnce(setup, from, x, model.system->b);
    else
        relaxInTurn(setup, Direction::Forward, x, model.system->b);
    if (splittingOf(settings) == Splitting::Symmetric)
        relaxInTurn(setup, Direction::Backward, x, model.system->b);
    return x;
}

inline Vector tunedSweep(const Model& model, const Settings& settings, const Vector& from) {
    Vector to(from.size(), noValue);
    makeMethod<double>(model, settings)->sweep(from, to, model.system->b);
    return to;
}

/// The estimate of Aitken's order 1 after two sweeps, and its ratio.
inline std::pair<Vector, double> extrapolated(const Model& model, Settings settings, const Vector& start) {
    settings.acceleration = Acceleration::Aitken;
    const auto map = std::get<std::unique_ptr<IterationMap<double>>>(makeLinearMap(model, settings));
    const auto ladder = infoOf(settings.acceleration).factory.make<double>({settings, start});
    ladder->advance(*map);
    ladder->advance(*map);
    return {*ladder->estimate(1).x, ladder->estimate(1).ratio.value};
}

} // namespace aitken::samples

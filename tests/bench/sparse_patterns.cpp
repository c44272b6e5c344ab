#include "tests/bench/sparse_patterns.h"

#include <cmath>
#include <random>

namespace aitken::bench {
namespace {

Vector noiseOf(int size) {
    return startVector({.kind = StartKind::Noise, .value = 1}, size);
}

Model modelWith(int size, const std::vector<MatrixEntry>& entries) {
    return makeModel(Problem::of(LinearSystem{SparseMatrix::fromEntries(size, entries), noiseOf(size)}));
}

/// The plate's pattern with other numbers in every row. A share of the entries beside the diagonal is
/// `leftOut` at random.
Model withEveryRowDifferent(const Model& plate, double leftOut) {
    std::vector<MatrixEntry> entries = plate.system->a.entries();
    const Vector shifts = noiseOf(sizeOf(entries));
    for (int k = 0; k < sizeOf(entries); ++k) {
        MatrixEntry& entry = entries[k];
        const double shift = std::abs(shifts[k]);
        entry.value = entry.row != entry.column && shift < leftOut ? 0 : entry.value + shift / 10;
    }
    return modelWith(plate.size(), entries);
}

/// A symmetric, diagonally dominant matrix with random weights. `visit(i, engine, link)` calls `link(p, q)`
/// for the links that unknown i brings.
template <class Visit>
Model graphOf(int size, Visit visit) {
    std::mt19937 engine(1);
    std::vector<MatrixEntry> entries;
    Vector diagonal(size, 1);
    for (int i = 0; i < size; ++i)
        visit(i, engine, [&](int p, int q) {
            if (p == q || std::max(p, q) >= size)
                return;
            const double weight = 1 + static_cast<double>(engine() % 1000) / 1000;
            entries.insert(entries.end(), {{p, q, -weight}, {q, p, -weight}});
            diagonal[p] += weight;
            diagonal[q] += weight;
        });
    for (int i = 0; i < size; ++i)
        entries.push_back({i, i, diagonal[i]});
    return modelWith(size, entries);
}

/// Each cell of a square grid is cut along a diagonal that is chosen at random.
Model triangleMesh(int size) {
    const int line = static_cast<int>(std::lround(std::sqrt(size)));
    return graphOf(size, [=](int i, std::mt19937& engine, auto link) {
        const int turn = static_cast<int>(engine() % 2);
        link(i, i + 1);
        link(i, i + line);
        link(i + turn, i + line + 1 - turn);
    });
}

/// Each node of a cube is linked to the 26 around it.
Model brickMesh(int size) {
    const int line = static_cast<int>(std::lround(std::cbrt(size)));
    return graphOf(size, [=](int i, std::mt19937&, auto link) {
        for (int k = 14; k < 27; ++k)
            link(i, i + (k % 3 - 1) + line * (k / 3 % 3 - 1) + line * line * (k / 9 - 1));
    });
}

Model randomGraph(int size) {
    return graphOf(size, [=](int i, std::mt19937& engine, auto link) {
        for (int k = 0; k < 2; ++k)
            link(i, static_cast<int>(engine() % size));
    });
}

} // namespace

std::vector<SparsePattern> sparsePatternsOf(const Model& plate) {
    const int size = plate.size();
    return {{"A grid's", [=] { return withEveryRowDifferent(plate, 0); }},
            {"A quarter left out at random", [=] { return withEveryRowDifferent(plate, 0.25); }},
            {"A mesh of triangles", [=] { return triangleMesh(size); }},
            {"A mesh of bricks", [=] { return brickMesh(size / 4); }},
            {"Columns at random", [=] { return randomGraph(size); }}};
}

} // namespace aitken::bench

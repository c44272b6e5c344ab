#pragma once

#include "core/base/input_error.h"
#include "core/io/document/examples.h"
#include "core/io/report/verdict.h"
#include "core/run/run.h"

#include <QTest>

#include <cmath>
#include <random>

// Systems to run, and ways to judge the result that owe nothing to the code under test.

namespace aitken::test {

/// The rows of [A | b].
using Equations = std::vector<Vector>;

inline Problem problemOf(Equations rows, Start start = {}) {
    Vector b;
    for (Vector& row : rows) {
        b.push_back(row.back());
        row.pop_back();
    }
    Problem problem = Problem::of(LinearSystem{SparseMatrix::fromRows(rows), b});
    problem.start = std::move(start);
    return problem;
}

inline Setup setupOf(const Equations& rows, const Start& start = {}) {
    return makeSetup(problemOf(rows, start));
}

inline Setup exampleSetup(const char* name) {
    return makeSetup(loadExample(name).problem);
}

inline Equations equationsOf(const LinearSystem& system) {
    Equations rows(system.size(), Vector(system.size()));
    for (const auto& [row, column, value] : system.a.entries())
        rows[row][column] = value;
    for (int i = 0; i < system.size(); ++i)
        rows[i].push_back(system.b[i]);
    return rows;
}

/// ‖b − A x‖ / ‖b‖.
inline double trueResidual(const Equations& rows, const Vector& x) {
    long double squares = 0;
    long double bSquares = 0;
    for (const Vector& row : rows) {
        long double rest = row.back();
        bSquares += rest * rest;
        for (int j = 0; j < sizeOf(x); ++j)
            rest -= static_cast<long double>(row[j]) * x[j];
        squares += rest * rest;
    }
    return static_cast<double>(std::sqrt(squares / bSquares));
}

/// The same numbers with every standard library, whose distributions differ.
class Dice {
public:
    explicit Dice(unsigned seed) : engine_(seed) {}
    int whole(int lowest, int highest) {
        return lowest + static_cast<int>(engine_() % (highest - lowest + 1));
    }
    double between(double lower, double upper) {
        return std::lerp(lower, upper, static_cast<double>(engine_()) / std::mt19937::max());
    }

    /// Whole numbers from −20 to 20. From n = 4 up Gauss-Seidel diverges on nearly all.
    Equations anySystem(int n) {
        Equations rows(n, Vector(n + 1));
        for (Vector& row : rows)
            for (double& value : row)
                value = whole(-20, 20);
        return rows;
    }

    /// Symmetric, positive definite and strictly dominant, so that every method applies and converges.
    Equations benignSystem(int n) {
        Equations rows(n, Vector(n + 1));
        for (int i = 0; i < n; ++i) {
            rows[i][n] = between(-10, 10);
            rows[i][i] += between(0.2, 1);
            for (int j = 0; j < i; ++j) {
                rows[i][j] = rows[j][i] = between(-1, 0.5);
                rows[i][i] += std::abs(rows[i][j]);
                rows[j][j] += std::abs(rows[i][j]);
            }
        }
        return rows;
    }

private:
    std::mt19937 engine_;
};

/// Empty if each value is within the tolerance of the one wanted.
inline QString mismatch(const Vector& got, const Vector& wanted, double tolerance) {
    if (got.size() != wanted.size())
        return QString("%1 values, not %2").arg(got.size()).arg(wanted.size());
    for (int i = 0; i < sizeOf(got); ++i)
        if (!(std::abs(got[i] - wanted[i]) <= tolerance))
            return QString("value %1 is %2, not %3")
                .arg(i)
                .arg(got[i], 0, 'g', 15)
                .arg(wanted[i], 0, 'g', 15);
    return {};
}

inline QString mismatch(double got, double wanted, double tolerance) {
    return mismatch(Vector{got}, Vector{wanted}, tolerance);
}

/// What the window would say of the run.
inline QString wordsOn(const Run& run) {
    return VerdictText::whole(
        {.study = {.settings = run.settings},
         .setup = run.setup,
         .run = std::make_shared<const Run>(run),
         .accuracy = measureAccuracy(run, {}),
         .diagnosis = std::make_shared<const Diagnosis>(run.iteration().diagnose(run.settings, {}))});
}

/// Why the run cannot start; empty if it can.
inline QString refusalOf(const Setup& setup, const Settings& settings) {
    try {
        solve(setup, settings);
    } catch (const InputError& error) {
        return error.what();
    }
    return {};
}

} // namespace aitken::test

/// VERIFY_NEAR(got, wanted, tolerance), for numbers or vectors.
#define VERIFY_NEAR(...)                                                                                     \
    do {                                                                                                     \
        const QString fault = aitken::test::mismatch(__VA_ARGS__);                                           \
        QVERIFY2(fault.isEmpty(), qPrintable(fault));                                                        \
    } while (false)

#define VERIFY_SAYS(text, words) QVERIFY2(QString(text).contains(words), qPrintable(text))

#pragma once

#include "core/run/eigenvalue_history.h"
#include "core/run/mode_history.h"
#include "core/run/observations.h"
#include "core/run/refinement.h"
#include "tests/ui/test_window.h"

#include <numbers>

// What each stage of the built-in lessons claims, measured in the window.

namespace aitken::lesson_facts {

using std::numbers::pi;

/// What can be measured of the scene that a stage has set.
struct Measured {
    const Scene& scene;

    const Run& run() const { return *scene.run; }
    double sweeps() const { return run().sweeps(); }
    double omega() const { return run().settings.omega; }
    double x(int unknown, int sweep, int order = 0) const {
        return run().history.trace(sweep, order, unknown).value;
    }
    double lastX(int unknown, int order = 0) const { return x(unknown, scene.sweep, order); }
    double step(int sweep) const { return x(0, sweep + 1) - x(0, sweep); }
    const Sample& sample(int order = 0, int ago = 0) const {
        return run().history.sample(scene.sweep - ago, order);
    }
    double ratio(int order) const { return sample(order).ratio.value; }
    double shrinkage(Norm norm, int order = 0) const {
        return sample(order).of(norm) / sample(order, 1).of(norm);
    }
    double eigenvalue(int index) const { return scene.diagnosis->spectrum.eigenvalues[index].value.real(); }
    bool leadIsComplex() const { return scene.diagnosis->spectrum.eigenvalues[0].value.imag() != 0; }
    double radius() const { return scene.diagnosis->spectrum.radius; }
    double unknowns() const { return run().model().size(); }
    double columns() const { return scene.grid->columns; }
    double centre() const { return run().last->orders[0][run().model().size() / 2]; }
    double edge(Side side) const {
        return std::stod(scene.study.problem.plate()->edge(side).temperature.text);
    }
    double plainSweeps() const {
        Settings plain = run().settings;
        plain.acceleration = Acceleration::None;
        return solve(run().setup, plain).sweeps();
    }
};

/// A value that two routes agree on, and otherwise NaN, which matches no text.
inline double agreed(double measured, double expected, double tolerance = 1e-6) {
    return std::abs(measured - expected) <= tolerance * std::abs(expected) ? measured : noValue;
}

/// For a claim that is made in words: no number if it holds, and otherwise one too many.
inline Vector holds(bool claim, Vector numbers = {}) {
    if (!claim)
        numbers.push_back(noValue);
    return numbers;
}

/// Of Gauss-Seidel on a square of that many cells a side.
inline double squareRadius(int cells) {
    return std::pow(std::cos(pi / cells), 2);
}

// The centre of a square whose top is held at 100 sin(πx/L): by the heat equation, and on a 5-point grid.
inline const double trueCentre = 50 / std::cosh(pi / 2);
inline double gridCentre(int cells) {
    return 50 / std::cosh(std::acosh(2 - std::cos(pi / cells)) * cells / 2);
}

/// The height of the hill sin(πx) sin(πy) on a 5-point grid, whose matrix has it as an eigenvector.
inline double gridHill(int cells) {
    return std::pow(pi / (2 * cells) / std::sin(pi / (2 * cells)), 2);
}

// The roots of 24 λ² + 16 λ − 3, the characteristic polynomial of Gauss-Seidel on the paper's 3 × 3.
inline const double slowRoot = (-16 - std::sqrt(544.0)) / 48;
inline const double fastRoot = (-16 + std::sqrt(544.0)) / 48;

inline constexpr double cubicRoot = 1.3652300134140969;

using M = const Measured&;
using Facts = std::function<Vector(M)>;
inline const Facts none = [](M) { return Vector(); };

/// For each lesson and each of its stages in turn, every number in its text, in order.
inline std::vector<std::vector<Facts>> allFacts() {
    return {
        {none, [](M m) { return Vector{agreed(m.lastX(0), 11.0 / 4)}; }, none,
         [](M m) { return Vector{agreed(m.lastX(1), (11 - 2.75) / 5)}; }, none,
         [](M m) { return Vector{agreed(m.lastX(2), (9 - 5.5 + 1.65) / 5)}; }, none,
         [](M m) {
             return Vector{m.lastX(0), m.lastX(1), m.lastX(2), m.sweeps(),
                           std::hypot(m.lastX(0) - 3, m.lastX(1) - 2, m.lastX(2) - 1)};
         },
         [](M m) {
             return Vector{m.edge(Side::Left), m.edge(Side::Bottom)};
         },
         [](M m) { return Vector{agreed(m.lastX(0), 75.0 / 4)}; }},

        {none,
         [](M m) {
             return Vector{agreed(m.lastX(0), 23.0 / 5), agreed(m.lastX(1), -2.0 / 5)};
         },
         [](M m) { return holds(std::abs(m.shrinkage(Norm::Error) - 0.8) < 1e-9, {1.0 * m.scene.sweep}); },
         [](M m) {
             return Vector{agreed(m.shrinkage(Norm::Error), 16.0 / 25), std::sqrt(m.radius())};
         },
         [](M m) { return Vector{m.sweeps()}; },
         [](M m) {
             return Vector{m.sweeps(), agreed(m.radius(), squareRadius(4)), std::cos(pi / 4)};
         },
         [](M m) {
             return holds(m.run().converged() && m.scene.diagnosis->reason == Reason::Spectrum, {m.sweeps()});
         },
         [](M m) { return Vector{agreed(m.step(28) / m.step(27), m.eigenvalue(0))}; }},

        {none, [](M m) { return Vector{agreed(m.shrinkage(Norm::Change), -slowRoot)}; }, none,
         [](M m) { return Vector{agreed(m.ratio(1), slowRoot)}; }, none,
         [](M m) {
             return Vector{agreed(m.eigenvalue(0), slowRoot), agreed(m.eigenvalue(1), fastRoot)};
         },
         none, [](M m) { return Vector{agreed(m.ratio(1), slowRoot)}; }},

        {[](M m) {
             return Vector{m.x(0, 1), m.x(0, 2), m.x(0, 3), m.step(1), m.step(2)};
         },
         [](M m) {
             return Vector{m.x(0, 4), m.step(3) / m.step(2)};
         },
         [](M m) {
             return Vector{m.x(0, 1), m.step(1), m.step(2) / m.step(1)};
         },
         [](M m) { return Vector{agreed(m.lastX(0, 1), -1 + 6 / 1.5)}; },
         [](M m) {
             return Vector{m.run().setup.analysis().reference({}).x[0], agreed(m.eigenvalue(0), slowRoot),
                           fastRoot};
         },
         [](M m) {
             return Vector{m.lastX(0, 1), m.lastX(0)};
         },
         [](M m) { return Vector{m.sweeps()}; },
         [](M m) {
             return Vector{m.sweeps(), agreed(m.shrinkage(Norm::Residual, 1), fastRoot, 2e-3)};
         }},

        {[](M m) { return holds(m.radius() < 1); },
         [](M m) { return Vector{(m.x(0, 3) - 3) / (m.x(0, 2) - 3)}; },
         [](M m) {
             return Vector{m.x(0, 1), m.x(0, 2), m.x(0, 3), m.step(1), m.step(2) / m.step(1)};
         },
         [](M m) { return Vector{agreed(m.lastX(0, 1), 4 - 3.0 / 3)}; },
         [](M m) {
             return holds(std::abs(m.eigenvalue(2)) < 1, {m.eigenvalue(0), m.eigenvalue(1)});
         },
         [](M m) { return Vector{m.shrinkage(Norm::Residual, 1)}; }, [](M m) { return Vector{m.radius()}; },
         [](M m) { return holds(m.run().converged() && m.run().settings.order == 5); }},

        {[](M m) {
             return Vector{m.eigenvalue(0), m.eigenvalue(1), m.eigenvalue(2)};
         },
         [](M m) { return Vector{agreed(m.ratio(1), m.eigenvalue(0))}; }, none,
         [](M m) { return Vector{agreed(m.ratio(2), m.eigenvalue(1))}; }, none,
         [](M m) {
             const auto& sizes = m.scene.modes->rows.back().sizes;
             return holds(sizes[0][1] > 0 && sizes[0][1] < 1e-3 * sizes[0][0] && sizes[1][2] > 0 &&
                          sizes[1][2] < 1e-3 * sizes[1][0]);
         },
         [](M m) { return Vector{m.eigenvalue(2)}; },
         [](M m) { return Vector{agreed(m.ratio(3), m.eigenvalue(1) * m.eigenvalue(1) / m.eigenvalue(0))}; },
         none, [](M m) { return Vector{agreed(m.ratio(3), m.eigenvalue(2))}; },
         [](M m) {
             return Vector{m.sweeps(), std::ceil(std::log10(std::abs(m.lastX(2))))};
         },
         [](M m) { return holds(m.sample(3).ratio.isNoise && !m.sample(1).ratio.isNoise); }},

        {[](M m) { return Vector{m.sweeps()}; },
         [](M m) {
             return Vector{agreed(m.omega(), 2 / (1 + std::sqrt(1 - 0.64))), m.sweeps()};
         },
         [](M m) {
             return Vector{m.omega(), m.sweeps()};
         },
         [](M m) {
             return Vector{agreed(m.scene.bestOmega->omega, m.omega(), 0.005), m.sweeps()};
         },
         [](M m) {
             return holds(!m.leadIsComplex(), {m.omega(), m.eigenvalue(0)});
         },
         [](M m) {
             return holds(m.leadIsComplex(), {m.omega(), m.radius()});
         },
         [](M m) {
             return Vector{m.omega(), m.plainSweeps(), m.sweeps()};
         },
         [](M m) {
             return holds(m.leadIsComplex(), {m.omega(), m.sweeps(), m.plainSweeps()});
         }},

        {[](M m) {
             return Vector{m.sweeps(), m.run().settings.tolerance, m.centre()};
         },
         [](M m) {
             return Vector{gridCentre(64) - m.centre(), gridCentre(64)};
         },
         [](M m) { return Vector{agreed(m.shrinkage(Norm::Change), squareRadius(64))}; },
         [](M m) {
             return Vector{1,
                           agreed(m.sample().error / m.sample().change,
                                  squareRadius(64) / (1 - squareRadius(64)), 1e-4),
                           m.sample().change, m.sample().error};
         },
         [](M m) { return Vector{agreed(m.centre(), gridCentre(4))}; },
         [](M m) {
             return Vector{trueCentre, m.centre() - trueCentre};
         },
         [](M m) {
             return Vector{m.centre() - trueCentre, m.sweeps()};
         },
         [](M m) {
             return Vector{agreed(m.centre(), gridCentre(8)) - trueCentre, m.sweeps()};
         }},

        {[](M m) { return Vector{m.edge(Side::Top)}; }, [](M m) { return Vector{m.centre() - 50}; },
         [](M m) {
             return Vector{m.x(0, 0), m.columns(), agreed(m.radius(), squareRadius(64))};
         },
         [](M m) {
             return holds(m.sample().error < 0.05 * m.sample(0, 20).error,
                          {m.columns(), agreed(m.radius(), squareRadius(8))});
         },
         [](M m) { return Vector{m.sweeps()}; },
         [](M m) {
             return Vector{m.sweeps(), m.run().history.record(m.run().sweeps()).work};
         },
         [](M m) {
             return Vector{m.sweeps(), m.unknowns()};
         },
         [](M m) {
             return Vector{m.sweeps(), m.unknowns()};
         }},

        {[](M) { return Vector{1}; }, [](M m) { return Vector{agreed(m.centre(), gridHill(10))}; },
         [](M m) { return Vector{m.sweeps()}; },
         [](M m) {
             int sweep = 0;
             while (m.run().history.answer(sweep).error > agreed(*m.scene.gridError, gridHill(10) - 1))
                 ++sweep;
             return Vector{1.0 * sweep};
         },
         none,
         [](M m) {
             const std::vector<RefinedGrid>& grids = m.scene.refinement->grids;
             return Vector{grids[1].error / grids[2].error, grids[2].order,
                           1.0 * *grids[2].sweeps / *grids[1].sweeps};
         },
         [](M) {
             return Vector{gridHill(10), gridHill(20), gridHill(40)};
         },
         [](M m) {
             const std::vector<RefinedGrid>& grids = m.scene.refinement->grids;
             return Vector{std::exp2(-grids[2].order), m.scene.refinement->limits[0]};
         }},

        {[](M m) {
             return holds(m.sweeps() < m.plainSweeps() / 3, {m.columns(), m.plainSweeps()});
         },
         [](M m) {
             return holds(m.sweeps() > 0.9 * m.plainSweeps() && m.sample(3).ratio.isNoise, {m.plainSweeps()});
         },
         [](M m) {
             return Vector{agreed(m.radius(), squareRadius(64)), 1};
         },
         [](M m) { return Vector{10 * std::round(std::pow(1 - m.radius(), -2) / 1e4)}; }, none,
         [](M m) {
             return holds(m.sweeps() < m.plainSweeps() / 3,
                          {agreed(m.run().history.stride(), std::log(0.9) / std::log(m.radius()), 0.02)});
         },
         [](M m) {
             return Vector{agreed(m.eigenvalue(0), std::cos(pi / 16)), m.eigenvalue(1)};
         },
         [](M m) {
             return holds(m.sweeps() < m.plainSweeps() / 3,
                          {1.0 * m.run().history.stride(), agreed(m.ratio(1), squareRadius(16), 1e-4)});
         }},

        // The residual is along (3, 1), and the start is the worst for a condition number of 6.
        {none,
         [](M m) {
             return Vector{agreed(m.lastX(0), -5.5 + 18.0 / 7), agreed(m.lastX(1), 3 + 6.0 / 7)};
         },
         none,
         [](M m) {
             return Vector{agreed(m.shrinkage(Norm::Residual), (6.0 - 1) / (6 + 1), 1e-4), m.sweeps()};
         },
         none, [](M m) { return Vector{m.sweeps()}; }, [](M m) { return Vector{m.unknowns()}; },
         [](M m) { return holds(m.sweeps() < 0.5 * m.scene.pins.at(0).run->sweeps()); }},

        // The root of x³ + 4x² − 10, where the slope of √(10 − x³)/2 is −3x/8.
        {none, [](M m) { return Vector{agreed(m.eigenvalue(0), -3 * cubicRoot / 8)}; }, none,
         [](M m) {
             return holds(
                 m.run().outcome == Outcome::Undefined,
                 {agreed(m.eigenvalue(0), -5 / std::pow(cubicRoot, 3) - 2 / cubicRoot), m.sweeps() + 1});
         },
         none,
         [](M m) {
             return Vector{m.lastX(0, 1), cubicRoot, m.lastX(0)};
         },
         [](M m) { return Vector{m.sweeps()}; },
         [](M m) {
             return Vector{m.sweeps(), observedOrder(m.run(), 1)};
         },
         [](M m) { return holds(periodOf(m.run()) == 2, {m.eigenvalue(0)}); },
         [](M m) { return holds(m.run().converged(), {agreed(m.run().last->answer()[0], 1 - 1 / 3.2)}); }},

        {[](M m) {
             return Vector{m.sweeps() + 1, pi - m.lastX(0)};
         },
         [](M m) {
             return Vector{5, std::floor(-std::log10(2 * std::abs(m.lastX(0, 5) - pi)))};
         },
         [](M m) {
             return Vector{6, m.sweeps() + 1, pi * pi / 6 - m.lastX(0)};
         },
         [](M m) {
             return holds(std::abs(m.sample(2).error / m.sample(1).error - 0.5) < 0.1,
                          {3, pi * pi / 6 - m.lastX(0, 3)});
         },
         none,
         [](M m) {
             return Vector{1, agreed(m.ratio(1), 0.99 * 0.99), m.sweeps() + 1};
         },
         [](M m) { return Vector{m.sweeps() + 1}; }, [](M m) { return Vector{m.lastX(0, 4) - pi * pi / 6}; }},

        // The matrix is block triangular, and its upper block has the trace 9 and the determinant 18.
        {[](M m) {
             return Vector{6, 6 * m.eigenvalue(0), 6 * m.eigenvalue(1)};
         },
         [](M m) { return Vector{eigenvalueOf(m.run(), *m.scene.eigenvalues)}; },
         [](M m) { return Vector{m.sweeps()}; },
         [](M m) {
             return Vector{3, 6, agreed(m.ratio(1), 0.5, 2 * std::pow(2.0 / 3, 17)), m.sweeps()};
         },
         [](M) { return Vector{2.9}; },
         [](M m) {
             return holds(m.run().settings.shift == 2.9,
                          {eigenvalueOf(m.run(), *m.scene.eigenvalues), m.sweeps()});
         },
         none, [](M m) { return holds(m.lastX(0) == 1, {eigenvalueOf(m.run(), *m.scene.eigenvalues)}); }}};
}

} // namespace aitken::lesson_facts

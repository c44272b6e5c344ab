#pragma once

#include "tests/ui/test_window.h"

#include <numbers>

// What a lesson's claims are held against: measures of a scene, and closed forms.

namespace aitken::lesson_facts {

using std::numbers::pi;

/// What can be measured of the scene that a stage has set.
struct Measured {
    const Scene& scene;

    const Run& run() const { return *scene.run; }
    double sweeps() const { return run().sweeps(); }
    double constant(const char* name) const { return valueOf(scene.study, {name}); }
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

} // namespace aitken::lesson_facts

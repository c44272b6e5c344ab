#pragma once

#include "core/analysis/iteration.h"

#include <cmath>

namespace aitken::test {

/// The root of x = cos x, and of y = e⁻ʸ.
inline constexpr double dottieNumber = 0.7390851332151607;
inline constexpr double omegaConstant = 0.5671432904097838;

/// (x, y) ← (cos x, e⁻ʸ): a kind of problem that has no matrix.
class CosineIteration final : public Iteration {
public:
    ProblemKind kind() const override { return ProblemKind::Iteration; }
    int size() const override { return 2; }
    std::string nameOf(int unknown) const override { return unknown == 0 ? "x" : "y"; }
    AnyIterationMap makeMap(const Settings&, const Cancellation&) const override {
        return std::make_unique<Map>();
    }
    double residualScale(const Vector&, VectorNorm) const override { return 1; }
    double residualTerms(const Vector& x) const override { return 2 * std::hypot(x[0], x[1]); }
    Spectrum spectrum(const Settings&, const Cancellation&) const override {
        return {{{-std::sin(dottieNumber)}, {-omegaConstant}}, true, std::sin(dottieNumber)};
    }
    const Reference* reference(const Cancellation&) const override { return &reference_; }

    Accuracy check(const Answer& answer, const Cancellation&) const override {
        return compared(answer, reference_, nullptr, 1);
    }

private:
    struct Map final : IterationMap<double> {
        std::unique_ptr<IterationMap> clone() const override { return std::make_unique<Map>(); }
        void step(const Vector& from, Vector& to) override { to = {std::cos(from[0]), std::exp(-from[1])}; }
        double residualNorm(const Vector& x) const override {
            return std::hypot(std::cos(x[0]) - x[0], std::exp(-x[1]) - x[1]);
        }
        StepNorms measure(const Vector& x, const Vector& previous) const override {
            return {residualNorm(x), std::hypot(x[0] - previous[0], x[1] - previous[1])};
        }
    };

    Reference reference_{{dottieNumber, omegaConstant}, 1e-15};
};

} // namespace aitken::test

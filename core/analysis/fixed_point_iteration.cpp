#include "core/analysis/fixed_point_iteration.h"

#include "core/kernels/chosen_norm.h"
#include "core/methods/small_lu.h"
#include "core/methods/typed_sweep.h"

namespace aitken {
namespace {

constexpr double rounding = 8 * unitRoundoff<double>;

SmallLu<double> eliminationAt(const FixedPointMap& map, const Vector& x) {
    std::vector<Vector> rows = jacobianOf(map, x);
    for (int i = 0; i < map.size(); ++i)
        rows[i][i] -= 1;
    return SmallLu<double>(std::move(rows));
}

/// Newton's method for g(x) − x = 0, with steps halved until they lessen the residual.
std::optional<Vector> findFixedPoint(const FixedPointMap& map, Vector x) {
    constexpr int mostSteps = 100;
    const double reach = norm(x);
    double size = norm(residualOf(map, x));
    double correction = 0;
    for (int step = 0; step < mostSteps && size > 0; ++step) {
        const Vector full = eliminationAt(map, x).solve(residualOf(map, x));
        correction = norm(full);
        Vector next = x;
        double nextSize = size;
        for (int halvings = 0; !(nextSize < size) && halvings < 20; ++halvings) {
            setSum(next, x, -std::ldexp(1, -halvings), full);
            nextSize = norm(residualOf(map, next));
        }
        if (!(nextSize < size))
            break;
        x = next;
        size = nextSize;
    }
    // Where g′ is 1 or has no value, a fixed point at zero is only crept up to. It is that one if rounding
    // hides the residual halfway there too.
    Vector tidy = x;
    std::ranges::replace_if(
        tidy, [&](double value) { return std::abs(value) < 1e-4 * std::max(reach, norm(x)); }, 0);
    Vector halfway = x;
    addScaled(halfway, 0.5, difference(tidy, x));
    const double floor = rounding * std::max(norm(x), 1e-15 * reach);
    if (norm(residualOf(map, tidy)) <= std::min(2 * size, rounding * norm(tidy)) &&
        norm(residualOf(map, halfway)) <= std::max(floor, size))
        return tidy;
    if (size <= 1e-13 * norm(x) ? !(correction > 1e-3 * norm(x)) : correction <= 1e-12 * norm(x))
        return x;
    return std::nullopt;
}

class FixedPointIteration final : public Iteration {
public:
    FixedPointIteration(std::shared_ptr<const TypedIteration> typed, const std::vector<Vector>& guesses)
        : typed_(std::move(typed)), map_(*typed_->map) {
        for (auto guess = guesses.begin(); guess != guesses.end() && fixedPoint_.empty(); ++guess)
            fixedPoint_ = findFixedPoint(map_, *guess).value_or(Vector());
        if (fixedPoint_.empty())
            return;
        jacobian_ = jacobianOf(map_, fixedPoint_);
        if (!std::ranges::all_of(jacobian_, [](const Vector& row) { return std::isfinite(norm(row)); }))
            jacobian_.clear();
        // Rounding in g moves the fixed point by (g′ − I)⁻¹ times as much.
        const SmallLu<double> elimination = eliminationAt(map_, fixedPoint_);
        double doubt = 0;
        for (int i = 0; i < map_.size() && norm(fixedPoint_) > 0; ++i) {
            Vector unit(map_.size());
            unit[i] = rounding;
            doubt += norm(elimination.solve(unit));
        }
        if (doubt < 1e-9)
            reference_ = {fixedPoint_, std::max(doubt, rounding)};
    }

    ProblemKind kind() const override { return ProblemKind::Iteration; }
    int size() const override { return map_.size(); }
    std::string nameOf(int unknown) const override { return map_.variables[unknown]; }
    double sweepCost() const override {
        double cost = 0;
        for (const FixedPointMap::Rule& rule : map_.rules)
            cost +=
                4 * rule.formula.cost(); // an operation of a formula takes about four multiplications' time
        return cost;
    }

    AnyIterationMap makeMap(const Settings& settings, const Cancellation&) const override {
        checkPrecisionOfFormulas(settings);
        return makeTypedMap(map_, settings);
    }

    /// ‖x*‖, or where that is zero or unknown the start's residual.
    double residualScale(const Vector& start, VectorNorm kind) const override {
        for (const double size : {norm(fixedPoint_, kind), norm(residualOf(map_, start), kind)})
            if (size > 0 && std::isfinite(size))
                return size;
        return 1;
    }
    double residualTerms(const Vector& x) const override { return 2 * norm(x); }

    Spectrum spectrum(const Settings& settings, const Cancellation&) const override {
        return jacobian_.empty() ? Spectrum()
                                 : wholeSpectrum(allEigenvalues(sweepJacobian(jacobian_, settings)));
    }

    Diagnosis diagnose(const Settings& settings, const Cancellation& cancellation) const override {
        using Kind = FixedPointOutlook::Kind;
        Diagnosis diagnosis = Iteration::diagnose(settings, cancellation);
        FixedPointOutlook outlook{fixedPoint_.empty() ? Kind::NotFound : Kind::NoDerivative, fixedPoint_};
        if (const double radius = diagnosis.spectrum.radius; !std::isnan(radius)) {
            outlook.kind = std::abs(radius - 1) < 1e-6 ? Kind::Neutral
                           : radius > 1                ? Kind::Repels
                           : radius < 1e-7             ? Kind::Superlinear
                                                       : Kind::Attracts;
            outlook.slope = size() == 1 ? jacobian_[0][0] : noValue;
            diagnosis.iterationMatrix = sweepJacobian(jacobian_, settings);
        }
        if (outlook.kind == Kind::Neutral)
            diagnosis.verdict = Verdict::Unknown;
        if (outlook.kind != Kind::Attracts)
            diagnosis.expectedSweeps = noValue;
        if (outlook.kind == Kind::Superlinear)
            diagnosis.obstacle = Obstacle::None;
        diagnosis.outlook = std::move(outlook);
        return diagnosis;
    }

    const Reference* reference(const Cancellation&) const override { return &reference_; }

private:
    std::shared_ptr<const TypedIteration> typed_;
    const FixedPointMap& map_;
    Vector fixedPoint_;
    DenseRows<double> jacobian_; ///< of g there; empty if it has none
    Reference reference_;
};

} // namespace

std::shared_ptr<const Iteration> makeFixedPointIteration(std::shared_ptr<const TypedIteration> typed,
                                                         const std::vector<Vector>& guesses) {
    return std::make_shared<const FixedPointIteration>(std::move(typed), guesses);
}

} // namespace aitken

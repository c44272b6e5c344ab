#include "core/kinds/iteration/fixed_point_iteration.h"

#include "core/base/lazy.h"
#include "core/kernels/chosen_norm.h"
#include "core/kinds/iteration/fixed_point.h"
#include "core/kinds/iteration/typed_sweep.h"

namespace aitken {
namespace {

Reference referenceOf(const FixedPoint& point, double sizeForZero) {
    const Vector x = converted<double>(point.x);
    const double size = norm(x, VectorNorm::Max);
    return {x, std::max(point.doubt / (size > 0 ? size : sizeForZero), 8 * unitRoundoff<double>)};
}

WideReference wideReferenceOf(const FixedPointMap& map, const FixedPoint& rough, double sizeForZero) {
    const FixedPoint point = polished(map, rough);
    const double size = norm(point.x, VectorNorm::Max);
    return {point.x, std::max(point.doubt / (size > 0 ? size : sizeForZero), 1e-98)};
}

class FixedPointIteration final : public Iteration {
public:
    FixedPointIteration(std::shared_ptr<const TypedIteration> typed, Vector start,
                        const std::vector<Vector>& guesses)
        : typed_(std::move(typed)), map_(*typed_->map), start_(std::move(start)),
          reach_(norm(start_) > 0 ? norm(start_, VectorNorm::Max) : 1) {
        if (guesses.empty())
            point_ = findFixedPoint(map_, start_, reach_, false).found;
        for (auto guess = guesses.begin(); guess != guesses.end() && !point_; ++guess)
            point_ = findFixedPoint(map_, *guess, reach_).found;
        if (point_)
            reference_ = referenceOf(*point_, yardstickForZero(reach_));
        if (point_)
            jacobian_ = jacobianAt(map_, *point_, reach_);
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

    std::optional<MethodKind> askedMethod() const override {
        if (map_.marks == MarkedValues::Either)
            return std::nullopt;
        return map_.marks == MarkedValues::Old ? MethodKind::Jacobi : MethodKind::GaussSeidel;
    }

    AnyIterationMap makeMap(const Settings& settings, const Cancellation&) const override {
        return makeTypedMap(map_, settings);
    }

    /// ‖x*‖, or where that is zero or unknown the start's residual.
    double residualScale(const Vector& start, VectorNorm kind) const override {
        for (const double size : {norm(reference_.x, kind), norm(residualOf(map_, start), kind)})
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
        FixedPointOutlook outlook{point_ ? Kind::NoDerivative : Kind::NotFound, reference_.x};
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
        outlook.isMissed = diagnosis.verdict == Verdict::Converges &&
                           missesFixedPoint(settings, diagnosis.spectrum.radius, cancellation);
        if (outlook.isMissed)
            diagnosis.verdict = Verdict::Diverges;
        if (outlook.kind != Kind::Attracts || outlook.isMissed)
            diagnosis.expectedSweeps = noValue;
        if (outlook.kind == Kind::Superlinear)
            diagnosis.obstacle = Obstacle::None;
        diagnosis.kind = kind();
        diagnosis.outlook = std::move(outlook);
        return diagnosis;
    }

    const Reference* reference(const Cancellation&) const override { return &reference_; }

    const WideReference* wideReference(const Cancellation& cancellation) const override {
        return point_ ? &wide_.get(cancellation,
                                   [&] { return wideReferenceOf(map_, *point_, yardstickForZero(reach_)); })
                      : nullptr;
    }

    /// Any fixed point is a right answer, and other settings may lead to another than the known one.
    Accuracy check(const Answer& answer, const Cancellation& cancellation) const override {
        const double sizeForZero = yardstickForZero(reach_);
        Accuracy known{.doubt = Doubt::NoFixedPoint};
        if (point_)
            known = compared(answer, reference_, answer.wide.empty() ? nullptr : wideReference(cancellation),
                             sizeForZero);
        if (known.doubt == Doubt::None || known.relativeError < 1e-5 ||
            (point_ && !answer.hasMetTolerance && !isStill(answer.x)))
            return known;
        const auto [other, wasCostly] = findFixedPoint(map_, answer.x, reach_);
        if (!other) {
            known.isHopeless = wasCostly && !point_;
            return known;
        }
        const WideReference wide =
            answer.wide.empty() ? WideReference() : wideReferenceOf(map_, *other, sizeForZero);
        return compared(answer, referenceOf(*other, sizeForZero), &wide, sizeForZero);
    }

private:
    bool isStill(const Vector& x) const {
        return norm(residualOf(map_, x)) < 1e-3 * std::max(norm(x), reach_);
    }

    /// Whether the plain sweeps from the start leave the domain, or keep their distance, as in a cycle.
    bool missesFixedPoint(const Settings& settings, double radius, const Cancellation& cancellation) const {
        constexpr int sweeps = 2000;
        const double near = 1e-5 * std::max(norm(reference_.x), yardstickForZero(reach_));
        std::array<double, 4> farthest{}; // in each quarter of the sweeps
        Vector x = start_;
        for (int sweep = 0; sweep < sweeps && distance(x, reference_.x) > near; ++sweep) {
            cancellation.check();
            const Vector before = x;
            if (sweepTyped(map_, settings, x))
                return true;
            if (x == before) // at a fixed point, if another
                return false;
            double& quarter = farthest[4 * sweep / sweeps];
            quarter = std::max(quarter, distance(x, before));
        }
        return farthest[3] > near && farthest[3] > 0.9 * farthest[1] && std::pow(radius, sweeps / 2) < 0.5;
    }

    std::shared_ptr<const TypedIteration> typed_;
    const FixedPointMap& map_;
    Vector start_;
    double reach_; ///< the size of the start, or 1
    std::optional<FixedPoint> point_;
    DenseRows<double> jacobian_; ///< of g there; empty if it has none
    Reference reference_;
    Lazy<WideReference> wide_;
};

} // namespace

std::shared_ptr<const Iteration> makeFixedPointIteration(std::shared_ptr<const TypedIteration> typed,
                                                         Vector start, const std::vector<Vector>& guesses) {
    return std::make_shared<const FixedPointIteration>(std::move(typed), std::move(start), guesses);
}

} // namespace aitken

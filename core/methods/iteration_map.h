#pragma once

#include "core/base/scalar.h"
#include "core/kernels/follower.h"
#include "core/kernels/step_norms.h"
#include "core/study/settings.h"

#include <optional>
#include <variant>

namespace aitken {

/// What a Krylov method needs of an iteration for A x = b.
template <class T>
class LinearOperators {
public:
    virtual ~LinearOperators() = default;
    /// b − A x.
    virtual VectorOf<T> residual(const VectorOf<T>& x) const = 0;
    /// A v.
    virtual VectorOf<T> multiply(const VectorOf<T>& v) const = 0;
    /// The method's approximation to A⁻¹ r.
    virtual VectorOf<T> precondition(const VectorOf<T>& r) = 0;
};

/// x ← G(x) in one precision: all that the run and the accelerators see of a problem and its method.
template <class T>
class IterationMap {
public:
    virtual ~IterationMap() = default;
    virtual std::unique_ptr<IterationMap> clone() const = 0;

    /// Writes G(from) into `to`, a different vector of the same size.
    virtual void step(const VectorOf<T>& from, VectorOf<T>& to) = 0;
    /// The same, with work that reads the result.
    virtual void stepWith(const kernels::Follower& follower, const VectorOf<T>& from, VectorOf<T>& to) {
        step(from, to);
        follower.catchUp(sizeOf(to));
    }
    /// Whether the last step showed that the problem is not what the method needs. It then left x as it was.
    virtual bool hasBrokenDown() const { return false; }
    /// False where a formula has no value, so that no step can be taken from x.
    virtual bool isDefinedAt(const VectorOf<T>& /*x*/) const { return true; }
    /// Asked where the residual is not finite: whether that is because the numbers have grown too large.
    virtual bool overflowsAt(const VectorOf<T>& /*x*/) const { return true; }
    /// The cost of one step, in sweeps.
    virtual double work() const { return 1; }
    /// The vectors that a clone copies.
    virtual int storedVectors() const { return 0; }

    /// How far x is from solving the problem, recomputed from the problem itself. Zero at a solution.
    virtual double residualNorm(const VectorOf<T>& x) const = 0;
    /// Both at once, which can spare a pass through memory.
    virtual StepNorms measure(const VectorOf<T>& x, const VectorOf<T>& previous) const = 0;
    /// For an x that is about to be written: where that pays, has its follower leave the same in `norms`.
    /// With no `previous`, the change is left to the caller.
    virtual void measureWith(kernels::Follower& /*follower*/, const VectorOf<T>& /*x*/,
                             const VectorOf<T>* /*previous*/, std::optional<StepNorms>& /*norms*/) const {}

    /// Null unless the problem is linear.
    virtual LinearOperators<T>* operators() { return nullptr; }
};

using AnyIterationMap =
    std::variant<std::unique_ptr<IterationMap<float>>, std::unique_ptr<IterationMap<double>>,
                 std::unique_ptr<IterationMap<Wide>>>;

template <template <class> class Map, class... Arguments>
AnyIterationMap makeInPrecision(Precision precision, const Arguments&... arguments) {
    if (precision == Precision::Single)
        return std::make_unique<Map<float>>(arguments...);
    if (precision == Precision::HundredDigits)
        return std::make_unique<Map<Wide>>(arguments...);
    return std::make_unique<Map<double>>(arguments...);
}

} // namespace aitken

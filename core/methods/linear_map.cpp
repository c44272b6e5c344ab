#include "core/methods/linear_map.h"

#include "core/base/invariant.h"
#include "core/kernels/chosen_norm.h"
#include "core/methods/method.h"

namespace aitken {
namespace {

template <class T>
class LinearMap final : public IterationMap<T>, public LinearOperators<T> {
public:
    LinearMap(const Model& model, const Settings& settings)
        : system_(model.system), kind_(settings.vectorNorm), norms_(system_),
          method_(makeMethod<T>(model, settings)) {
        // The tuned sweeps know the system's own b by its address.
        if constexpr (std::is_same_v<T, double>)
            b_ = {system_, &system_->b};
        else
            b_ = std::make_shared<const VectorOf<T>>(converted<T>(system_->b));
    }
    LinearMap(const LinearMap& other)
        : system_(other.system_), kind_(other.kind_), norms_(other.norms_), b_(other.b_),
          method_(other.method_->clone()) {}
    LinearMap& operator=(const LinearMap&) = delete;
    ~LinearMap() override = default;

    std::unique_ptr<IterationMap<T>> clone() const override { return std::make_unique<LinearMap>(*this); }
    bool hasBrokenDown() const override { return method_->hasBrokenDown(); }
    double work() const override { return method_->work(); }
    int storedVectors() const override { return method_->storedVectors(); }

    void step(const VectorOf<T>& from, VectorOf<T>& to) override { stepWith({}, from, to); }
    void stepWith(const kernels::Follower& follower, const VectorOf<T>& from, VectorOf<T>& to) override {
        AITKEN_INVARIANT(&from != &to && from.size() == b_->size() && to.size() == b_->size());
        method_->sweepWith(follower, from, to, *b_);
    }

    double residualNorm(const VectorOf<T>& x) const override {
        return aitken::residualNorm(*system_, x, kind_);
    }
    StepNorms measure(const VectorOf<T>& x, const VectorOf<T>& previous) const override {
        if (kind_ != VectorNorm::Two)
            return {residualNorm(x), distance(x, previous, kind_)};
        return norms_.measure(x, previous);
    }
    void measureWith(kernels::Follower& follower, const VectorOf<T>& x, const VectorOf<T>* previous,
                     std::optional<StepNorms>& norms) const override {
        if constexpr (std::is_same_v<T, double>) {
            if (kind_ == VectorNorm::Two && isTuned<T>(sizeOf(x)))
                follower.add(norms_.task(x, previous, norms.emplace()));
        }
    }

    LinearOperators<T>* operators() override { return this; }
    VectorOf<T> residual(const VectorOf<T>& x) const override { return aitken::residual(system_->a, x, *b_); }
    VectorOf<T> multiply(const VectorOf<T>& v) const override { return aitken::multiply(system_->a, v); }
    /// A sweep from zero.
    VectorOf<T> precondition(const VectorOf<T>& r) override {
        VectorOf<T> result(r.size());
        method_->sweep(VectorOf<T>(r.size(), T(0)), result, r);
        return result;
    }

private:
    std::shared_ptr<const LinearSystem> system_;
    VectorNorm kind_;
    NormEvaluator norms_;
    std::shared_ptr<const VectorOf<T>> b_;
    std::unique_ptr<Method<T>> method_;
};

} // namespace

AnyIterationMap makeLinearMap(const Model& model, const Settings& settings) {
    if (settings.precision == Precision::Single)
        return std::make_unique<LinearMap<float>>(model, settings);
    if (settings.precision == Precision::HundredDigits)
        return std::make_unique<LinearMap<Wide>>(model, settings);
    return std::make_unique<LinearMap<double>>(model, settings);
}

} // namespace aitken

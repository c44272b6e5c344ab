#include "core/methods/power_method.h"

#include "core/kernels/chosen_norm.h"
#include "core/methods/method.h"

namespace aitken {
namespace {

template <class T>
class PowerMap final : public IterationMap<T> {
public:
    PowerMap(const SparseMatrix& a, const Settings& settings)
        : a_(a), step_(a, settings), kind_(settings.vectorNorm), leastEigenvalue_(1e-4 * largestRowSum(a)) {}
    std::unique_ptr<IterationMap<T>> clone() const override { return std::make_unique<PowerMap>(*this); }
    double work() const override {
        return step_.isInverse() ? 1.0 * a_.size() * a_.size() / static_cast<double>(a_.entryCount()) : 1;
    }

    void step(const VectorOf<T>& from, VectorOf<T>& to) override {
        auto [y, mu] = step_(from);
        if (mu == T(0)) { // x is an eigenvector, of the shift itself
            to = from;
            return;
        }
        divide(y, mu);
        to = std::move(y);
    }

    double residualNorm(const VectorOf<T>& given) const override {
        using P = Precise<T>;
        const VectorOf<P> x = converted<P>(given);
        const P lambda = eigenvalueAt(a_, x);
        VectorOf<P> residual = multiply(a_, x);
        const double mu = norm(residual, VectorNorm::Max) / norm(x, VectorNorm::Max);
        addScaled(residual, -lambda, x);
        const double size = norm(residual, kind_);
        return size == 0 ? 0 : size / std::max(mu, leastEigenvalue_) / norm(x, kind_);
    }
    StepNorms measure(const VectorOf<T>& x, const VectorOf<T>& previous) const override {
        return {residualNorm(x), distance(x, previous, kind_)};
    }

private:
    const SparseMatrix& a_;
    PowerStep<T> step_;
    VectorNorm kind_;
    double
        leastEigenvalue_; ///< relative to a smaller one, rounding would keep any residual from the tolerance
};

} // namespace

extern const MethodInfo powerInfo{
    .name = "power", .label = Label::tr("Power method"), .requirement = Requirement::Eigenproblem};
extern const MethodInfo inversePowerInfo{.name = "inverse-power",
                                         .label = Label::tr("Inverse iteration"),
                                         .requirement = Requirement::Eigenproblem};

double largestRowSum(const SparseMatrix& a) {
    double largest = 0;
    for (int index = 0; index < a.stripeCount(); ++index)
        largest = std::max(largest, std::abs(a.stripe(index).diagonal) + offDiagonalWeight(a.stripe(index)));
    return largest;
}

AnyIterationMap makePowerMap(const SparseMatrix& a, const Settings& settings) {
    return makeInPrecision<PowerMap>(settings.precision, a, settings);
}

} // namespace aitken

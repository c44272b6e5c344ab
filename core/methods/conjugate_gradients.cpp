#include "core/kernels/residual.h"
#include "core/methods/incomplete_lu.h"
#include "core/methods/relaxer.h"

namespace aitken {
namespace {

/// Hestenes and Stiefel's method, with a preconditioner P. The same formulas serve a negative definite
/// matrix.
template <class T>
class ConjugateGradients final : public Method<T> {
public:
    explicit ConjugateGradients(const MethodSetup& setup)
        : system_(setup.model.system), preconditioner_(setup.sweep.preconditioner) {
        if (preconditioner_ == Preconditioner::Ssor)
            relaxer_.emplace(MethodSetup{setup.model});
        if (preconditioner_ == Preconditioner::Ilu)
            factors_ = std::make_shared<const IncompleteLu<T>>(system_->a, true);
    }
    std::unique_ptr<Method<T>> clone() const override { return std::make_unique<ConjugateGradients>(*this); }
    bool hasBrokenDown() const override { return hasBrokenDown_; }
    std::optional<Descent> lastDescent() const override { return last_; }
    int storedVectors() const override { return preconditioner_ == Preconditioner::None ? 2 : 3; }
    double work() const override {
        const int vectorPasses = preconditioner_ == Preconditioner::None ? 5 : relaxer_ || factors_ ? 6 : 7;
        return (relaxer_   ? 3
                : factors_ ? 2
                           : 1) +
               vectorPasses * (system_->size() / static_cast<double>(system_->a.entryCount()));
    }

    void sweep(const VectorOf<T>& from, VectorOf<T>& to, const VectorOf<T>& b) override {
        last_.reset();
        // Once the updated residual is below rounding it no longer follows the true one.
        const bool needsRestart = !(squared_ > unitRoundoff<T> * unitRoundoff<T>);
        if (needsRestart && !begin(from, b)) {
            to = from;
            return;
        }
        VectorOf<T>& image = to; // its storage is free until the step is known
        multiply(system_->a, direction_, image);
        const T curvature = dot(direction_, image);
        // A definite matrix curves the same way as its diagonal in every direction. Only of a direction of
        // unit length is a zero sure not to be underflow.
        if (!(system_->a.stripe(0).diagonal > 0 ? curvature > 0 : curvature < 0)) {
            hasBrokenDown_ = curvature != 0 || squared_ == 1;
            squared_ = 0;
            to = from;
            return;
        }
        const T step = weighted_ / curvature;
        addScaled(residual_, -step, image);
        setSum(to, from, step * scale_, direction_);
        squared_ = dot(residual_, residual_);
        const VectorOf<T>& descent = preconditioned();
        const T weighted = &descent == &residual_ ? squared_ : dot(residual_, descent);
        setSum(direction_, descent, weighted / weighted_, direction_);
        last_ = {static_cast<double>(weighted_ * scale_ * scale_),
                 static_cast<double>(curvature * scale_ * scale_), static_cast<double>(step),
                 static_cast<double>(weighted / weighted_)};
        weighted_ = weighted;
    }

private:
    /// False if x solves the system already.
    bool begin(const VectorOf<T>& x, const VectorOf<T>& b) {
        residual_ = residual(system_->a, x, b);
        scale_ = static_cast<T>(norm(residual_));
        if (scale_ == 0)
            return false;
        divide(residual_, scale_);
        direction_ = preconditioned();
        squared_ = 1;
        weighted_ = preconditioner_ == Preconditioner::None ? squared_ : dot(residual_, direction_);
        return true;
    }

    /// P⁻¹ r.
    const VectorOf<T>& preconditioned() {
        if (preconditioner_ == Preconditioner::None)
            return residual_;
        descent_.assign(residual_.size(), T(0));
        if (factors_) {
            factors_->solve(descent_ = residual_);
        } else if (relaxer_) {
            relaxer_->inTurn(Direction::Forward, descent_, descent_, residual_);
            relaxer_->inTurn(Direction::Backward, descent_, descent_, residual_);
        } else {
            system_->a.forEachRow(
                [&](int i, const Stripe& row) { descent_[i] = residual_[i] / T(row.diagonal); });
        }
        return descent_;
    }

    std::shared_ptr<const LinearSystem> system_;
    Preconditioner preconditioner_;
    std::optional<Relaxer<T>> relaxer_; ///< SSOR's
    std::shared_ptr<const IncompleteLu<T>> factors_;
    std::optional<Descent> last_;
    // These are in units of the first residual's length, so that their squares stay in range.
    VectorOf<T> residual_;
    VectorOf<T> descent_;
    VectorOf<T> direction_;
    T scale_ = 0;
    T squared_ = 0;  ///< ‖residual‖²
    T weighted_ = 0; ///< rᵀ P⁻¹ r
    bool hasBrokenDown_ = false;
};

} // namespace

extern const MethodInfo conjugateGradientsInfo{.name = "cg",
                                               .label = Label::tr("Conjugate gradients"),
                                               .abbreviation = Label::tr("CG"),
                                               .requirement = Requirement::Definite,
                                               .usesPreconditioner = true,
                                               .factory = MethodInfo::Factory::of<ConjugateGradients>()};

} // namespace aitken

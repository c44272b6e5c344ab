#include "core/kernels/residual.h"
#include "core/methods/method.h"

namespace aitken {
namespace {

/// Hestenes and Stiefel's method. The same formulas serve a negative definite matrix.
template <class T>
class ConjugateGradients final : public Method<T> {
public:
    explicit ConjugateGradients(const MethodSetup& setup) : system_(setup.model.system) {}
    std::unique_ptr<Method<T>> clone() const override { return std::make_unique<ConjugateGradients>(*this); }
    bool hasBrokenDown() const override { return hasBrokenDown_; }
    int storedVectors() const override { return 2; }
    double work() const override {
        return 1 + 5.0 * system_->size() / static_cast<double>(system_->a.entryCount());
    }

    void sweep(const VectorOf<T>& from, VectorOf<T>& to, const VectorOf<T>& b) override {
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
        const T step = squared_ / curvature;
        addScaled(residual_, -step, image);
        setSum(to, from, step * scale_, direction_);
        const T squared = dot(residual_, residual_);
        setSum(direction_, residual_, squared / squared_, direction_);
        squared_ = squared;
    }

private:
    /// False if x solves the system already.
    bool begin(const VectorOf<T>& x, const VectorOf<T>& b) {
        residual_ = residual(system_->a, x, b);
        scale_ = static_cast<T>(norm(residual_));
        if (scale_ == 0)
            return false;
        divide(residual_, scale_);
        direction_ = residual_;
        squared_ = 1;
        return true;
    }

    std::shared_ptr<const LinearSystem> system_;
    // Both are in units of the first residual's length, so that their squares stay in range.
    VectorOf<T> residual_;
    VectorOf<T> direction_;
    T scale_ = 0;
    T squared_ = 0; ///< ‖residual‖²
    bool hasBrokenDown_ = false;
};

} // namespace

extern const MethodInfo conjugateGradientsInfo{.name = "cg",
                                               .label = Label::tr("Conjugate gradients"),
                                               .abbreviation = Label::tr("CG"),
                                               .requirement = Requirement::Definite,

                                               .factory = MethodInfo::Factory::of<ConjugateGradients>()};

} // namespace aitken

#include "core/extrapolation/single_iterate.h"
#include "core/kernels/vector_algebra.h"

namespace aitken {
namespace {

/// Irons and Tuck's form of Aitken's formula, which needs no restart. With r = G(x) − x it takes
/// x ← x + w r, where w₀ = 1 and w ← −w ⟨r′, r − r′⟩ / ‖r − r′‖² for the r′ of the sweep before.
/// For one unknown that is the secant method.
template <class T>
class IronsTuck final : public SingleIterate<T> {
public:
    explicit IronsTuck(const AcceleratorSetup& setup) : SingleIterate<T>(setup.start, 2) {}

    std::unique_ptr<Accelerator<T>> clone() const override { return std::make_unique<IronsTuck>(*this); }
    double extraWork() const override { return 4; }
    int storedVectors() const override { return 5; }
    double weight() const override { return steps_.length() > 0 ? static_cast<double>(weight_) : noValue; }

    void advance(IterationMap<T>& map) override {
        VectorOf<T>& next = this->extend();
        const VectorOf<T>& x = this->iterates()[1];
        map.step(x, next);
        setSum(steps_.extend(sizeOf(x)).x, next, T(-1), x);
        if (steps_.length() > 1) {
            setSum(next, steps_[0], T(-1), steps_[1]); // its storage is free until the weight is known
            const T length = static_cast<T>(norm(next));
            divide(next, length); // so that no square leaves the range
            weight_ *= -dot(steps_[1], next) / length;
            if (!isfinite(weight_) || weight_ == 0) // from which it would never recover
                weight_ = 1;
        }
        setSum(next, x, weight_, steps_[0]);
    }

private:
    Sequence<T> steps_{2};
    T weight_ = 1;
};

} // namespace

extern const AcceleratorInfo ironsTuckInfo{.name = "irons-tuck",
                                           .label = Label::tr("Irons-Tuck"),
                                           .hasWeight = true,
                                           .factory = AcceleratorInfo::Factory::of<IronsTuck>()};

} // namespace aitken

#include "core/extrapolation/single_iterate.h"

namespace aitken {
namespace {

/// Chebyshev's semi-iteration. If the eigenvalues are real and lie in the bounds, the error after k sweeps
/// is the smallest that any polynomial of degree k can promise. Outside the bounds it grows.
template <class T>
class Chebyshev final : public SingleIterate<T> {
public:
    explicit Chebyshev(const AcceleratorSetup& setup)
        : SingleIterate<T>(setup.start, 3), stretch_(2 / (2 - setup.bounds.lower - setup.bounds.upper)),
          radius_(stretch_ * setup.bounds.length() / 2) {}
    std::unique_ptr<Accelerator<T>> clone() const override { return std::make_unique<Chebyshev>(*this); }
    double extraWork() const override { return 2; }
    int storedVectors() const override { return 3; }

    void advance(IterationMap<T>& map) override {
        VectorOf<T>& next = this->extend();
        const Sequence<T>& x = this->iterates();
        map.step(x[1], next);
        // The weights 1, 1 / (1 − σ²/2), then 1 / (1 − σ² w / 4), come from the three-term recurrence.
        if (sweeps_ > 0)
            weight_ = 1 / (1 - radius_ * radius_ * weight_ / (sweeps_ == 1 ? 2 : 4));
        const VectorOf<T>& older = x[sweeps_++ == 0 ? 1 : 2];
        const T stretch(stretch_);
        const T weight(weight_);
        for (int i = 0; i < sizeOf(next); ++i)
            next[i] = older[i] + weight * (x[1][i] + stretch * (next[i] - x[1][i]) - older[i]);
    }

private:
    double stretch_; ///< lengthens the sweep's step so that the bounds become ±radius
    double radius_;
    double weight_ = 1;
    int sweeps_ = 0;
};

} // namespace

extern const AcceleratorInfo chebyshevInfo{.name = "chebyshev",
                                           .label = Label::tr("Chebyshev"),
                                           .needs = Knowledge::Bounds,
                                           .factory = AcceleratorInfo::Factory::of<Chebyshev>()};

} // namespace aitken

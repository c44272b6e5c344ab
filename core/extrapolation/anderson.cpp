#include "core/extrapolation/least_squares.h"
#include "core/extrapolation/single_iterate.h"

namespace aitken {
namespace {

/// Anderson mixing. With g the sweep and f = g(x) − x, the next iterate is the combination of the last
/// `order + 1` values of g whose same combination of f is shortest.
template <class T>
class Anderson final : public SingleIterate<T> {
public:
    explicit Anderson(const AcceleratorSetup& setup)
        : SingleIterate<T>(setup.start, 2), swept_(std::min(setup.settings.order, sizeOf(setup.start)) + 1),
          steps_(swept_) {}
    std::unique_ptr<Accelerator<T>> clone() const override { return std::make_unique<Anderson>(*this); }
    double extraWork() const override { return leastSquaresWork(steps_.length() - 1); }
    int storedVectors() const override { return 2 + 2 * steps_.length(); }

    void advance(IterationMap<T>& map) override {
        map.step(this->iterates()[0], swept_.extend(sizeOf(this->iterates()[0])).x);
        steps_.extend(0).x = difference(swept_[0], this->iterates()[0]);

        LeastSquares<T> fit(steps_[0]);
        for (int age = 1; age < steps_.length(); ++age)
            fit.addColumn(difference(steps_[age - 1], steps_[age]));
        const VectorOf<T> gamma = fit.coefficients();

        VectorOf<T>& next = this->extend();
        next = swept_[0];
        for (int j = 0; j < sizeOf(gamma); ++j)
            addScaled(next, -gamma[j], difference(swept_[j], swept_[j + 1]));
    }

private:
    Sequence<T> swept_;
    Sequence<T> steps_;
};

} // namespace

extern const AcceleratorInfo andersonInfo{.name = "anderson",
                                          .label = Label::tr("Anderson"),
                                          .maxOrder = 200,
                                          .factory = AcceleratorInfo::Factory::of<Anderson>()};

} // namespace aitken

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
        : SingleIterate<T>(setup.start, 2), memory_(std::min(setup.settings.order, sizeOf(setup.start))),
          changes_(memory_) {}
    std::unique_ptr<Accelerator<T>> clone() const override { return std::make_unique<Anderson>(*this); }
    /// For each column: 4 to add one to the fit, 4 to take one out, 2 to solve and 1 to combine.
    double extraWork() const override {
        return (fit_.columnCount() == memory_ ? 11.0 : 7.0) * fit_.columnCount();
    }
    int storedVectors() const override { return 4 + 2 * fit_.columnCount(); }

    void advance(IterationMap<T>& map) override {
        VectorOf<T> swept(this->iterates()[0].size());
        map.step(this->iterates()[0], swept);
        VectorOf<T> step = difference(swept, this->iterates()[0]);
        if (!step_.empty())
            remember(difference(step, step_), difference(swept, swept_));
        step_ = std::move(step);
        swept_ = std::move(swept);

        const VectorOf<T> gamma = fit_.coefficients(step_);
        VectorOf<T>& next = this->extend();
        next = swept_;
        for (int age = 0; age < sizeOf(gamma); ++age)
            addScaled(next, -gamma[sizeOf(gamma) - 1 - age], changes_[age]);
    }

private:
    /// The oldest columns give way to the newest, also where it depends on them.
    void remember(const VectorOf<T>& changeOfStep, VectorOf<T> changeOfSweep) {
        if (fit_.columnCount() == memory_)
            fit_.removeFirstColumn();
        while (!fit_.addColumn(changeOfStep)) {
            if (fit_.columnCount() == 0)
                return;
            fit_.removeFirstColumn();
        }
        changes_.extend(0).x = std::move(changeOfSweep);
    }

    int memory_;
    VectorOf<T> swept_;   ///< the newest g
    VectorOf<T> step_;    ///< and its f
    LeastSquares<T> fit_; ///< by the differences of f, the oldest first
    Sequence<T> changes_; ///< the same differences of g
};

} // namespace

extern const AcceleratorInfo andersonInfo{.name = "anderson",
                                          .label = Label::tr("Anderson"),
                                          .maxOrder = 200,
                                          .factory = AcceleratorInfo::Factory::of<Anderson>()};

} // namespace aitken

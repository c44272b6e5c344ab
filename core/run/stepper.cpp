#include "core/run/stepper.h"

#include "core/extrapolation/accelerator.h"
#include "core/kernels/chosen_norm.h"

namespace aitken {
namespace {

template <class T>
double largestPercentChange(const VectorOf<T>& x, const VectorOf<T>& previous) {
    double largest = 0;
    for (int i = 0; i < sizeOf(x); ++i)
        if (const T change = x[i] - previous[i]; change != 0)
            largest = std::max(largest, x[i] == 0 ? HUGE_VAL : static_cast<double>(abs(change / x[i])));
    return 100 * largest;
}

template <class T>
class StepperOf final : public Stepper {
public:
    StepperOf(std::unique_ptr<IterationMap<T>> map, const AcceleratorSetup& setup,
              const VectorOf<Precise<T>>* solution, bool measuresEnergy)
        : size_(sizeOf(setup.start)), sweepCost_(setup.sweepCost), norm_(setup.settings.vectorNorm),
          rule_(setup.settings.stopRule), solution_(solution), measuresEnergy_(measuresEnergy),
          map_(std::move(map)), accelerator_(infoOf(setup.settings.acceleration).factory.make<T>(setup)) {}
    StepperOf(const StepperOf& other)
        : size_(other.size_), sweepCost_(other.sweepCost_), norm_(other.norm_), rule_(other.rule_),
          solution_(other.solution_), measuresEnergy_(other.measuresEnergy_), map_(other.map_->clone()),
          accelerator_(other.accelerator_->clone()), sweep_(other.sweep_), work_(other.work_) {}

    std::unique_ptr<Stepper> clone() const override { return std::make_unique<StepperOf>(*this); }
    std::unique_ptr<Stepper> checkpoint() const override {
        StepperOf copy(*this);
        copy.accelerator_->forget();
        return copy.clone(); // which leaves the forgotten vectors behind
    }
    int recoverySweeps() const override { return accelerator_->recoverySweeps(); }
    std::size_t bytes() const override {
        return sizeof(T) * size_ * (map_->storedVectors() + accelerator_->storedVectors());
    }

    void advance() override {
        accelerator_->advance(*map_);
        ++sweep_;
        work_ += map_->work() + accelerator_->extraWork() / sweepCost_;
    }
    int sweep() const override { return sweep_; }
    double work() const override { return work_; }
    bool endsCycle() const override { return accelerator_->endsCycle(); }
    bool wasFed() const override { return accelerator_->wasFed(); }
    double weight() const override { return accelerator_->weight(); }
    bool hasBrokenDown() const override { return map_->hasBrokenDown(); }
    bool canGoOn() const override {
        return map_->isDefinedAt(*accelerator_->estimate(endsCycle() ? sizeOf(levels()) - 1 : 0).x);
    }
    bool hasOverflowed() const override { return map_->overflowsAt(*accelerator_->estimate(0).x); }
    std::vector<Level> levels() const override { return accelerator_->levels(); }

    Sample measure(int order) const override {
        const Estimate<T> estimate = accelerator_->estimate(order);
        Sample sample{.ratio = estimate.ratio};
        if (!estimate.x)
            return sample;
        if (estimate.previous) {
            const StepNorms norms =
                estimate.norms ? *estimate.norms : map_->measure(*estimate.x, *estimate.previous);
            sample.residual = norms.residual;
            sample.change = norms.change;
            if (rule_ == StopRule::Percent)
                sample.relativeChange = largestPercentChange(*estimate.x, *estimate.previous);
            else if (rule_ == StopRule::RelativeChange)
                sample.relativeChange = norms.change == 0 ? 0 : norms.change / norm(*estimate.x, norm_);
        } else {
            sample.residual = map_->residualNorm(*estimate.x);
        }
        if (solution_)
            sample.error = distance(*estimate.x, *solution_, norm_);
        if (solution_ && measuresEnergy_)
            sample.energy = sample.error == 0 ? 0 : energyOfError(*estimate.x, sample.error);
        return sample;
    }

    Trace trace(int order, int unknown) const override {
        const Estimate<T> estimate = accelerator_->estimate(order);
        if (!estimate.x)
            return {};
        const T& value = (*estimate.x)[unknown];
        return {static_cast<double>(value),
                estimate.previous ? static_cast<double>(value - (*estimate.previous)[unknown]) : noValue};
    }

    Vector values(int order) const override {
        const VectorOf<T>* x = accelerator_->estimate(order).x;
        return x ? converted<double>(*x) : Vector();
    }

    const Vector* doubleValues([[maybe_unused]] int order) const override {
        if constexpr (std::is_same_v<T, double>)
            return accelerator_->estimate(order).x;
        return nullptr;
    }

    VectorOf<Wide> wideValues([[maybe_unused]] int order) const override {
        if constexpr (std::is_same_v<T, Wide>)
            return *accelerator_->estimate(order).x;
        return {};
    }

    void retire() override { map_.reset(); }

private:
    /// In units of the error's size, so that no square leaves the range.
    double energyOfError(const VectorOf<T>& x, double size) const {
        VectorOf<T> error(x.size());
        for (int i = 0; i < size_; ++i)
            error[i] = static_cast<T>((x[i] - (*solution_)[i]) / size);
        return size *
               std::sqrt(std::abs(static_cast<double>(dot(error, map_->operators()->multiply(error)))));
    }

    int size_;
    double sweepCost_;
    VectorNorm norm_;
    StopRule rule_;
    const VectorOf<Precise<T>>* solution_;
    bool measuresEnergy_;
    std::unique_ptr<IterationMap<T>> map_;
    std::unique_ptr<Accelerator<T>> accelerator_;
    int sweep_ = 0;
    double work_ = 0;
};

} // namespace

std::unique_ptr<Stepper> makeStepper(const Iteration& iteration, AnyIterationMap map,
                                     const AcceleratorSetup& setup, bool measuresError, bool measuresEnergy,
                                     const Cancellation& cancellation) {
    const auto make = [&]<class T>(std::unique_ptr<IterationMap<T>>& chosen) -> std::unique_ptr<Stepper> {
        const VectorOf<Precise<T>>* solution = nullptr;
        const auto solutionOf = [](const auto* reference) {
            return reference && !reference->x.empty() ? &reference->x : nullptr;
        };
        if constexpr (std::is_same_v<T, Wide>)
            solution = measuresError ? solutionOf(iteration.wideReference(cancellation)) : nullptr;
        else
            solution = measuresError ? solutionOf(iteration.reference(cancellation)) : nullptr;
        return std::make_unique<StepperOf<T>>(std::move(chosen), setup, solution,
                                              measuresEnergy && iteration.linear() &&
                                                  iteration.linear()->structure(cancellation).definiteness ==
                                                      Definiteness::Definite);
    };
    return std::visit(make, map);
}

} // namespace aitken

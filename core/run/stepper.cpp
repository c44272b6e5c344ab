#include "core/run/stepper.h"

#include "core/extrapolation/accelerator.h"
#include "core/kernels/residual.h"

namespace aitken {
namespace {

template <class T>
class StepperOf final : public Stepper {
public:
    StepperOf(const AcceleratorSetup& setup, const VectorOf<Precise<T>>* solution)
        : system_(setup.model.system), gauge_(system_),
          solution_(solution && !solution->empty() ? solution : nullptr),
          method_(makeMethod<T>(setup.model, setup.settings)),
          accelerator_(infoOf(setup.settings.acceleration).factory.make<T>(setup)) {
        if constexpr (std::is_same_v<T, double>)
            b_ = {system_, &system_->b};
        else
            b_ = std::make_shared<const VectorOf<T>>(converted<T>(system_->b));
    }
    StepperOf(const StepperOf& other)
        : system_(other.system_), gauge_(other.gauge_), b_(other.b_), solution_(other.solution_),
          method_(other.method_->clone()), accelerator_(other.accelerator_->clone()), sweep_(other.sweep_),
          work_(other.work_) {}

    std::unique_ptr<Stepper> clone() const override { return std::make_unique<StepperOf>(*this); }
    std::unique_ptr<Stepper> checkpoint() const override {
        StepperOf copy(*this);
        copy.accelerator_->forget();
        return copy.clone(); // which leaves the forgotten vectors behind
    }
    int recoverySweeps() const override { return accelerator_->recoverySweeps(); }
    std::size_t bytes() const override {
        return sizeof(T) * b_->size() * (method_->storedVectors() + accelerator_->storedVectors());
    }

    void advance() override {
        accelerator_->advance(*method_, *b_);
        ++sweep_;
        work_ += method_->work() +
                 accelerator_->extraWork() * system_->size() / static_cast<double>(system_->a.entryCount());
    }
    int sweep() const override { return sweep_; }
    double work() const override { return work_; }
    bool endsCycle() const override { return accelerator_->endsCycle(); }
    std::vector<Level> levels() const override { return accelerator_->levels(); }

    Sample measure(int order) const override {
        const Estimate<T> estimate = accelerator_->estimate(order);
        Sample sample{.ratio = estimate.ratio};
        if (!estimate.x)
            return sample;
        if (estimate.previous) {
            const Gauge::Norms norms = gauge_.measure(*estimate.x, *estimate.previous);
            sample.residual = norms.residual;
            sample.change = norms.change;
        } else {
            sample.residual = residualNorm(*system_, *estimate.x);
        }
        if (solution_)
            sample.error = static_cast<double>(distance(*estimate.x, *solution_));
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

    double percentChange(int order) const override {
        const Estimate<T> estimate = accelerator_->estimate(order);
        if (!estimate.previous)
            return noValue;
        double largest = 0;
        for (int i = 0; i < system_->size(); ++i) {
            const T& value = (*estimate.x)[i];
            if (const T change = value - (*estimate.previous)[i]; change != 0)
                largest = std::max(largest, value == 0 ? HUGE_VAL : static_cast<double>(abs(change / value)));
        }
        return 100 * largest;
    }

    Vector values(int order) const override {
        const VectorOf<T>* x = accelerator_->estimate(order).x;
        return x ? converted<double>(*x) : Vector();
    }

private:
    std::shared_ptr<const LinearSystem> system_;
    Gauge gauge_;
    std::shared_ptr<const VectorOf<T>> b_;
    const VectorOf<Precise<T>>* solution_;
    std::unique_ptr<Method<T>> method_;
    std::unique_ptr<Accelerator<T>> accelerator_;
    int sweep_ = 0;
    double work_ = 0;
};

} // namespace

std::unique_ptr<Stepper> makeStepper(const AcceleratorSetup& setup, const Analysis* references,
                                     const Cancellation& cancellation) {
    if (setup.settings.precision == Precision::HundredDigits)
        return std::make_unique<StepperOf<Wide>>(setup, references ? &references->wideReference(cancellation)
                                                                   : nullptr);
    const Vector* solution = references ? &references->reference(cancellation).x : nullptr;
    if (setup.settings.precision == Precision::Single)
        return std::make_unique<StepperOf<float>>(setup, solution);
    return std::make_unique<StepperOf<double>>(setup, solution);
}

} // namespace aitken

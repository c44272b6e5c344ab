#include "core/kinds/equation/root_iteration.h"

#include "core/base/input_error.h"
#include "core/base/number_text.h"
#include "core/kinds/equation/root.h"
#include "core/methods/method.h"

#include <utility>

namespace aitken {
namespace {

Vector givenStarts(const Start& start) {
    if (start.kind == StartKind::List && (start.values.empty() || start.values.size() > 2))
        throw InputError(Message::tr("An equation takes one start, or two for a chord or a bracket."));
    return start.kind == StartKind::List ? start.values : startVector(start, 1);
}

/// At a root of multiplicity m the secant's errors shrink by the t in tᵐ + tᵐ⁻¹ = 1.
double secantRatio(double multiplicity) {
    Interval range{0, 1};
    for (int step = 0; step < 50; ++step) {
        const double t = (range.lower + range.upper) / 2;
        (std::pow(t, multiplicity - 1) * (t + 1) > 1 ? range.upper : range.lower) = t;
    }
    return range.lower;
}

class RootIteration final : public Iteration {
public:
    RootIteration(std::shared_ptr<const TypedEquation> typed, const Start& start, const Vector& guesses)
        : typed_(std::move(typed)), f_(*typed_->f), starts_(givenStarts(start)),
          sizeForZero_(yardstickForZero(std::abs(starts_[0]))) {
        if (starts_.size() == 1)
            starts_.push_back(findOtherSign(f_, starts_[0])
                                  .value_or(starts_[0] + std::max(1.0, std::abs(starts_[0]) / 10)));
        for (auto guess = guesses.begin(); guess != guesses.end() && !root_; ++guess)
            root_ = findRoot(f_, *guess);
        if (root_)
            std::tie(reference_, wide_) = referencesOf(*root_);
    }

    ProblemKind kind() const override { return ProblemKind::Equation; }
    int size() const override { return 1; }
    std::string nameOf(int) const override { return f_.variables[0]; }
    double sweepCost() const override { return 12.0 * f_.formula.cost(); }

    Vector startsOf(const Settings& settings) const override {
        return settings.method == MethodKind::Newton ? Vector{starts_[0]} : starts_;
    }

    AnyIterationMap makeMap(const Settings& settings, const Cancellation&) const override {
        if (const std::optional<std::string> fault = faultOfStarts(settings))
            throw InputError(*fault);
        return makeRootMap(f_, startsOf(settings), settings);
    }

    /// Near a simple root, |f| over this is the relative error.
    double residualScale(const Vector& start, VectorNorm) const override {
        const RootValues<double> f(f_);
        const double x = root_ && root_->multiplicity == 1 ? reference_.x[0] : noValue;
        for (const double size :
             {std::abs(f.slope(x) * (x == 0 ? 10 * sizeForZero_ : x)), std::abs(f(start[0]))})
            if (size > 0 && std::isfinite(size))
                return size;
        return 1;
    }
    double residualTerms(const Vector& x) const override {
        const RootValues<double> f(f_);
        return f.rounding(x[0]) / unitRoundoff<double> + std::abs(f.slope(x[0]) * x[0]);
    }

    Spectrum spectrum(const Settings& settings, const Cancellation&) const override {
        const double ratio = ratioOf(settings);
        return std::isnan(ratio) ? Spectrum() : wholeSpectrum({ratio});
    }

    Diagnosis diagnose(const Settings& settings, const Cancellation& cancellation) const override {
        Diagnosis diagnosis = Iteration::diagnose(settings, cancellation);
        const RootOutlook outlook{root_ ? reference_.x[0] : noValue, root_ ? root_->multiplicity : 1,
                                  faultOfStarts(settings) || !arrives(settings)};
        diagnosis.verdict = outlook.isMissed ? Verdict::Diverges
                            : root_          ? Verdict::Converges
                                             : Verdict::Unknown;
        if (outlook.isMissed)
            diagnosis.expectedSweeps = noValue;
        diagnosis.kind = kind();
        diagnosis.outlook = outlook;
        return diagnosis;
    }

    const Reference* reference(const Cancellation&) const override { return &reference_; }
    const WideReference* wideReference(const Cancellation&) const override { return &wide_; }

    /// Any root is a right answer, and other settings may lead to another than the known one.
    Accuracy check(const Answer& answer, const Cancellation&) const override {
        Accuracy accuracy = root_ ? compared(answer, reference_, &wide_, sizeForZero_) : Accuracy();
        if (root_ && (accuracy.doubt == Doubt::None || accuracy.relativeError < 1e-5))
            return accuracy;
        if (const std::optional<Root> other = findRoot(f_, answer.x[0])) {
            const auto [reference, wide] = referencesOf(*other);
            if (const Accuracy nearer = compared(answer, reference, &wide, sizeForZero_);
                !(nearer.error >= accuracy.error))
                accuracy = nearer;
        }
        if (!(accuracy.relativeError < 0.5) && accuracy.doubt != Doubt::Rounding)
            accuracy.doubt = Doubt::NoFixedPoint;
        return accuracy;
    }

private:
    std::pair<Reference, WideReference> referencesOf(const Root& root) const {
        const auto x = static_cast<double>(root.x);
        const double doubt = root.doubt / (x == 0 ? sizeForZero_ : std::abs(x));
        return {{{x}, std::max(doubt, unitRoundoff<double>)}, {{root.x}, doubt}};
    }

    std::optional<std::string> faultOfStarts(const Settings& settings) const {
        const RootStepper<double> stepper(f_, settings.method, starts_);
        for (const double x : startsOf(settings))
            if (!std::isfinite(stepper.f(x)))
                return Message::tr("f has no value at the start %1. Choose another.").arg(roundedText(x, 10));
        const double a = stepper.f(starts_[0]);
        const double b = stepper.f(starts_[1]);
        if (settings.method != MethodKind::Newton && starts_[0] == starts_[1])
            return Message::tr("The two starts must differ.").arg();
        if (stepper.keepsBracket() && a != 0 && b != 0 && (a < 0) == (b < 0))
            return Message::tr("f has the same sign at %1 and at %2, so they are no bracket. Choose two "
                               "starts at which its signs differ.")
                .arg(roundedText(starts_[0], 10), roundedText(starts_[1], 10));
        return std::nullopt;
    }

    /// The plain method's last point, when it comes to rest or after many steps.
    RootStepper<double> afterManySteps(const Settings& settings) const {
        constexpr int steps = 5000;
        const Vector starts = startsOf(settings);
        RootStepper<double> stepper(f_, settings.method, starts);
        double x = starts.back();
        for (int step = 0;
             step < steps && std::isfinite(x) && !(step > 1 && isNearRoot(stepper.newer.x, 1e-9)); ++step)
            if (const double next = stepper.step(x); std::exchange(x, next) == next)
                break;
        return stepper;
    }

    bool isNearRoot(double x, double share) const {
        return root_ &&
               std::abs(x - reference_.x[0]) <= share * std::max(std::abs(reference_.x[0]), sizeForZero_);
    }

    bool arrives(const Settings& settings) const {
        const double x = afterManySteps(settings).newer.x;
        if (isNearRoot(x, 1e-2))
            return true;
        const std::optional<Root> other = findRoot(f_, x);
        return other && abs(other->x - x) <= 1e-4 * std::max(std::abs(x), sizeForZero_);
    }

    /// By which each step multiplies a small error.
    double ratioOf(const Settings& settings) const {
        if (!root_ || faultOfStarts(settings))
            return noValue;
        const double multiplicity = root_->multiplicity;
        if (settings.method == MethodKind::Newton)
            return 1 - 1 / multiplicity;
        if (settings.method == MethodKind::Bisection)
            return 0.5;
        if (multiplicity != 1)
            return multiplicity < 1                        ? noValue
                   : settings.method == MethodKind::Secant ? secantRatio(multiplicity)
                                                           : 1;
        // One end of false position comes to stand still, unless the root is a point of inflection.
        const RootStepper<double> stepper = afterManySteps(settings);
        if (settings.method == MethodKind::Secant || isNearRoot(stepper.older.x, 1e-5))
            return 0;
        const double root = reference_.x[0];
        return isNearRoot(stepper.newer.x, 1e-2)
                   ? 1 - stepper.f.slope(root) * (stepper.older.x - root) / stepper.older.f
                   : noValue;
    }

    std::shared_ptr<const TypedEquation> typed_;
    const RootFunction& f_;
    Vector starts_; ///< two; the second is chosen here if it was not given
    double sizeForZero_;
    std::optional<Root> root_;
    Reference reference_;
    WideReference wide_;
};

} // namespace

std::shared_ptr<const Iteration> makeRootIteration(std::shared_ptr<const TypedEquation> typed,
                                                   const Start& start, const Vector& guesses) {
    return std::make_shared<const RootIteration>(std::move(typed), start, guesses);
}

} // namespace aitken

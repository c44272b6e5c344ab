#include "core/methods/root_methods.h"

#include "core/methods/method.h"

namespace aitken {
namespace {

template <class T>
class RootMap final : public IterationMap<T> {
public:
    RootMap(const RootFunction& f, const Vector& starts, MethodKind method) : stepper_(f, method, starts) {}
    std::unique_ptr<IterationMap<T>> clone() const override { return std::make_unique<RootMap>(*this); }

    void step(const VectorOf<T>& from, VectorOf<T>& to) override {
        to[0] = static_cast<T>(stepper_.step(from[0]));
    }
    bool hasBrokenDown() const override { return stepper_.impasse != Impasse::None; }
    bool isDefinedAt(const VectorOf<T>& x) const override { return isfinite(stepper_.f(x[0])); }
    bool overflowsAt(const VectorOf<T>& x) const override {
        const auto value = static_cast<double>(x[0]);
        return !std::isfinite(value) || stepper_.f.overflowsAt(value);
    }

    double residualNorm(const VectorOf<T>& x) const override {
        return static_cast<double>(abs(stepper_.f(x[0])));
    }
    StepNorms measure(const VectorOf<T>& x, const VectorOf<T>& previous) const override {
        return {residualNorm(x), static_cast<double>(abs(x[0] - previous[0]))};
    }

private:
    RootStepper<Precise<T>> stepper_;
};

} // namespace

extern const MethodInfo newtonInfo{
    .name = "newton", .label = Label::tr("Newton"), .requirement = Requirement::Equation};
extern const MethodInfo secantInfo{
    .name = "secant", .label = Label::tr("Secant"), .requirement = Requirement::Equation};
extern const MethodInfo falsePositionInfo{
    .name = "false-position", .label = Label::tr("False position"), .requirement = Requirement::Equation};
extern const MethodInfo bisectionInfo{.name = "bisection",
                                      .label = Label::tr("Bisection"),
                                      .requirement = Requirement::Equation,
                                      .isErratic = true};

AnyIterationMap makeRootMap(const RootFunction& f, const Vector& starts, const Settings& settings) {
    return makeInPrecision<RootMap>(settings.precision, f, starts, settings.method);
}

Vector usualStarts(const RootFunction& function) {
    constexpr int farthest = 100;
    const RootValues<double> f(function);
    const auto canStartAt = [&](double x) { return std::isfinite(f(x) / f.slope(x)); };
    for (int step = 0; step < farthest; ++step)
        for (const double side : {1, -1})
            if (const double near = side * step + 0.0, far = side * (step + 1);
                f(near) * f(far) < 0 && std::isfinite(f(near) * f(far)))
                return canStartAt(near) && (!canStartAt(far) || std::abs(f(near)) <= std::abs(f(far)))
                           ? Vector{near, far}
                           : Vector{far, near};
    for (const double x : {1.0, 2.0, 0.5, -1.0, 10.0, 100.0})
        if (canStartAt(x) && f(x) != 0)
            return {x};
    return {1};
}

} // namespace aitken

#include "core/methods/typed_sweep.h"

#include "core/kernels/chosen_norm.h"
#include "core/methods/method.h"

#include <numeric>

namespace aitken {
namespace {

/// Relaxes the first `size` values towards `next(i, seen)`, in the turns that the splitting gives.
template <class Next>
void relaxEach(int size, const Settings& settings, Vector& x, Next next) {
    const Splitting splitting = splittingOf(settings);
    const double omega = effectiveOmega(settings);
    const Vector old = splitting == Splitting::AllAtOnce ? x : Vector();
    for (int turn = 0; turn < (splitting == Splitting::Symmetric ? 2 * size : size); ++turn) {
        const int i = turn < size ? turn : 2 * size - 1 - turn;
        x[i] = (1 - omega) * x[i] + omega * next(i, old.empty() ? x : old);
    }
}

class TypedMap final : public IterationMap<double> {
public:
    TypedMap(const FixedPointMap& map, Settings settings) : map_(map), settings_(std::move(settings)) {}
    std::unique_ptr<IterationMap> clone() const override { return std::make_unique<TypedMap>(*this); }
    double work() const override { return splittingOf(settings_) == Splitting::Symmetric ? 2 : 1; }

    void step(const Vector& from, Vector& to) override { sweepTyped(map_, settings_, to = from); }
    bool isDefinedAt(const Vector& x) const override {
        Vector next = x;
        const auto departure = sweepTyped(map_, settings_, next);
        return !departure || departure->overflows;
    }
    bool overflowsAt(const Vector& x) const override { return isDefinedAt(x); }

    /// A line may have a value only once those above it are new. The sweep's own change then stands in.
    double residualNorm(const Vector& x) const override {
        if (const double size = norm(residualOf(map_, x), settings_.vectorNorm); std::isfinite(size))
            return size;
        Vector next = x;
        return sweepTyped(map_, settings_, next) ? noValue : distance(next, x, settings_.vectorNorm);
    }
    StepNorms measure(const Vector& x, const Vector& previous) const override {
        return {residualNorm(x), distance(x, previous, settings_.vectorNorm)};
    }

private:
    const FixedPointMap& map_;
    Settings settings_;
};

} // namespace

std::optional<Departure> sweepTyped(const FixedPointMap& map, const Settings& settings, Vector& x) {
    std::optional<Departure> departure;
    x = map.withConstants(std::move(x));
    relaxEach(map.size(), settings, x, [&](int i, const Vector& seen) {
        const double value = map.rules[i].formula(seen);
        if (!std::isfinite(value) && !departure)
            departure = {i, seen, map.rules[i].formula.overflowsAt(seen)};
        return value;
    });
    x.resize(map.size());
    return departure;
}

Vector residualOf(const FixedPointMap& map, const Vector& x) {
    const Vector values = map.withConstants(x);
    Vector residual(x.size());
    for (int i = 0; i < map.size(); ++i)
        residual[i] = map.rules[i].formula(values) - x[i];
    return residual;
}

std::vector<Vector> jacobianOf(const FixedPointMap& map, const Vector& x) {
    const Vector values = map.withConstants(x);
    std::vector<Vector> rows(x.size(), Vector(x.size()));
    for (int i = 0; i < map.size(); ++i)
        for (int j = 0; j < map.size(); ++j)
            rows[i][j] = map.rules[i].formula.uses(j) ? map.rules[i].formula.slope(values, j) : 0;
    return rows;
}

std::vector<Vector> sweepJacobian(const std::vector<Vector>& jacobian, const Settings& settings) {
    const int size = sizeOf(jacobian);
    std::vector<Vector> rows(size, Vector(size));
    for (int j = 0; j < size; ++j) {
        Vector column(size);
        column[j] = 1;
        relaxEach(size, settings, column, [&](int i, const Vector& seen) {
            return std::inner_product(seen.begin(), seen.end(), jacobian[i].begin(), 0.0);
        });
        for (int i = 0; i < size; ++i)
            rows[i][j] = column[i];
    }
    return rows;
}

std::unique_ptr<IterationMap<double>> makeTypedMap(const FixedPointMap& map, const Settings& settings) {
    return std::make_unique<TypedMap>(map, settings);
}

} // namespace aitken

#include "core/kinds/iteration/typed_sweep.h"

#include "core/kernels/chosen_norm.h"
#include "core/methods/method.h"

#include <numeric>

namespace aitken {
namespace {

/// Relaxes the first `size` values towards `next(i, seen)`, in the turns that the splitting gives.
template <class T, class Next>
void relaxEach(int size, const Settings& settings, VectorOf<T>& x, Next next) {
    const Splitting splitting = splittingOf(settings);
    const T omega = effectiveOmega(settings);
    const VectorOf<T> old = splitting == Splitting::AllAtOnce ? x : VectorOf<T>();
    for (int turn = 0; turn < (splitting == Splitting::Symmetric ? 2 * size : size); ++turn) {
        const int i = turn < size ? turn : 2 * size - 1 - turn;
        x[i] = (1 - omega) * x[i] + omega * next(i, old.empty() ? x : old);
    }
}

template <class T>
VectorOf<T> withConstants(const FixedPointMap& map, VectorOf<T> x) {
    if constexpr (std::is_same_v<T, Wide>)
        std::ranges::transform(map.constants, std::back_inserter(x), formula::widened);
    else
        x.insert(x.end(), map.constants.begin(), map.constants.end());
    return x;
}

template <class T>
class TypedMap final : public IterationMap<T> {
public:
    TypedMap(const FixedPointMap& map, Settings settings) : map_(map), settings_(std::move(settings)) {}
    std::unique_ptr<IterationMap<T>> clone() const override { return std::make_unique<TypedMap>(*this); }
    double work() const override { return splittingOf(settings_) == Splitting::Symmetric ? 2 : 1; }

    void step(const VectorOf<T>& from, VectorOf<T>& to) override {
        VectorOf<Precise<T>> x = converted<Precise<T>>(from);
        sweepTyped(map_, settings_, x);
        to = converted<T>(x);
    }
    bool isDefinedAt(const VectorOf<T>& x) const override {
        VectorOf<Precise<T>> next = converted<Precise<T>>(x);
        const auto departure = sweepTyped(map_, settings_, next);
        return !departure || departure->overflows;
    }
    bool overflowsAt(const VectorOf<T>& x) const override { return isDefinedAt(x); }

    /// A line may have a value only once those above it are new. The sweep's own change then stands in.
    double residualNorm(const VectorOf<T>& given) const override {
        const VectorOf<Precise<T>> x = converted<Precise<T>>(given);
        if (const double size = norm(residualOf(map_, x), settings_.vectorNorm); std::isfinite(size))
            return size;
        VectorOf<Precise<T>> next = x;
        return sweepTyped(map_, settings_, next) ? noValue : distance(next, x, settings_.vectorNorm);
    }
    StepNorms measure(const VectorOf<T>& x, const VectorOf<T>& previous) const override {
        return {residualNorm(x), distance(x, previous, settings_.vectorNorm)};
    }

private:
    const FixedPointMap& map_;
    Settings settings_;
};

} // namespace

template <class T>
std::optional<Departure> sweepTyped(const FixedPointMap& map, const Settings& settings, VectorOf<T>& x) {
    std::optional<Departure> departure;
    x = withConstants(map, std::move(x));
    relaxEach(map.size(), settings, x, [&](int i, const VectorOf<T>& seen) {
        const T value = map.rules[i].formula.strictly(seen);
        if (!isfinite(value) && !departure) {
            const Vector values = converted<double>(seen);
            departure = {i, values, map.rules[i].formula.overflowsAt(values)};
        }
        return value;
    });
    x.resize(map.size());
    return departure;
}

template <class T>
VectorOf<T> residualOf(const FixedPointMap& map, const VectorOf<T>& x) {
    const VectorOf<T> values = withConstants(map, x);
    VectorOf<T> residual(x.size());
    for (int i = 0; i < map.size(); ++i)
        residual[i] = map.rules[i].formula.strictly(values) - x[i];
    return residual;
}

template <class T>
Vector roundingOf(const FixedPointMap& map, const VectorOf<T>& x) {
    const VectorOf<T> values = withConstants(map, x);
    Vector bounds;
    for (const FixedPointMap::Rule& rule : map.rules)
        bounds.push_back(rule.formula.rounding(values));
    return bounds;
}

template <class T>
std::vector<VectorOf<T>> jacobianOf(const FixedPointMap& map, const VectorOf<T>& x) {
    const VectorOf<T> values = withConstants(map, x);
    std::vector rows(x.size(), VectorOf<T>(x.size()));
    for (int i = 0; i < map.size(); ++i)
        for (int j = 0; j < map.size(); ++j)
            if (map.rules[i].formula.uses(j))
                rows[i][j] = map.rules[i].formula.slope(values, j);
    return rows;
}

template std::optional<Departure> sweepTyped(const FixedPointMap&, const Settings&, Vector&);
template Vector residualOf(const FixedPointMap&, const Vector&);
template Vector roundingOf(const FixedPointMap&, const Vector&);
template std::vector<Vector> jacobianOf(const FixedPointMap&, const Vector&);
template std::optional<Departure> sweepTyped(const FixedPointMap&, const Settings&, VectorOf<Wide>&);
template VectorOf<Wide> residualOf(const FixedPointMap&, const VectorOf<Wide>&);
template Vector roundingOf(const FixedPointMap&, const VectorOf<Wide>&);
template std::vector<VectorOf<Wide>> jacobianOf(const FixedPointMap&, const VectorOf<Wide>&);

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

AnyIterationMap makeTypedMap(const FixedPointMap& map, const Settings& settings) {
    return makeInPrecision<TypedMap>(settings.precision, map, settings);
}

} // namespace aitken

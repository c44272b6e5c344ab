#include "core/kinds/eigenproblem/power_step.h"

#include "core/analysis/elimination/factorisation.h"
#include "core/base/input_error.h"
#include "core/kernels/chosen_norm.h"
#include "core/methods/method.h"
#include "core/methods/small_lu.h"

namespace aitken {
namespace {

constexpr int mostEliminatedInFull = 100; ///< unknowns, in the precisions that have a sparse elimination
constexpr int mostEliminatedWide = 1000;

/// What rounding may do to an entry, or to the shift.
template <class T>
T roundingOf(const SparseMatrix& a) {
    const double size = largestRowSum(a);
    return static_cast<T>(unitRoundoff<T> * (size > 0 ? size : 1));
}

/// The look ahead, the run and its replay all solve for the same iterates, so the first and the latest
/// solutions are kept. Any thread may ask.
class KeptSolutions {
public:
    explicit KeptSolutions(LinearSolver solve) : solve_(std::move(solve)) {}

    Vector of(const Vector& x) {
        std::unique_lock lock(mutex_);
        if (const auto found = std::ranges::find(kept_, x, &Solved::first); found != kept_.end())
            return found->second;
        lock.unlock();
        Vector y = solve_(x);
        lock.lock();
        if (kept_.size() > std::min<std::size_t>(mostValues / x.size(), mostSolutions))
            kept_.pop_back();
        return kept_.emplace_back(x, std::move(y)).second;
    }

private:
    using Solved = std::pair<Vector, Vector>;
    static constexpr std::size_t mostValues = 2'000'000;
    static constexpr std::size_t mostSolutions = 200;

    LinearSolver solve_;
    std::mutex mutex_;
    std::vector<Solved> kept_;
};

template <class T>
class PowerMap final : public IterationMap<T> {
public:
    PowerMap(const ShiftedMatrix& a, const Settings& settings)
        : a_(a.matrix()), step_(a, settings), kind_(settings.vectorNorm),
          leastEigenvalue_(1e-4 * largestRowSum(a_)) {}
    std::unique_ptr<IterationMap<T>> clone() const override { return std::make_unique<PowerMap>(*this); }
    double work() const override { return step_.work(); }

    void step(const VectorOf<T>& from, VectorOf<T>& to) override {
        auto [y, mu] = step_(from);
        if (mu == T(0)) { // x is an eigenvector, of the shift itself
            to = from;
            return;
        }
        divide(y, mu);
        to = std::move(y);
    }

    double residualNorm(const VectorOf<T>& given) const override {
        using P = Precise<T>;
        const VectorOf<P> x = converted<P>(given);
        const P lambda = eigenvalueAt(a_, x);
        VectorOf<P> residual = multiply(a_, x);
        const double mu = norm(residual, VectorNorm::Max) / norm(x, VectorNorm::Max);
        addScaled(residual, -lambda, x);
        const double size = norm(residual, kind_);
        return size == 0 ? 0 : size / std::max(mu, leastEigenvalue_) / norm(x, kind_);
    }
    StepNorms measure(const VectorOf<T>& x, const VectorOf<T>& previous) const override {
        return {residualNorm(x), distance(x, previous, kind_)};
    }

private:
    const SparseMatrix& a_;
    PowerStep<T> step_;
    VectorNorm kind_;
    double
        leastEigenvalue_; ///< relative to a smaller one, rounding would keep any residual from the tolerance
};

} // namespace

double largestRowSum(const SparseMatrix& a) {
    double largest = 0;
    for (int index = 0; index < a.stripeCount(); ++index)
        largest = std::max(largest, std::abs(a.stripe(index).diagonal) + offDiagonalWeight(a.stripe(index)));
    return largest;
}

template <class T>
ShiftedInverse<T> ShiftedMatrix::inverse(const T& shift) const {
    const int size = a_.size();
    if constexpr (std::is_floating_point_v<T>) {
        if (size > mostEliminatedInFull) {
            const ShiftedInverse<double> sparse = sparseInverse(shift);
            return {[solve = sparse.solve](const VectorOf<T>& x) {
                        return converted<T>(solve(converted<double>(x)));
                    },
                    sparse.multiplications};
        }
    }
    if (size > mostEliminatedWide)
        throw InputError(
            Message::tr("In 100 digits, inverse iteration is for up to %1 unknowns, and this matrix has %2.")
                .arg(mostEliminatedWide, size));
    std::vector<VectorOf<T>> rows(size, VectorOf<T>(size, T(0)));
    for (const MatrixEntry& entry : a_.entries())
        rows[entry.row][entry.column] = static_cast<T>(entry.value);
    for (int i = 0; i < size; ++i)
        rows[i][i] -= shift;
    return {[factors = std::make_shared<const SmallLu<T>>(std::move(rows), roundingOf<T>(a_))](
                const VectorOf<T>& x) { return factors->solve(x); },
            1.0 * size * size};
}
template ShiftedInverse<float> ShiftedMatrix::inverse(const float&) const;
template ShiftedInverse<double> ShiftedMatrix::inverse(const double&) const;
template ShiftedInverse<Wide> ShiftedMatrix::inverse(const Wide&) const;

ShiftedInverse<double> ShiftedMatrix::sparseInverse(double shift) const {
    const std::scoped_lock lock(mutex_);
    if (last_ && last_->first == shift)
        return last_->second;
    if (!last_ && fillsInTooMuch(a_))
        throw InputError(
            Message::tr("Inverse iteration must eliminate, and this matrix would fill in so much that it "
                        "would take minutes. Use the power method with a shift."));
    SparseFactors factors = factorShifted(a_, shift);
    for (int attempt = 1; !factors.solve && attempt <= 3; ++attempt)
        factors = factorShifted(a_, shift + std::pow(8, attempt) * roundingOf<double>(a_));
    if (!factors.solve) // which is all that is left for Eigen to fail by
        throw std::bad_alloc();
    const auto solve = std::bind_front(&KeptSolutions::of, std::make_shared<KeptSolutions>(factors.solve));
    return last_.emplace(shift, ShiftedInverse<double>{solve, factors.entries}).second;
}

AnyIterationMap makePowerMap(const ShiftedMatrix& a, const Settings& settings) {
    return makeInPrecision<PowerMap>(settings.precision, a, settings);
}

} // namespace aitken

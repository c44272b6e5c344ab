#include "core/base/invariant.h"
#include "core/extrapolation/single_iterate.h"
#include "core/kernels/vector_algebra.h"

namespace aitken {
namespace {

/// Saad's flexible GMRES with one sweep as its preconditioner, restarted after `order` steps. Each iterate
/// has the smallest true residual of all combinations of the sweeps so far, so without restarts a
/// nonsingular system of n unknowns is solved in n steps, rounding apart.
template <class T>
class Gmres final : public SingleIterate<T> {
public:
    explicit Gmres(const AcceleratorSetup& setup)
        : SingleIterate<T>(setup.start, 2), sweepCost_(setup.sweepCost),
          memory_(std::min(setup.settings.order, sizeOf(setup.start))) {}
    std::unique_ptr<Accelerator<T>> clone() const override { return std::make_unique<Gmres>(*this); }
    int storedVectors() const override { return 4 + 2 * sizeOf(directions_); }
    bool endsCycle() const override { return needsRestart_; }
    double extraWork() const override { return 5.0 * sizeOf(directions_) + 2 + sweepCost_; }

    void advance(IterationMap<T>& map) override {
        LinearOperators<T>* operators = map.operators();
        AITKEN_INVARIANT(operators != nullptr);
        if (needsRestart_ || basis_.empty())
            restart(*operators);
        needsRestart_ = !extendBasis(*operators, operators->precondition(basis_.back()));

        const VectorOf<T> weights = backSubstitute(r_, projections_, sizeOf(r_));
        VectorOf<T>& next = this->extend();
        next = origin_;
        for (int j = 0; j < sizeOf(weights); ++j)
            addScaled(next, weights[j], directions_[j]);
    }

private:
    struct Rotation {
        T cosine;
        T sine;
        void apply(T& upper, T& lower) const {
            const T rotated = cosine * upper + sine * lower;
            lower = cosine * lower - sine * upper;
            upper = rotated;
        }
    };

    void restart(const LinearOperators<T>& operators) {
        origin_ = this->iterates()[0];
        basis_ = {operators.residual(origin_)};
        firstResidual_ = static_cast<T>(norm(basis_[0]));
        if (firstResidual_ > 0)
            divide(basis_[0], firstResidual_);
        projections_ = {firstResidual_};
        directions_.clear();
        r_.clear();
        rotations_.clear();
    }

    /// One step of Arnoldi's process, kept triangular by Givens rotations. False if it can go no further.
    bool extendBasis(const LinearOperators<T>& operators, VectorOf<T> direction) {
        VectorOf<T> image = operators.multiply(direction);
        const T negligible = static_cast<T>(8 * unitRoundoff<T> * norm(image));
        VectorOf<T> column = orthogonalise(image, basis_);
        const T novelty = static_cast<T>(norm(image));
        for (int j = 0; j < sizeOf(rotations_); ++j)
            rotations_[j].apply(column[j], column[j + 1]);
        const T pivot = static_cast<T>(norm(VectorOf<T>{column.back(), novelty}));
        if (!(pivot > negligible))
            return false;

        rotations_.push_back({column.back() / pivot, novelty / pivot});
        column.back() = pivot;
        r_.push_back(std::move(column));
        directions_.push_back(std::move(direction));
        projections_.push_back(T(0));
        rotations_.back().apply(projections_[r_.size() - 1], projections_.back());

        const bool isBelowRounding = abs(projections_.back()) <= T(8 * unitRoundoff<T>) * firstResidual_;
        if (sizeOf(r_) == memory_ || novelty <= negligible || isBelowRounding)
            return false;
        divide(image, novelty);
        basis_.push_back(std::move(image));
        return true;
    }

    double sweepCost_;
    int memory_;
    bool needsRestart_ = false;
    VectorOf<T> origin_;
    T firstResidual_ = 0;
    std::vector<VectorOf<T>> basis_;      ///< orthonormal, in the space of residuals
    std::vector<VectorOf<T>> directions_; ///< the sweep of each basis vector
    std::vector<VectorOf<T>> r_;
    std::vector<Rotation> rotations_;
    VectorOf<T> projections_; ///< of the first residual; the last is what remains of it
};

} // namespace

extern const AcceleratorInfo gmresInfo{.name = "gmres",
                                       .label = Label::tr("GMRES"),
                                       .maxOrder = 2000,
                                       .needs = Knowledge::Operators,
                                       .factory = AcceleratorInfo::Factory::of<Gmres>()};

} // namespace aitken

#include "core/extrapolation/ladder.h"
#include "core/extrapolation/least_squares.h"

namespace aitken {
namespace {

/// Reduced rank extrapolation. Order m is the combination Σ γ_j x_j of m + 1 successive iterates, with
/// Σ γ_j = 1, that makes the same combination of their differences x_{j+1} − x_j shortest.
template <class T>
class ReducedRank final : public Ladder<T> {
public:
    explicit ReducedRank(const AcceleratorSetup& setup)
        : Ladder<T>(setup, evenLevels(setup.settings.order, 2, 1), setup.settings.order + 2) {}
    std::unique_ptr<Accelerator<T>> clone() const override { return std::make_unique<ReducedRank>(*this); }
    double extraWork() const override { return this->ordersClimbed() * (2.0 * this->ordersClimbed() + 4); }

private:
    void climb(const IterationMap<T>&) override {
        const Sequence<T>& x = this->rung(0).terms;
        std::vector<VectorOf<T>> steps{difference(x[0], x[1])}; // newest first
        LeastSquares<T> fit;
        std::vector<int> used; // the steps that add something to the newer ones
        for (int order = 1; this->canExtend(order); ++order) {
            steps.push_back(difference(x[order], x[order + 1]));
            if (fit.addColumn(difference(steps[order - 1], steps[order])))
                used.push_back(order);
            const VectorOf<T> gamma = fit.coefficients(steps[0]);
            auto& term = this->rung(order).terms.extend(0);
            term = {x[1], x.noise(0)};
            for (int j = 0; j < sizeOf(used); ++j) {
                addScaled(term.x, -gamma[j], steps[used[j]]);
                term.noise = std::hypot(term.noise, static_cast<double>(gamma[j]) * x.noise(used[j] - 1));
            }
            if (!isfinite(norm(term.x)))
                term.x = this->rung(order - 1).terms[0];
            this->observeRatio(order, order - 1);
        }
    }
};

} // namespace

extern const AcceleratorInfo reducedRankInfo{.name = "rre",
                                             .label = Label::tr("Reduced rank"),
                                             .maxOrder = 20,
                                             .isLadder = true,
                                             .factory = AcceleratorInfo::Factory::of<ReducedRank>()};

} // namespace aitken

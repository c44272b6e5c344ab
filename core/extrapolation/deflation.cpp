#include "core/extrapolation/ladder.h"

namespace aitken {
namespace {

/// One order: the factor z − λ, or z² − 2 Re λ z + |λ|² for a complex pair, scaled to be 1 at z = 1 and
/// applied to the terms of an order below. Both orders of a pair hold the same result.
struct Factor {
    int below = 0;
    VectorOf<Wide> weights; ///< of the terms, newest first
};

std::vector<Factor> factorsOf(const AcceleratorSetup& setup) {
    std::vector<Factor> factors;
    while (sizeOf(factors) < setup.settings.order) {
        const int below = sizeOf(factors);
        // Beyond the size of the system there is nothing left to remove.
        const auto [re, im] = below < sizeOf(setup.eigenvalues) ? setup.eigenvalues[below] : WideComplex{};
        Factor factor{below,
                      im == 0 ? VectorOf<Wide>{1, -re} : VectorOf<Wide>{1, -2 * re, re * re + im * im}};
        Wide sum = 0;
        for (const Wide& weight : factor.weights)
            sum += weight;
        divide(factor.weights, sum);
        factors.insert(factors.end(), factor.weights.size() - 1, factor);
    }
    factors.resize(setup.settings.order);
    return factors;
}

std::vector<Level> levelsOf(const std::vector<Factor>& factors) {
    std::vector<Level> levels(1);
    for (const Factor& factor : factors) {
        const int lag = levels[factor.below].lag;
        levels.push_back({lag + sizeOf(factor.weights) - 1, lag + 2});
    }
    return levels;
}

/// The paper's equations 13 to 15: the ladder with each order's λ held at a true eigenvalue.
template <class T>
class Deflation final : public Ladder<T> {
public:
    explicit Deflation(const AcceleratorSetup& setup) : Deflation(setup, factorsOf(setup)) {}
    std::unique_ptr<Accelerator<T>> clone() const override { return std::make_unique<Deflation>(*this); }
    double extraWork() const override { return this->ordersClimbed(); }

private:
    Deflation(const AcceleratorSetup& setup, std::vector<Factor> factors)
        : Ladder<T>(setup, levelsOf(factors)), factors_(std::move(factors)) {}

    void climb(const IterationMap<T>&) override {
        for (int order = 1; this->canExtend(order); ++order) {
            const Factor& factor = factors_[order - 1];
            const Sequence<T>& y = this->rung(factor.below).terms;
            const VectorOf<T> weights = converted<T>(factor.weights);
            const int oldest = sizeOf(weights) - 1;
            auto& term = this->rung(order).terms.extend(sizeOf(y[0]));
            for (int i = 0; i < sizeOf(term.x); ++i) {
                // The weights sum to 1, so this is Σ w y, but exact for a sequence that has settled.
                T sum = y[oldest][i];
                for (int age = 0; age < oldest; ++age)
                    sum += weights[age] * (y[age][i] - y[oldest][i]);
                term.x[i] = isfinite(sum) ? sum : y[0][i];
            }
            term.noise = 0;
            for (int age = 0; age <= oldest; ++age)
                term.noise = std::hypot(term.noise, static_cast<double>(weights[age]) * y.noise(age));
            this->observeRatio(order, factor.below);
        }
    }

    std::vector<Factor> factors_;
};

} // namespace

extern const AcceleratorInfo deflationInfo{.name = "deflate",
                                           .label = Label::tr("Deflation"),
                                           .maxOrder = 20,
                                           .isLadder = true,
                                           .needs = Knowledge::Eigenvalues,
                                           .factory = AcceleratorInfo::Factory::of<Deflation>()};

} // namespace aitken

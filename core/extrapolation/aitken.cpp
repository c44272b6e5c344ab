#include "core/extrapolation/ladder.h"

namespace aitken {
namespace {

/// The paper's ladder. With d_k = y_{k+1} − y_k in the order below, each order's term is
/// y_k + d_k / (1 − λ_k), the sum of the geometric series that those differences begin.
template <class T>
class Aitken final : public Ladder<T> {
public:
    explicit Aitken(const AcceleratorSetup& setup)
        : Ladder<T>(setup, evenLevels(setup.settings.order, 2, 2)), kind_(setup.settings.ratio) {}
    std::unique_ptr<Accelerator<T>> clone() const override { return std::make_unique<Aitken>(*this); }
    double extraWork() const override {
        return (kind_ == RatioKind::Component ? 2 : 3) * this->ordersClimbed();
    }

private:
    void climb(const IterationMap<T>& map) override {
        if (kernels::Follower follower; climbWith(follower, map)) {
            follower.catchUp(sizeOf(this->rung(0).terms[0]));
            return judgeClimb();
        }
        for (int order = 1; this->canExtend(order); ++order) {
            const Sequence<T>& below = this->rung(order - 1).terms;
            kernels::Follower follower;
            VectorOf<T>& result = extend(order);
            compareWith(follower, this->rung(order).terms);
            measureWith(follower, map, this->rung(order).terms);
            extrapolate(below, judge(order), result, follower);
        }
    }

    /// Where each unknown has its own ratio, no order waits for a sum, so one pass makes them all.
    bool climbWith(kernels::Follower& follower, const IterationMap<T>& map) override {
        const int size = sizeOf(this->rung(0).terms[0]);
        if (kind_ != RatioKind::Component || !isTuned<T>(size))
            return false;
        if constexpr (std::is_same_v<T, double>) {
            for (int order = 1; this->canExtend(order); ++order) {
                Sequence<T>& y = this->rung(order - 1).terms;
                Vector& result = extend(order);
                // Denormals are slow, and can be dropped where the terms are far above them.
                const auto underflow =
                    y.noise(1) > 1e-100 ? kernels::Underflow::ToZero : kernels::Underflow::Gradual;
                // The oldest term is read here for the last time. Writing over it spares fetching other
                // memory.
                const auto& before = y.term(1).products;
                const bool overwrites = before && isModerate((*before)[2], 1e90) && y.giveUpOldest(result);
                const kernels::ThreeTerms terms{overwrites ? result : y[2], y[1], y[0]};
                follower.derive({0,
                                 [&result, terms, underflow](kernels::Range rows) {
                                     return kernels::extrapolateByComponent(rows, terms, result, underflow);
                                 },
                                 productKeeper(y)});
            }
            for (int order = 1; this->canExtend(order); ++order)
                measureWith(follower, map, this->rung(order).terms);
        }
        return true;
    }

    /// Makes room for an order's next term.
    VectorOf<T>& extend(int order) {
        return this->rung(order).terms.extend(sizeOf(this->rung(0).terms[0])).x;
    }

    void judgeClimb() override {
        for (int order = 1; this->canExtend(order); ++order)
            judge(order);
    }

    /// Measures an order's ratio, and from it the rounding error of its newest term.
    T judge(int order) {
        const Sequence<T>& below = this->rung(order - 1).terms;
        const Differences<T> d = compareDifferences(below);
        const T ratio = kind_ == RatioKind::Norm ? d.normRatio : d.projection;
        auto& rung = this->rung(order);
        rung.ratio = judgeRatio(static_cast<double>(ratio), d.olderNorm, below);
        rung.terms.newest().noise = extrapolatedNoise(rung.ratio.value, below);
        return ratio;
    }

    void extrapolate(const Sequence<T>& y, const T& sharedRatio, VectorOf<T>& result,
                     const kernels::Follower& follower) const {
        if constexpr (std::is_same_v<T, double>) {
            if (isTuned<T>(sizeOf(result)))
                return kernels::extrapolate({y[2], y[1], y[0]}, sharedRatio, result, follower);
        }
        for (int i = 0; i < sizeOf(result); ++i) {
            const T step = y[1][i] - y[2][i];
            const T ratio = kind_ == RatioKind::Component ? (y[0][i] - y[1][i]) / step : sharedRatio;
            const T sum = y[2][i] + step / (T(1) - ratio);
            // Where a denominator is zero, the unknown keeps the newest value of the order below.
            result[i] = isfinite(ratio) && isfinite(sum) ? sum : y[0][i];
        }
    }

    RatioKind kind_;
};

} // namespace

extern const AcceleratorInfo aitkenInfo{.name = "aitken",
                                        .label = Label::tr("Aitken"),
                                        .maxOrder = 8,
                                        .isLadder = true,
                                        .usesRatio = true,
                                        .factory = AcceleratorInfo::Factory::of<Aitken>()};

/// Two sweeps, one Aitken step, and so on from its result.
extern const AcceleratorInfo steffensenInfo{.name = "steffensen",
                                            .label = Label::tr("Steffensen"),
                                            .isLadder = true,
                                            .usesRatio = true,
                                            .hasFixedCycle = true,
                                            .complete =
                                                [](Settings& settings) {
                                                    settings.order = 1;
                                                    settings.feedback = Feedback::Restarting;
                                                    settings.skip = 0;
                                                    settings.stride = 1;
                                                },
                                            .factory = AcceleratorInfo::Factory::of<Aitken>()};

} // namespace aitken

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
    void climb() override {
        for (int order = 1; this->canExtend(order); ++order) {
            const Sequence<T>& below = this->rung(order - 1).terms;
            auto& rung = this->rung(order);
            auto& term = rung.terms.extend(sizeOf(below[0]));
            const Differences<T> d = extrapolate(below, term.x);
            rung.ratio = judgeRatio(static_cast<double>(ratioOf(d)), d.olderNorm, below);
            term.noise = extrapolatedNoise(rung.ratio.value, below);
        }
    }

    T ratioOf(const Differences<T>& d) const { return kind_ == RatioKind::Norm ? d.normRatio : d.projection; }

    Differences<T> extrapolate(const Sequence<T>& y, VectorOf<T>& result) const {
        if constexpr (std::is_same_v<T, double>) {
            if (isTuned<T>(sizeOf(result))) {
                const kernels::ThreeTerms terms{y[2], y[1], y[0]};
                if (kind_ == RatioKind::Component)
                    return compareDifferences(y, extrapolateByComponent(terms, result));
                const Differences<T> d = compareDifferences(y);
                kernels::extrapolate(terms, ratioOf(d), result);
                return d;
            }
        }
        Differences<T> d = compareDifferences(y);
        const T sharedRatio = ratioOf(d);
        for (int i = 0; i < sizeOf(result); ++i) {
            const T step = y[1][i] - y[2][i];
            const T ratio = kind_ == RatioKind::Component ? (y[0][i] - y[1][i]) / step : sharedRatio;
            const T sum = y[2][i] + step / (T(1) - ratio);
            // Where a denominator is zero, the unknown keeps the newest value of the order below.
            result[i] = isfinite(ratio) && isfinite(sum) ? sum : y[0][i];
        }
        return d;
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

#include "core/kinds/chain/chain_iteration.h"

#include "core/base/input_error.h"
#include "core/base/lazy.h"
#include "core/kernels/chosen_norm.h"
#include "core/kinds/chain/steady_state.h"

#include <numeric>

namespace aitken {
namespace {

template <class T>
class ChainMap final : public IterationMap<T> {
public:
    ChainMap(const Transitions& chain, VectorNorm kind) : chain_(chain), kind_(kind) {}
    std::unique_ptr<IterationMap<T>> clone() const override { return std::make_unique<ChainMap>(*this); }

    void step(const VectorOf<T>& from, VectorOf<T>& to) override { to = stepped(chain_, from); }
    double residualNorm(const VectorOf<T>& x) const override {
        if constexpr (std::is_same_v<T, Precise<T>>)
            return distance(stepped(chain_, x), x, kind_);
        const VectorOf<Precise<T>> precise = converted<Precise<T>>(x);
        return distance(stepped(chain_, precise), precise, kind_);
    }
    StepNorms measure(const VectorOf<T>& x, const VectorOf<T>& previous) const override {
        return {residualNorm(x), distance(x, previous, kind_)};
    }

private:
    const Transitions& chain_;
    VectorNorm kind_;
};

class ChainIteration final : public Iteration {
public:
    ChainIteration(std::shared_ptr<const MarkovChain> table, Transitions chain, Vector start)
        : table_(std::move(table)), chain_(std::move(chain)), structure_(structureOf(chain_)),
          start_(std::move(start)) {}

    ProblemKind kind() const override { return ProblemKind::Chain; }
    int size() const override { return chain_.size(); }
    std::string nameOf(int unknown) const override { return table_->sheet.nameOf(unknown); }
    bool readsColumns() const override { return chain_.isByRows; }
    double sweepCost() const override { return static_cast<double>(chain_.p.entryCount()); }

    AnyIterationMap makeMap(const Settings& settings, const Cancellation&) const override {
        return makeInPrecision<ChainMap>(settings.precision, chain_, settings.vectorNorm);
    }
    /// About the size of the steady state, which a page that all link to makes far more than that of equal
    /// shares.
    double residualScale(const Vector&, VectorNorm kind) const override {
        return norm(stepped(chain_, Vector(size(), 1.0 / size())), kind);
    }
    double residualTerms(const Vector& x) const override { return 2 * norm(x); }

    /// An error sums to zero, so the steady states' eigenvalues of 1 take no part.
    Spectrum spectrum(const Settings&, const Cancellation& cancellation) const override {
        return spectrum_.get(cancellation, [&] {
            if (size() > maxEliminatedStates || size() <= structure_.steadyStates)
                return Spectrum();
            DenseRows<double> rows(size(), Vector(size()));
            for (const MatrixEntry& entry : chain_.p.entries())
                rows[entry.row][entry.column] = entry.value;
            for (const int state : chain_.dangling)
                std::ranges::for_each(rows, [&](Vector& row) { row[state] = 1.0 / size(); });
            std::vector<Complex> values = allEigenvalues(rows);
            std::ranges::sort(values, {}, [](Complex value) { return std::abs(value - 1.0); });
            values.erase(values.begin(), values.begin() + std::min(structure_.steadyStates, sizeOf(values)));
            std::ranges::for_each(values, [&](Complex& value) { value *= chain_.damping; });
            return wholeSpectrum(std::move(values));
        });
    }

    Diagnosis diagnose(const Settings& settings, const Cancellation& cancellation) const override {
        Diagnosis diagnosis = Iteration::diagnose(settings, cancellation);
        diagnosis.verdict = structure_.steadyStates > 1 ? Verdict::Singular
                            : structure_.period > 1     ? Verdict::Diverges
                                                        : Verdict::Converges;
        diagnosis.kind = kind();
        diagnosis.outlook = ChainOutlook{structure_, chain_.damping};
        return diagnosis;
    }

    const Reference* reference(const Cancellation& cancellation) const override {
        return &reference_.get(cancellation, [&] {
            return size() > maxEliminatedStates ? sharesOfLargeChain(chain_, structure_, cancellation)
                                                : Reference{eliminatedShares<double>(chain_, start_),
                                                            8 * size() * unitRoundoff<double>};
        });
    }
    const WideReference* wideReference(const Cancellation& cancellation) const override {
        return &wide_.get(cancellation, [&] {
            return WideReference{eliminatedShares<Wide>(chain_, start_), unitRoundoff<double>};
        });
    }

    Accuracy check(const Answer& answer, const Cancellation& cancellation) const override {
        const Reference& shares = *reference(cancellation);
        Accuracy accuracy =
            shares.x.empty()
                ? Accuracy{.doubt = Doubt::Unconfirmed, .isHopeless = true}
                : compared(answer, shares, answer.wide.empty() ? nullptr : wideReference(cancellation), 1);
        accuracy.singular = structure_.steadyStates > 1;
        return accuracy;
    }

private:
    std::shared_ptr<const MarkovChain> table_;
    Transitions chain_;
    ChainStructure structure_;
    Vector start_;
    Lazy<Spectrum> spectrum_;
    Lazy<Reference> reference_;
    Lazy<WideReference> wide_;
};

} // namespace

Setup setUpChain(const Problem& problem, const Settings&, const Cancellation&) {
    Transitions chain(problem);
    const Start& start = problem.start;
    Vector shares = start.kind == StartKind::Constant || start.kind == StartKind::Automatic
                        ? Vector(chain.size(), 1)
                        : startVector(start, chain.size());
    if (start.kind == StartKind::Noise)
        std::ranges::transform(shares, shares.begin(), [](double value) { return std::abs(value); });
    const double sum = std::accumulate(shares.begin(), shares.end(), 0.0);
    if (!(sum > 0 && std::isfinite(sum)) || std::ranges::min(shares) < 0)
        throw InputError(
            Message::tr("A chain starts from shares, so none may be negative, and one must be above zero."));
    divide(shares, sum);
    return {std::make_shared<const ChainIteration>(problem.shared<MarkovChain>(), std::move(chain), shares),
            {.kind = StartKind::List, .values = shares},
            problem};
}

} // namespace aitken

#include "core/methods/terms.h"

#include "core/methods/method.h"

namespace aitken {
namespace {

template <class T>
class TermsMap final : public IterationMap<T> {
public:
    explicit TermsMap(const SequenceRule& rule) : rule_(rule), source_(rule) {
        std::ranges::generate(terms_, [&] { return source_.next(); });
    }
    std::unique_ptr<IterationMap<T>> clone() const override { return std::make_unique<TermsMap>(*this); }

    void step(const VectorOf<T>& /*from*/, VectorOf<T>& to) override {
        const auto lastStep = static_cast<double>(abs(terms_[1] - terms_[0]));
        ++count_;
        std::rotate(terms_.begin(), terms_.begin() + 1, terms_.end());
        terms_.back() = source_.next();
        to[0] = static_cast<T>(terms_[0]);
        if (lastStep < 1e-6 * comingChange())
            doubtfulUntil_ = count_ + sizeOf(terms_);
    }

    bool isDefinedAt(const VectorOf<T>& /*x*/) const override {
        return isfinite(terms_[1]) || !rule_.formula || rule_.overflowsAt(count_ + 1);
    }
    bool overflowsAt(const VectorOf<T>& x) const override {
        return !std::isfinite(static_cast<double>(x[0]));
    }

    double residualNorm(const VectorOf<T>& /*x*/) const override { return noValue; }
    StepNorms measure(const VectorOf<T>& x, const VectorOf<T>& previous) const override {
        const auto change = static_cast<double>(abs(x[0] - previous[0]));
        return {count_ < doubtfulUntil_ ? std::max(change, comingChange()) : change, change};
    }

private:
    double comingChange() const {
        double largest = 0;
        for (const Precise<T>& term : terms_)
            largest = std::fmax(largest, static_cast<double>(abs(term - terms_[0])));
        return largest;
    }

    const SequenceRule& rule_;
    TermSource<Precise<T>> source_;
    int count_ = 0;
    std::array<Precise<T>, 8> terms_{}; ///< the newest, and those that will follow it
    /// A sequence that only pauses, as a series does at a zero term, has not settled, nor has what is made of
    /// it.
    int doubtfulUntil_ = 0;
};

} // namespace

extern const MethodInfo termsInfo{
    .name = "terms", .label = Label::tr("Terms"), .requirement = Requirement::Sequence};

AnyIterationMap makeTermsMap(const SequenceRule& rule, Precision precision) {
    return makeInPrecision<TermsMap>(precision, rule);
}

} // namespace aitken

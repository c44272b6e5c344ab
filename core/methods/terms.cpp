#include "core/methods/terms.h"

#include "core/methods/method.h"

namespace aitken {
namespace {

template <class T>
class TermsMap final : public IterationMap<T> {
public:
    explicit TermsMap(const SequenceRule& rule) : rule_(rule) {
        for (int count = 0; count < sizeOf(terms_); ++count)
            terms_[count] = rule.term(count, count > 0 ? terms_[count - 1] : 0);
    }
    std::unique_ptr<IterationMap<T>> clone() const override { return std::make_unique<TermsMap>(*this); }

    void step(const VectorOf<T>& /*from*/, VectorOf<T>& to) override {
        const double lastStep = std::abs(terms_[1] - terms_[0]);
        const double further = rule_.term(++count_ + sizeOf(terms_) - 1, terms_.back());
        std::rotate(terms_.begin(), terms_.begin() + 1, terms_.end());
        terms_.back() = further;
        to[0] = static_cast<T>(terms_[0]);
        if (lastStep < 1e-6 * comingChange())
            doubtfulUntil_ = count_ + sizeOf(terms_);
    }

    bool isDefinedAt(const VectorOf<T>& /*x*/) const override {
        return std::isfinite(terms_[1]) || !rule_.formula || rule_.overflowsAt(count_ + 1);
    }
    bool overflowsAt(const VectorOf<T>& x) const override { return !isfinite(x[0]); }

    double residualNorm(const VectorOf<T>& /*x*/) const override { return noValue; }
    StepNorms measure(const VectorOf<T>& x, const VectorOf<T>& previous) const override {
        const auto change = static_cast<double>(abs(x[0] - previous[0]));
        return {count_ < doubtfulUntil_ ? std::max(change, comingChange()) : change, change};
    }

private:
    double comingChange() const {
        double largest = 0;
        for (const double term : terms_)
            largest = std::fmax(largest, std::abs(term - terms_[0]));
        return largest;
    }

    const SequenceRule& rule_;
    int count_ = 0;
    std::array<double, 8> terms_{}; ///< the newest, and those that will follow it
    /// A sequence that only pauses, as a series does at a zero term, has not settled, nor has what is made of
    /// it.
    int doubtfulUntil_ = 0;
};

} // namespace

extern const MethodInfo termsInfo{
    .name = "terms", .label = Label::tr("Terms"), .requirement = Requirement::Sequence};

AnyIterationMap makeTermsMap(const SequenceRule& rule, Precision precision) {
    if (precision == Precision::Single)
        return std::make_unique<TermsMap<float>>(rule);
    if (precision == Precision::HundredDigits)
        return std::make_unique<TermsMap<Wide>>(rule);
    return std::make_unique<TermsMap<double>>(rule);
}

} // namespace aitken

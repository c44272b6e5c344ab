#include "core/analysis/sequence_iteration.h"

#include "core/methods/terms.h"

#include <algorithm>

namespace aitken {
namespace {

constexpr int mostTermsJudged = 401;

Vector firstTermsOf(const SequenceRule& rule) {
    Vector terms;
    for (double term = rule.term(0, 0); std::isfinite(term) && sizeOf(terms) < mostTermsJudged;
         term = rule.term(sizeOf(terms), term))
        terms.push_back(term);
    return terms;
}

/// As far as they stand well clear of rounding.
Vector clearDifferences(const Vector& terms) {
    Vector differences;
    for (int k = 1; k < sizeOf(terms) && std::abs(terms[k] - terms[k - 1]) > 1e-12 * std::abs(terms[k]) &&
                    Interval{1e-280, 1e280}.contains(std::abs(terms[k] - terms[k - 1]));
         ++k)
        differences.push_back(terms[k] - terms[k - 1]);
    return differences;
}

/// Differences like 1/nᵖ keep their slope p on logarithmic axes as n doubles, and those like λⁿ double it.
SequenceOutlook outlookOf(const Vector& terms, int firstIndex) {
    using Kind = SequenceOutlook::Kind;
    const Vector d = clearDifferences(terms);
    const int last = sizeOf(d) - 1;
    SequenceOutlook outlook{.kind = sizeOf(terms) < 4 ? Kind::TooShort : Kind::Irregular,
                            .terms = sizeOf(d) + 1};
    if (last < 2)
        return outlook;
    const auto ratioAt = [&](int k) { return d[k] / d[k - 1]; };
    const auto powerBetween = [&](int from, int to) {
        const double offset = std::max(firstIndex, 0) + 0.75;
        return std::log(std::abs(d[from] / d[to])) / std::log((to + offset) / (from + offset));
    };
    const int middle = (last + 1) / 2;
    outlook.ratio = ratioAt(last);
    const double size = std::abs(outlook.ratio);
    if (size < 0.1 && size < 0.7 * std::abs(ratioAt(middle))) {
        outlook.kind = Kind::Superlinear;
        return outlook;
    }
    const bool isSteady = std::abs(outlook.ratio - ratioAt(last - 1)) < 0.02 * size;
    for (int k = middle; k < last; ++k)
        if (!(std::abs(ratioAt(k + 1) / ratioAt(k) - 1) < 0.25))
            return outlook;
    const double power = powerBetween(middle, last);
    if (last >= 6 && size < 1 && power < 1.4 * powerBetween(middle / 2, middle)) {
        outlook.kind = outlook.ratio < 0 ? Kind::Alternating : Kind::Logarithmic;
        outlook.power = power;
    } else if (isSteady) {
        outlook.kind = size < 1 - 1e-9 ? Kind::Linear : Kind::Unbounded;
    }
    // Over few terms, a ratio that is still creeping up may be either.
    if (outlook.kind == Kind::Linear && last < 6 &&
        std::abs(outlook.ratio - ratioAt(last - 1)) > 0.01 * (1 - size))
        outlook.kind = Kind::TooShort;
    if (outlook.kind == Kind::Irregular && last < 6 && sizeOf(terms) == outlook.terms)
        outlook.kind = Kind::TooShort;
    return outlook;
}

class SequenceIteration final : public Iteration {
public:
    explicit SequenceIteration(std::shared_ptr<const SequenceRule> rule)
        : owner_(std::move(rule)), rule_(*owner_), terms_(firstTermsOf(rule_)) {
        if (rule_.limit) {
            reference_ = {{*rule_.limit}, unitRoundoff<double>};
            wideLimit_ = {*rule_.limit};
        }
    }

    ProblemKind kind() const override { return ProblemKind::Sequence; }
    int size() const override { return 1; }
    std::string nameOf(int) const override { return "s"; }
    double sweepCost() const override { return 4 * (rule_.formula ? rule_.formula->cost() : 1); }
    int firstIndex() const override { return rule_.firstIndex; }
    std::optional<int> lastSweep() const override {
        return rule_.formula ? std::nullopt : std::optional(sizeOf(rule_.listed) - 1);
    }

    AnyIterationMap makeMap(const Settings& settings, const Cancellation&) const override {
        if (rule_.formula)
            checkPrecisionOfFormulas(settings);
        return makeTermsMap(rule_, settings.precision);
    }

    /// The size of the first terms, or of the later ones if those are smaller and not on their way to zero.
    double residualScale(const Vector&, VectorNorm) const override {
        double early = 0;
        for (int k = 0; k < std::min(sizeOf(terms_), 4); ++k)
            early = std::max(early, std::abs(terms_[k]));
        const double late = std::abs(rule_.limit.value_or(terms_.back()));
        return late > 1e-3 * early && late < early ? late : early > 0 ? early : 1;
    }
    double residualTerms(const Vector& x) const override { return 2 * std::abs(x[0]); }

    Diagnosis diagnose(const Settings&, const Cancellation&) const override {
        return {.verdict = Verdict::Unknown,
                .reason = Reason::NoLinearisation,
                .outlook = outlookOf(terms_, rule_.firstIndex)};
    }

    const Reference* reference(const Cancellation&) const override { return &reference_; }
    const VectorOf<Wide>* wideSolution(const Cancellation&) const override {
        return rule_.limit ? &wideLimit_ : nullptr;
    }

private:
    std::shared_ptr<const SequenceRule> owner_;
    const SequenceRule& rule_;
    Vector terms_; ///< the first few hundred
    Reference reference_;
    VectorOf<Wide> wideLimit_;
};

} // namespace

std::shared_ptr<const Iteration> makeSequenceIteration(std::shared_ptr<const SequenceRule> rule) {
    return std::make_shared<const SequenceIteration>(std::move(rule));
}

} // namespace aitken

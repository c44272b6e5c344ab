#include "core/kinds/sequence/sequence_iteration.h"

#include "core/base/lazy.h"
#include "core/kinds/sequence/sequence_limit.h"
#include "core/methods/terms.h"

#include <algorithm>
#include <bit>

namespace aitken {
namespace {

constexpr int mostTermsJudged = 401;

Vector firstTermsOf(const SequenceRule& rule) {
    Vector terms;
    TermSource<double> source(rule);
    for (double term = source.next(); std::isfinite(term) && sizeOf(terms) < mostTermsJudged;
         term = source.next())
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
    bool keepsFalling = size < 1;
    for (int k = middle; k < last; ++k)
        keepsFalling = keepsFalling && std::abs(ratioAt(k + 1)) < std::abs(ratioAt(k));
    if (keepsFalling && size < (size < 0.1 ? 0.7 : 0.6) * std::abs(ratioAt(middle))) {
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
        outlook.kind = size < 1 - 1e-9 ? Kind::Linear : Kind::Unsettled;
    }
    // Over few terms, a ratio that is still creeping up may be either.
    if (outlook.kind == Kind::Linear && last < 6 &&
        std::abs(outlook.ratio - ratioAt(last - 1)) > 0.01 * (1 - size))
        outlook.kind = Kind::TooShort;
    if (outlook.kind == Kind::Irregular && last < 6 && sizeOf(terms) == outlook.terms)
        outlook.kind = Kind::TooShort;
    return outlook;
}

/// The first terms' way of converging is told only where later ones bear out that there is a limit.
SequenceOutlook inViewOf(const Limit& limit, SequenceOutlook outlook) {
    using Kind = SequenceOutlook::Kind;
    if (limit.kind == Limit::Kind::Absent)
        return {Kind::Unsettled, limit.terms};
    if (limit.kind == Limit::Kind::Found ? outlook.kind == Kind::Unsettled : outlook.kind != Kind::TooShort)
        outlook.kind = outlook.kind == Kind::Logarithmic ? Kind::Doubtful : Kind::Irregular;
    return outlook;
}

class SequenceIteration final : public Iteration {
public:
    explicit SequenceIteration(std::shared_ptr<const SequenceRule> rule)
        : owner_(std::move(rule)), rule_(*owner_), terms_(firstTermsOf(rule_)) {
        if (rule_.limit) {
            reference_ = {{*rule_.limit}, unitRoundoff<double>};
            wideLimit_ = {{formula::widened(*rule_.limit)}, unitRoundoff<double>};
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

        return makeTermsMap(rule_, settings.precision);
    }

    /// The size of the first terms, or of the later ones if those are smaller and not on their way to zero.
    double residualScale(const Vector&, VectorNorm) const override {
        const double early = earlySize();
        const double late = std::abs(rule_.limit.value_or(terms_.back()));
        return late > 1e-3 * early && late < early ? late : early > 0 ? early : 1;
    }
    double residualTerms(const Vector& x) const override { return 2 * std::abs(x[0]); }

    Diagnosis diagnose(const Settings&, const Cancellation& cancellation) const override {
        SequenceOutlook outlook = outlookOf(terms_, rule_.firstIndex);
        if (rule_.formula)
            outlook = inViewOf(limitFor(Settings().tolerance, 0, cancellation), outlook);
        else if (outlook.kind == SequenceOutlook::Kind::Logarithmic &&
                 outlook.power < 1.45) // as 1/(n ln n) seems to
            outlook.kind = SequenceOutlook::Kind::Doubtful;
        return {.verdict = Verdict::Unknown,
                .reason = Reason::NoLinearisation,
                .kind = kind(),
                .outlook = outlook};
    }

    const Reference* reference(const Cancellation&) const override { return &reference_; }
    const WideReference* wideReference(const Cancellation&) const override { return &wideLimit_; }

    /// The terms decide. A limit that the user gives may be rounded or wrong, and serves where they cannot.
    Accuracy check(const Answer& answer, const Cancellation& cancellation) const override {
        const double sizeForZero = yardstickForZero(earlySize());
        const Limit none;
        const Limit& limit = rule_.formula ? limitFor(answer.tolerance(), answer.sweep, cancellation) : none;
        if (limit.kind == Limit::Kind::Absent)
            return {.doubt = Doubt::NoLimit, .isHopeless = true};
        const WideReference wide{{limit.value}, limit.doubt};
        const Reference found{converted<double>(wide.x), std::max(limit.doubt, unitRoundoff<double>)};
        Accuracy accuracy{.isHopeless = true};
        if (limit.kind == Limit::Kind::Found && std::isfinite(found.x[0]))
            accuracy = compared(answer, found, &wide, sizeForZero);
        if (accuracy.isHopeless && rule_.limit)
            accuracy = compared(answer, reference_, &wideLimit_, sizeForZero);
        if (accuracy.isHopeless)
            return {.doubt = Doubt::Unconfirmed, .isHopeless = true};
        if (accuracy.doubt == Doubt::Inaccurate && answer.wide.empty() && limit.kind == Limit::Kind::Found &&
            limit.roundingAfter(answer.sweep) >
                answer.allowedError() * accuracy.error / accuracy.relativeError)
            accuracy.doubt = Doubt::Rounding;
        return accuracy;
    }

private:
    double earlySize() const {
        double size = 0;
        for (int k = 0; k < std::min(sizeOf(terms_), 4); ++k)
            size = std::max(size, std::abs(terms_[k]));
        return size;
    }

    /// A hundred times as exactly as the answer must be, and from well beyond that sweep.
    const Limit& limitFor(double tolerance, int sweep, const Cancellation& cancellation) const {
        const LimitRequest usual;
        const LimitRequest request{std::clamp(std::sqrt(tolerance) / 100, 1e-50, usual.doubt),
                                   std::max(usual.mostTerms, static_cast<int>(std::bit_ceil(2U * sweep))),
                                   yardstickForZero(earlySize())};
        return limits_[{request.doubt, request.mostTerms}].get(
            cancellation, [&] { return findLimit(rule_, request, cancellation); });
    }

    std::shared_ptr<const SequenceRule> owner_;
    const SequenceRule& rule_;
    Vector terms_; ///< the first few hundred
    Reference reference_;
    WideReference wideLimit_;
    LazyMap<std::pair<double, int>, Limit> limits_;
};

} // namespace

std::shared_ptr<const Iteration> makeSequenceIteration(std::shared_ptr<const SequenceRule> rule) {
    return std::make_shared<const SequenceIteration>(std::move(rule));
}

} // namespace aitken

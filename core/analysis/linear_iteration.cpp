#include "core/analysis/linear_iteration.h"

#include "core/analysis/elimination/factorisation.h"
#include "core/analysis/plate_check.h"
#include "core/kernels/chosen_norm.h"
#include "core/methods/linear_map.h"
#include "core/methods/method.h"

namespace aitken {
namespace {

/// With every equation scaled alike, the residual may be so many times the tolerance.
constexpr double evenSlack = 10;

bool hasEvenRows(const SparseMatrix& a) {
    Interval sizes{HUGE_VAL, 0};
    for (int index = 0; index < a.stripeCount(); ++index) {
        const double size = std::abs(a.stripe(index).diagonal) + offDiagonalWeight(a.stripe(index));
        sizes = {std::min(sizes.lower, size), std::max(sizes.upper, size)};
    }
    return sizes.upper <= evenSlack * sizes.lower;
}

Accuracy checkEvenResidual(const LinearSystem& system, const Answer& answer) {
    // Even rows leave a run that has met its tolerance with nothing to add.
    if (answer.hasMetTolerance && hasEvenRows(system.a))
        return {};
    const double even = evenResidual(system, answer.x);
    return {.doubt = even <= evenSlack * answer.tolerance() ? Doubt::None : Doubt::BadlyScaled,
            .evenResidual = even};
}

/// Of a matrix that is exactly singular, any solution is right.
bool isNearASolution(const LinearSystem& system, const Answer& answer) {
    return system.size() <= maxDenseFactorSize &&
           evenResidual(system, answer.x) <= evenSlack * answer.tolerance() &&
           norm(anySolution(system.a, residual(system.a, answer.x, system.b))) <=
               answer.allowedError() *
                   std::max(norm(answer.x),
                            norm(system.b) > 0 ? 0 : norm(startVector(answer.start, system.size())));
}

Accuracy checkEquations(const Analysis& analysis, const Answer& answer, const Cancellation& cancellation) {
    const bool isAffordable = analysis.canAffordReference(cancellation);
    const Reference* reference =
        isAffordable || answer.isWorthAReference ? &analysis.reference(cancellation) : nullptr;
    if (!reference || (reference->x.empty() && !reference->singular && !isAffordable))
        return checkEvenResidual(analysis.system(), answer);
    if (reference->isExactlySingular)
        return {.doubt = isNearASolution(analysis.system(), answer) ? Doubt::None : Doubt::Singular,
                .singular = true};
    if (reference->x.empty())
        return {.doubt = reference->singular ? Doubt::Singular : Doubt::Rounding,
                .isHopeless = true,
                .singular = reference->singular};
    const bool isZero = std::ranges::all_of(reference->x, [](double value) { return value == 0; });
    Accuracy accuracy =
        compared(answer, *reference, answer.wide.empty() ? nullptr : &analysis.wideReference(cancellation),
                 isZero ? norm(startVector(answer.start, analysis.size()), VectorNorm::Max) : 0);
    accuracy.singular = reference->singular;
    if (accuracy.singular && accuracy.doubt == Doubt::Inaccurate)
        accuracy.doubt = Doubt::Singular;
    return accuracy;
}

class LinearIteration final : public Iteration {
public:
    explicit LinearIteration(Model model) : analysis_(std::move(model)) {}

    ProblemKind kind() const override {
        return analysis_.model().grid ? ProblemKind::Plate : ProblemKind::System;
    }
    int size() const override { return analysis_.size(); }
    std::string nameOf(int unknown) const override { return analysis_.model().nameOf(unknown); }
    double sweepCost() const override { return static_cast<double>(analysis_.system().a.entryCount()); }

    AnyIterationMap makeMap(const Settings& settings, const Cancellation& cancellation) const override {
        checkRequirements(analysis_, settings, cancellation);
        return makeLinearMap(analysis_.model(), settings);
    }

    /// ‖b‖, or if b = 0 the start's residual, so that the units of the equations never matter.
    double residualScale(const Vector& start, VectorNorm kind) const override {
        double size = norm(analysis_.system().b, kind);
        if (size == 0)
            size = residualNorm(analysis_.system(), start, kind);
        return size > 0 ? size : 1;
    }

    /// ‖ |A| |x| + |b| ‖.
    double residualTerms(const Vector& x) const override {
        const LinearSystem& system = analysis_.system();
        Vector sizes(x.size());
        system.a.forEachRow([&](int i, const Stripe& row) {
            sizes[i] = std::abs(system.b[i]) + std::abs(row.diagonal * x[i]);
            for (int k = 0; k < sizeOf(row.offsets); ++k)
                sizes[i] += std::abs(row.values[k] * x[i + row.offsets[k]]);
        });
        return norm(sizes);
    }

    Spectrum spectrum(const Settings& settings, const Cancellation& cancellation) const override {
        return findSpectrum(analysis_, settings, cancellation);
    }

    double roughRadius(const Settings& settings, const Cancellation& cancellation) const override {
        return findRadius(analysis_, settings, cancellation);
    }

    std::vector<WideComplex> eigenvalues(const Settings& settings,
                                         const Cancellation& cancellation) const override {
        return settings.precision == Precision::HundredDigits
                   ? findWideEigenvalues(analysis_.model(), settings)
                   : Iteration::eigenvalues(settings, cancellation);
    }

    Interval eigenvalueBounds(const Settings& settings, const Cancellation& cancellation) const override {
        const Spectrum found = spectrum(settings, cancellation);
        Interval bounds = realRangeOf(found);
        // On a symmetric matrix Jacobi's lowest is among those found, and all of SSOR's are positive.
        const Splitting splitting =
            analysis_.structure(cancellation).symmetric() ? splittingOf(settings) : Splitting::None;
        if (!found.complete && (splitting != Splitting::AllAtOnce || found.eigenvalues.empty()))
            bounds.lower = splitting == Splitting::Symmetric ? 0 : -found.radius;
        return bounds;
    }

    Diagnosis diagnose(const Settings& settings, const Cancellation& cancellation) const override {
        return aitken::diagnose(analysis_, settings, cancellation);
    }

    const Reference* reference(const Cancellation& cancellation) const override {
        return &analysis_.reference(cancellation);
    }
    bool canAffordReference(const Cancellation& cancellation) const override {
        return analysis_.canAffordReference(cancellation);
    }

    const WideReference* wideReference(const Cancellation& cancellation) const override {
        return &analysis_.wideReference(cancellation);
    }

    Accuracy check(const Answer& answer, const Cancellation& cancellation) const override {
        Accuracy accuracy = checkEquations(analysis_, answer, cancellation);
        if (!analysis_.model().grid)
            return accuracy;
        if (accuracy.doubt == Doubt::None && !std::isnan(accuracy.error) &&
            !hasRightFlows(analysis_, answer, cancellation))
            accuracy.doubt = Doubt::Inaccurate;
        if (answer.isOfTheDrawing)
            accuracy.resolvingGrid =
                resolvingGrid_.get(cancellation, [&] { return findResolvingGrid(analysis_, cancellation); });
        if (accuracy.doubt == Doubt::None && accuracy.resolvingGrid) {
            accuracy.doubt = Doubt::CoarseGrid;
            accuracy.isHopeless = true;
        }
        return accuracy;
    }

    const Analysis* linear() const override { return &analysis_; }

private:
    Analysis analysis_;
    Lazy<std::optional<UnresolvedShape>> resolvingGrid_;
};

} // namespace

std::shared_ptr<const Iteration> makeLinearIteration(Model model) {
    return std::make_shared<const LinearIteration>(std::move(model));
}

} // namespace aitken

#include "core/analysis/linear_iteration.h"

#include "core/kernels/chosen_norm.h"
#include "core/methods/linear_map.h"
#include "core/methods/method.h"

namespace aitken {
namespace {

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

    const VectorOf<Wide>* wideSolution(const Cancellation& cancellation) const override {
        const VectorOf<Wide>& x = analysis_.wideReference(cancellation);
        return x.empty() ? nullptr : &x;
    }

    const Analysis* linear() const override { return &analysis_; }

private:
    Analysis analysis_;
};

} // namespace

std::shared_ptr<const Iteration> makeLinearIteration(Model model) {
    return std::make_shared<const LinearIteration>(std::move(model));
}

} // namespace aitken

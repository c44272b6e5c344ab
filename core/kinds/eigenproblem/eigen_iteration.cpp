#include "core/kinds/eigenproblem/eigen_iteration.h"

#include "core/base/input_error.h"
#include "core/base/lazy.h"
#include "core/kernels/chosen_norm.h"
#include "core/kinds/eigenproblem/power_step.h"
#include "core/scene/computation.h"

namespace aitken {
namespace {

/// Inverse iteration, shifted to the newest estimate. The entry that is 1 in x stays 1.
template <class T>
VectorOf<T> polishedEigenvector(const SparseMatrix& a, VectorOf<T> x, int steps,
                                const Cancellation& cancellation) {
    const auto pivot = std::max_element(x.begin(), x.end()) - x.begin();
    for (int step = 0; step < steps; ++step) {
        cancellation.check();
        x = ShiftedMatrix(a).inverse(eigenvalueAt(a, x)).solve(x);
        divide(x, T(x[pivot]));
    }
    return x;
}

/// Any multiple of an eigenvector is one.
Accuracy comparedUpToScale(const Answer& answer, Reference reference, WideReference wide) {
    const int place = placeOfLargest(reference.x);
    if (answer.x[place] != 0) {
        divide(reference.x, reference.x[place] / answer.x[place]);
        if (!wide.x.empty())
            divide(wide.x, wide.x[place] / answer.wide[place]);
    }
    return compared(answer, reference, &wide, 1);
}

class EigenIteration final : public Iteration {
public:
    EigenIteration(std::shared_ptr<const Eigenproblem> problem, Vector near)
        : problem_(std::move(problem)), a_(problem_->sheet.a), near_(std::move(near)), shifted_(a_),
          eigenvalues_(shifted_) {}

    const ShiftedMatrix& shifted() const { return shifted_; }

    ProblemKind kind() const override { return ProblemKind::Eigenproblem; }
    int size() const override { return a_.size(); }
    std::string nameOf(int unknown) const override { return problem_->sheet.nameOf(unknown); }
    double sweepCost() const override { return static_cast<double>(a_.entryCount()); }

    /// An eigenvector's largest entry is always 1, and has nothing to show.
    int leadingUnknown() const override {
        const Reference* vector = size() <= maxFullyTabled ? reference({}) : nullptr;
        return vector && !vector->x.empty() && vector->x[0] == 1 ? 1 : 0;
    }

    AnyIterationMap makeMap(const Settings& settings, const Cancellation&) const override {
        const Interval range = rangeOf(settings.precision);
        if (const double reach = largestRowSum(a_) + std::abs(settings.shift);
            reach != 0 && !Interval{1e20 * range.lower, 1e-2 * range.upper}.contains(reach))
            throw InputError(Message::tr(
                "The entries or the shift are too large or too small for this precision. Scale the matrix."));
        return makePowerMap(shifted_, settings);
    }

    double residualScale(const Vector& start, VectorNorm) const override {
        if (norm(start) == 0)
            throw InputError(Message::tr(
                "The start is zero, and so is every multiple of it. Start from other values, such as ones."));
        return 1;
    }
    double residualTerms(const Vector& x) const override {
        return largestRowSum(a_) / std::max(std::abs(eigenvalueAt(a_, x)), 1e-4 * largestRowSum(a_));
    }

    Spectrum spectrum(const Settings& settings, const Cancellation& cancellation) const override {
        return diagnose(settings, cancellation).spectrum;
    }

    /// A step multiplies each eigenvector's part by the factor of its eigenvalue, and scales by the largest.
    Diagnosis diagnose(const Settings& settings, const Cancellation& cancellation) const override {
        const std::vector<Complex> values = canAffordReference(cancellation)
                                                ? eigenvalues_.under(settings, cancellation).values
                                                : std::vector<Complex>();
        if (values.empty())
            return {.verdict = Verdict::Unknown,
                    .reason = Reason::NoLinearisation,
                    .kind = kind(),
                    .outlook = EigenOutlook()};
        const bool isInverse = settings.method == MethodKind::InversePower;
        EigenOutlook outlook{EigenOutlook::Kind::Dominant, values[0], values[0]};
        std::vector<Complex> ratios;
        for (int k = sizeOf(values) - 1; k > 0; --k) {
            if (values[k] == values[0]) {
                outlook.kind = EigenOutlook::Kind::Repeated;
                continue;
            }
            outlook.second = values[k];
            const Complex own = values[k] - settings.shift;
            const Complex first = values[0] - settings.shift;
            ratios.push_back(isInverse ? first / own : own / first);
        }
        Diagnosis diagnosis =
            diagnosisFrom(wholeSpectrum(ratios.empty() ? std::vector<Complex>(1) : ratios), settings);
        if (diagnosis.spectrum.radius > 1 - 1e-12) {
            outlook.kind = EigenOutlook::Kind::Tied;
            diagnosis = {
                .verdict = Verdict::Diverges, .reason = Reason::UnitRadius, .spectrum = diagnosis.spectrum};
        } else if (outlook.kind ==
                   EigenOutlook::Kind::Repeated) { // without an eigenvector for each copy, it creeps
            diagnosis.expectedSweeps = noValue;
        }
        diagnosis.kind = kind();
        diagnosis.outlook = outlook;
        return diagnosis;
    }

    bool canAffordReference(const Cancellation&) const override { return size() <= maxDiagnosedEigenproblem; }

    const Reference* reference(const Cancellation& cancellation) const override {
        return &reference_.get(cancellation, [&] {
            Reference found = near_.empty() ? Reference() : eigenvectorNear(near_, cancellation);
            return found.doubt < 1e-10 ? found : Reference();
        });
    }

    const WideReference* wideReference(const Cancellation& cancellation) const override {
        return &wide_.get(cancellation, [&] { return widened(*reference(cancellation), cancellation); });
    }

    /// The eigenvalue must be the one that the method favours, and the vector near an eigenvector.
    Accuracy check(const Answer& answer, const Cancellation& cancellation) const override {
        const bool isSmall = canAffordReference(cancellation);
        if (!isSmall && !answer.hasMetTolerance)
            return {.doubt = Doubt::Inaccurate};
        const double found = eigenvalueAt(a_, answer.x);
        if (const double bound = isSmall ? HUGE_VAL : perronBound(answer, found);
            bound <= answer.allowedError())
            return {.eigenvalueError = bound};
        const auto& [values, doubt] = eigenvalues_.under(answer.settings, cancellation);
        if (values.empty())
            return {.doubt = Doubt::Unconfirmed, .isHopeless = true};
        const Complex nearest =
            std::ranges::min(values, {}, [&](Complex value) { return std::abs(value - found); });
        const double shift = answer.settings.shift;
        const bool isFavoured = std::abs(std::abs(nearest - shift) - std::abs(values[0] - shift)) <=
                                doubt + 1e-12 * std::abs(nearest - shift);
        // An eigenvalue of zero has no digits of its own, and is measured as its residual is.
        const double size = std::abs(nearest) > 100 * doubt ? std::abs(nearest) : 1e-4 * largestRowSum(a_);
        const double error = found == nearest && doubt == 0 ? 0 : (std::abs(found - nearest) + doubt) / size;

        Accuracy accuracy;
        const double allowed = std::max(answer.allowedError(), 1e-13);
        // The eigenvector of a repeated eigenvalue is not one, and the residual vouches for it.
        if (isSmall && std::ranges::count(values, nearest) == 1) {
            if (const Reference& known = *reference(cancellation); !known.x.empty())
                accuracy = comparedUpToScale(answer, known, *wideIfWanted(answer, cancellation));
            if (!(accuracy.relativeError < 1e-3) && isFavoured && error <= allowed) {
                const Reference own = eigenvectorNear(answer.x, cancellation);
                accuracy = comparedUpToScale(
                    answer, own, answer.wide.empty() ? WideReference() : widened(own, cancellation));
            }
        }
        accuracy.eigenvalueError = error;
        if (!isFavoured || !(error <= allowed))
            accuracy.doubt = !isFavoured && (error < 1e-3 || !isSmall) ? Doubt::NotDominant
                             : isFavoured && doubt > allowed * size    ? Doubt::Rounding
                                                                       : Doubt::Inaccurate;
        accuracy.isHopeless = accuracy.doubt == Doubt::Rounding;
        return accuracy;
    }

private:
    /// An eigenvector is as uncertain as its eigenvalue is near another.
    Reference eigenvectorNear(const Vector& near, const Cancellation& cancellation) const {
        Vector x = polishedEigenvector(a_, near, 2, cancellation);
        const double value = eigenvalueAt(a_, x);
        Vector gaps{HUGE_VAL, HUGE_VAL};
        for (const Complex other : eigenvalues_.under({.method = MethodKind::Power}, cancellation).values)
            gaps.push_back(std::abs(other - value));
        std::ranges::sort(gaps);
        const double doubt = 4 * unitRoundoff<double> * (1 + std::abs(value) / gaps[1]) +
                             distance(x, polishedEigenvector(a_, x, 1, cancellation));
        return {std::move(x), std::isnan(doubt) ? HUGE_VAL : doubt};
    }

    WideReference widened(const Reference& rough, const Cancellation& cancellation) const {
        return {rough.x.empty() ? VectorOf<Wide>()
                                : polishedEigenvector(a_, converted<Wide>(rough.x), 4, cancellation),
                1e-70};
    }

    const WideReference* wideIfWanted(const Answer& answer, const Cancellation& cancellation) const {
        static const WideReference none;
        return answer.wide.empty() ? &none : wideReference(cancellation);
    }

    /// Collatz and Wielandt: where ones are favoured and x > 0, that eigenvalue lies among the (A x)ᵢ / xᵢ.
    double perronBound(const Answer& answer, double found) const {
        if (!favoursOnes(a_, answer.settings) || !(std::ranges::min(answer.x) > 0))
            return HUGE_VAL;
        const Vector y = multiply(a_, answer.x);
        double bound = 0;
        for (int i = 0; i < size(); ++i)
            bound = std::max(bound, std::abs(y[i] / answer.x[i] / found - 1));
        return bound;
    }

    std::shared_ptr<const Eigenproblem> problem_;
    const SparseMatrix& a_;
    Vector near_;
    ShiftedMatrix shifted_;
    FavouredEigenvalues eigenvalues_;
    Lazy<Reference> reference_;
    Lazy<WideReference> wide_;
};

} // namespace

bool favoursOnes(const SparseMatrix& a, const Settings& settings) {
    const double sign = settings.method == MethodKind::InversePower ? -1 : 1;
    for (int index = 0; index < a.stripeCount(); ++index) {
        const Stripe& row = a.stripe(index);
        const double least = sign > 0 ? 0 : (1 - 8 * unitRoundoff<double>)*offDiagonalWeight(row);
        if (!(row.diagonal - settings.shift >= least) ||
            std::ranges::any_of(row.values, [&](double value) { return sign * value < 0; }))
            return false;
    }
    return true;
}

std::shared_ptr<const Iteration> makeEigenIteration(std::shared_ptr<const Eigenproblem> problem,
                                                    Vector near) {
    return std::make_shared<const EigenIteration>(std::move(problem), std::move(near));
}

PowerStep<double> powerStepOf(const Iteration& iteration, const Settings& settings) {
    return {dynamic_cast<const EigenIteration&>(iteration).shifted(), settings};
}

} // namespace aitken

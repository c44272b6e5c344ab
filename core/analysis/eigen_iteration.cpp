#include "core/analysis/eigen_iteration.h"

#include "core/base/input_error.h"
#include "core/base/lazy.h"
#include "core/kernels/chosen_norm.h"
#include "core/methods/power_method.h"

namespace aitken {
namespace {

/// Inverse iteration, shifted to the newest estimate. The entry that is 1 in x stays 1.
template <class T>
VectorOf<T> polishedEigenvector(const SparseMatrix& a, VectorOf<T> x, int steps,
                                const Cancellation& cancellation) {
    const auto pivot = std::max_element(x.begin(), x.end()) - x.begin();
    for (int step = 0; step < steps; ++step) {
        cancellation.check();
        x = shiftedElimination(a, eigenvalueAt(a, x)).solve(x);
        divide(x, T(x[pivot]));
    }
    return x;
}

class EigenIteration final : public Iteration {
public:
    EigenIteration(std::shared_ptr<const Eigenproblem> problem, Vector near)
        : problem_(std::move(problem)), a_(problem_->sheet.a), near_(std::move(near)) {}

    ProblemKind kind() const override { return ProblemKind::Eigenproblem; }
    int size() const override { return a_.size(); }
    std::string nameOf(int unknown) const override { return problem_->sheet.nameOf(unknown); }
    double sweepCost() const override { return static_cast<double>(a_.entryCount()); }

    AnyIterationMap makeMap(const Settings& settings, const Cancellation&) const override {
        if (settings.method == MethodKind::InversePower && size() > maxInverseIterationSize)
            throw InputError(
                Message::tr("Inverse iteration is for up to %1 unknowns, and this matrix has %2.")
                    .arg(maxInverseIterationSize, size()));
        const Interval range = rangeOf(settings.precision);
        if (const double reach = largestRowSum(a_) + std::abs(settings.shift);
            reach != 0 && !Interval{1e20 * range.lower, 1e-2 * range.upper}.contains(reach))
            throw InputError(Message::tr(
                "The entries or the shift are too large or too small for this precision. Scale the matrix."));
        return makePowerMap(a_, settings);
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
        std::vector<Complex> values = eigenvaluesOfA(cancellation);
        if (values.empty())
            return {
                .verdict = Verdict::Unknown, .reason = Reason::NoLinearisation, .outlook = EigenOutlook()};
        const bool isInverse = settings.method == MethodKind::InversePower;
        std::ranges::sort(values, {}, [&](Complex value) {
            return std::tuple((isInverse ? 1 : -1) * std::abs(value - settings.shift), -value.real(),
                              -value.imag());
        });
        EigenOutlook outlook{EigenOutlook::Kind::Dominant, values[0], values[0]};
        std::vector<Complex> ratios;
        for (int k = sizeOf(values) - 1; k > 0; --k) {
            if (areOneEigenvalue(values[k], values[0])) {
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
        diagnosis.outlook = outlook;
        return diagnosis;
    }

    bool canAffordReference(const Cancellation&) const override { return size() <= maxDiagnosedEigenproblem; }

    const Reference* reference(const Cancellation& cancellation) const override {
        return &reference_.get(cancellation, [&]() -> Reference {
            if (near_.empty() || eigenvaluesOfA(cancellation).empty())
                return {};
            Vector x = polishedEigenvector(a_, near_, 2, cancellation);
            // An eigenvector is as uncertain as its eigenvalue is near another.
            Vector gaps{HUGE_VAL};
            for (const Complex value : eigenvaluesOfA(cancellation))
                gaps.push_back(std::abs(value - eigenvalueAt(a_, x)));
            std::ranges::sort(gaps);
            const double doubt = std::max(4 * unitRoundoff<double> * (1 + largestRowSum(a_) / gaps[1]),
                                          distance(x, polishedEigenvector(a_, x, 1, cancellation)));
            return doubt < 1e-10 ? Reference{std::move(x), doubt} : Reference();
        });
    }

    const VectorOf<Wide>* wideSolution(const Cancellation& cancellation) const override {
        const Vector& x = reference(cancellation)->x;
        return x.empty() ? nullptr : &wide_.get(cancellation, [&] {
            return polishedEigenvector(a_, converted<Wide>(x), 4, cancellation);
        });
    }

private:
    /// Rounding splits a repeated eigenvalue by a root of itself.
    bool areOneEigenvalue(Complex a, Complex b) const {
        return std::abs(a - b) <= 1e-7 * std::max(std::abs(a), 1e-6 * largestRowSum(a_));
    }

    /// Empty for a large matrix.
    const std::vector<Complex>& eigenvaluesOfA(const Cancellation& cancellation) const {
        return eigenvalues_.get(cancellation, [&] {
            if (size() > maxDiagnosedEigenproblem)
                return std::vector<Complex>();
            DenseRows<double> rows(size(), Vector(size()));
            for (const MatrixEntry& entry : a_.entries())
                rows[entry.row][entry.column] = entry.value;
            return allEigenvalues(rows);
        });
    }

    std::shared_ptr<const Eigenproblem> problem_;
    const SparseMatrix& a_;
    Vector near_;
    Lazy<std::vector<Complex>> eigenvalues_;
    Lazy<Reference> reference_;
    Lazy<VectorOf<Wide>> wide_;
};

} // namespace

std::shared_ptr<const Iteration> makeEigenIteration(std::shared_ptr<const Eigenproblem> problem,
                                                    Vector near) {
    return std::make_shared<const EigenIteration>(std::move(problem), std::move(near));
}

} // namespace aitken

#include "core/analysis/spectrum.h"

#include "core/base/invariant.h"
#include "core/base/side_by_side.h"
#include "core/kernels/vector_algebra.h"
#include "core/methods/method.h"

namespace aitken {
namespace {

constexpr int maxDenseSize = 260;
constexpr int maxQuickDenseSize = 120; ///< where a radius is wanted many times over
constexpr int maxListed = 600;         ///< eigenvalues of a reducible matrix
constexpr int maxArnoldiSize = 20'000;
constexpr int quickSweeps = 160; ///< which tell a ρ that is far below 1 to about a hundredth

/// Largest modulus first. Moduli that differ only by rounding go by real part, which keeps conjugates
/// together and puts +λ before −λ.
template <class Item, class ValueOf>
void sortByModulus(std::vector<Item>& items, ValueOf valueOf) {
    const auto modulus = [&](const Item& item) { return std::abs(valueOf(item)); };
    std::ranges::stable_sort(items, std::greater(), modulus);
    for (auto first = items.begin(); first != items.end();) {
        const double least = modulus(*first) * (1 - 1e-11);
        const auto last =
            std::find_if(first + 1, items.end(), [&](const Item& item) { return modulus(item) < least; });
        std::ranges::stable_sort(first, last, std::greater(),
                                 [&](const Item& item) { return valueOf(item).real(); });
        first = last;
    }
}

Complex narrowed(const WideComplex& value) {
    return {static_cast<double>(value.real), static_cast<double>(value.imaginary)};
}

double largestModulus(const std::vector<Complex>& values) {
    double largest = 0;
    for (const Complex& value : values)
        largest = std::max(largest, std::abs(value));
    return largest;
}

Spectrum sorted(std::vector<Eigenvalue> eigenvalues, bool complete) {
    if (eigenvalues.empty())
        return {};
    sortByModulus(eigenvalues, [](const Eigenvalue& eigenvalue) { return eigenvalue.value; });
    const Eigenvalue dominant = eigenvalues.front();
    return {std::move(eigenvalues), complete, std::abs(dominant.value), dominant.isEstimate};
}

bool isForward(const Settings& settings) {
    return splittingOf(settings) == Splitting::Forward;
}

double eigenvalueOfOneUnknown(const Settings& settings) {
    return std::pow(1 - effectiveOmega(settings), splittingOf(settings) == Splitting::Symmetric ? 2 : 1);
}

/// Only a pointwise sweep keeps its eigenvalues when the matrix is taken apart, or its unknowns are scaled.
const Decomposition* partsOf(const Analysis& given, const Settings& settings,
                             const Cancellation& cancellation) {
    return isPointwise(settings) ? given.decomposition(settings.ordering, cancellation) : nullptr;
}
const Analysis& balancedFor(const Analysis* given, const Settings& settings,
                            const Cancellation& cancellation) {
    return isPointwise(settings) ? given->forEigenvalues(cancellation) : *given;
}

/// The blocks of a decomposition are in the order of the sweep already.
Settings inNaturalOrder(Settings settings) {
    settings.ordering = Ordering::Natural;
    return settings;
}

/// Whether the spectrum follows exactly from Jacobi's.
bool followsFromJacobi(const Analysis& analysis, const Settings& settings, const Cancellation& cancellation) {
    const bool applies = splittingOf(settings) == Splitting::AllAtOnce ||
                         (isForward(settings) && analysis.obeysYoung(settings.ordering, cancellation));
    return applies && !analysis.jacobiModes(cancellation).values.empty();
}

Spectrum weightedJacobi(const JacobiModes& modes, double omega, bool paired) {
    std::vector<Eigenvalue> eigenvalues;
    for (const double mu : modes.values) {
        eigenvalues.push_back({1 - omega + omega * mu});
        if (!modes.complete && paired)
            eigenvalues.push_back({1 - omega - omega * mu});
    }
    if (!modes.complete && !paired)
        eigenvalues.push_back({1 - omega + omega * modes.lowest, true});
    return sorted(std::move(eigenvalues), modes.complete);
}

/// Young: each pair ±μ gives the two roots λ of (λ + ω − 1)² = λ ω² μ², and each μ = 0 gives 1 − ω.
Spectrum young(const JacobiModes& modes, double omega, bool isEstimate) {
    std::vector<Eigenvalue> eigenvalues;
    const int pairs = sizeOf(modes.values) / (modes.complete ? 2 : 1);
    for (int k = 0; k < pairs; ++k) {
        const double half = omega * std::abs(modes.values[k]) / 2;
        const Complex root = half + std::sqrt(Complex(half * half + 1 - omega));
        const Complex larger = half == 0 ? 1 - omega : root * root;
        eigenvalues.push_back({larger, isEstimate});
        if (larger.imag() != 0)
            eigenvalues.push_back({std::conj(larger), isEstimate});
        else if (modes.complete)
            eigenvalues.push_back({omega == 1 ? 0 : (omega - 1) * (omega - 1) / larger.real()});
    }
    if (modes.complete && modes.values.size() % 2 == 1)
        eigenvalues.push_back({1 - omega});
    return sorted(std::move(eigenvalues), modes.complete);
}

Spectrum fromJacobi(const Analysis& analysis, const Settings& settings, const Cancellation& cancellation) {
    const JacobiModes& modes = analysis.jacobiModes(cancellation);
    const bool exact =
        analysis.obeysYoung(isForward(settings) ? settings.ordering : Ordering::Natural, cancellation);
    return isForward(settings) ? young(modes, effectiveOmega(settings), !exact)
                               : weightedJacobi(modes, effectiveOmega(settings), exact);
}

/// The twin whose Jacobi eigenvalues give the spectrum, if there is one.
const Analysis* usableTwin(const Analysis& analysis, const Settings& settings,
                           const Cancellation& cancellation) {
    const Analysis* twin = analysis.symmetricTwin(cancellation);
    return twin && followsFromJacobi(*twin, settings, cancellation) ? twin : nullptr;
}

/// Young's equation holds for the imaginary eigenvalues ±iμ too.
Spectrum fromImaginaryJacobi(const JacobiModes& modes, const Settings& settings) {
    const double omega = effectiveOmega(settings);
    std::vector<Eigenvalue> eigenvalues;
    for (int k = 0; k < sizeOf(modes.values) / (modes.complete ? 2 : 1); ++k) {
        const Complex half(0, omega * modes.values[k] / 2);
        for (const double sign : {1, -1}) {
            const Complex root = half + sign * std::sqrt(Complex(1 - omega - std::norm(half)));
            const Complex value = isForward(settings) ? root * root : 1 - omega + 2 * sign * half;
            if (modes.complete || sign > 0 || value.imag() != 0)
                eigenvalues.push_back({value});
        }
    }
    if (modes.complete && modes.values.size() % 2 == 1)
        eigenvalues.push_back({1 - omega});
    return sorted(std::move(eigenvalues), modes.complete);
}

/// A defective eigenvalue moves by a root of the rounding error, and the QR iteration gives no sign of it.
/// So the transpose is solved too, and a value on which the two disagree is only an estimate.
Spectrum dense(const Model& model, const Settings& settings) {
    const DenseRows<double> m = iterationMatrix<double>(model, settings);
    DenseRows<double> transpose = m;
    for (int i = 0; i < model.size(); ++i)
        for (int j = 0; j < i; ++j)
            std::swap(transpose[i][j], transpose[j][i]);
    std::vector<Complex> values;
    const std::vector<Complex> checks = sideBySide(
        model.size() > 50, [&] { values = allEigenvalues(m); }, [&] { return allEigenvalues(transpose); });

    const double radius = largestModulus(values);
    std::vector<Eigenvalue> eigenvalues;
    for (const Complex& value : values) {
        const auto agrees = [&](const Complex& check) {
            return std::abs(check - value) <= 1e-9 * std::abs(value);
        };
        const bool isZero = std::abs(value) <= 1e-14 * std::min(radius, 1.0);
        eigenvalues.push_back({isZero ? 0 : value, !isZero && std::ranges::none_of(checks, agrees)});
    }
    const bool isDoubtful = radius < 1e-2 || std::ranges::any_of(eigenvalues, &Eigenvalue::isEstimate);
    if (isDoubtful && model.size() <= maxWideSize && !values.empty()) {
        if (const auto wide = findWideEigenvalues(model, settings); !wide.empty()) {
            eigenvalues.clear();
            for (const WideComplex& value : wide)
                eigenvalues.push_back({narrowed(value)});
        }
    }
    Spectrum spectrum = sorted(std::move(eigenvalues), true);
    if (spectrum.radiusIsEstimate)
        spectrum.doubt = 10 * std::abs(largestModulus(checks) - radius) + 1e-9;
    return spectrum;
}

Operator sweepOperator(const Model& model, const Settings& settings, const Cancellation& cancellation) {
    const std::shared_ptr<Method<double>> method = makeMethod<double>(model, settings);
    return {model.size(), [method, cancellation, zero = Vector(model.size())](const Vector& x) {
                cancellation.check();
                Vector next(x.size());
                method->sweep(x, next, zero);
                return next;
            }};
}

Spectrum arnoldi(const Model& model, const Settings& settings, const Cancellation& cancellation) {
    const int restarts = std::clamp(150'000 / model.size(), 10, 60);
    const std::vector<Complex> values =
        leadingEigenvalues(sweepOperator(model, settings, cancellation), {6, 36, restarts, 1e-8});
    std::vector<Eigenvalue> eigenvalues;
    for (const Complex& value : values) {
        // The last of them may lack its conjugate.
        if (value.imag() == 0 || std::ranges::count(values, std::conj(value)) > 0)
            eigenvalues.push_back({value, true});
    }
    Spectrum spectrum = sorted(std::move(eigenvalues), false);
    spectrum.doubt = 1e-7;
    return spectrum;
}

/// The mean factor by which the later of many sweeps shrink an error. Fewer will do for one below
/// `quickBelow`.
Spectrum measured(const Analysis& analysis, const Settings& settings, const Cancellation& cancellation,
                  int patience = 1, double quickBelow = 0) {
    const Operator sweep = sweepOperator(analysis.model(), settings, cancellation);
    const Vector smoothest = isPointwise(settings) ? analysis.jacobiModes(cancellation).smoothest : Vector();
    Vector x =
        smoothest.empty() ? startVector({.kind = StartKind::Noise, .value = 1}, sweep.size) : smoothest;
    const int half =
        patience * static_cast<int>(std::clamp(10'000'000 / analysis.system().a.entryCount(), 10LL, 300LL));
    Vector logSizes{0};
    const auto meanFactor = [&] {
        const int later = sizeOf(logSizes) / 2;
        return std::exp((logSizes.back() - logSizes[logSizes.size() - 1 - later]) / later);
    };
    for (int k = 0; k < 2 * half && !(k == quickSweeps && meanFactor() < quickBelow); ++k) {
        x = sweep.apply(x);
        const double growth = norm(x);
        if (growth == 0 || !std::isfinite(growth))
            return {.radius = growth == 0 ? 0 : HUGE_VAL, .radiusIsEstimate = true};
        divide(x, growth);
        logSizes.push_back(logSizes.back() + std::log(growth));
    }
    // Kahan: the eigenvalues of an SOR pass have the product (1 − ω)ⁿ, and Jacobi's have the mean 1 − ω.
    const double least = isPointwise(settings) ? std::abs(eigenvalueOfOneUnknown(settings)) : 0;
    // A mode that grows by less than this a sweep can stay hidden for so many.
    return {.radius = std::max(meanFactor(), least), .radiusIsEstimate = true, .doubt = 1.0 / half};
}

/// Young's formula is close for a nine-point plate too, below the best ω.
bool isNearlyYoung(const Analysis& analysis, const Settings& settings, const Cancellation& cancellation) {
    if (!analysis.model().grid || !isForward(settings) || analysis.jacobiModes(cancellation).values.empty())
        return false;
    return fromJacobi(analysis, settings, cancellation).eigenvalues.front().value.imag() == 0;
}

Spectrum ofIrreducible(const Analysis& given, const Settings& settings, const Cancellation& cancellation) {
    const Analysis& analysis = balancedFor(&given, settings, cancellation);
    if (followsFromJacobi(analysis, settings, cancellation))
        return fromJacobi(analysis, settings, cancellation);
    if (const Analysis* twin = usableTwin(analysis, settings, cancellation))
        return fromImaginaryJacobi(twin->jacobiModes(cancellation), settings);
    Spectrum spectrum;
    if (analysis.size() <= maxDenseSize)
        spectrum = dense(analysis.model(), settings);
    else if (analysis.size() <= maxArnoldiSize)
        spectrum = arnoldi(analysis.model(), settings, cancellation);
    if (!spectrum.eigenvalues.empty())
        return spectrum;
    if (isNearlyYoung(analysis, settings, cancellation))
        return fromJacobi(analysis, settings, cancellation);
    const Spectrum rough = measured(analysis, settings, cancellation);
    const bool isInDoubt = !analysis.model().grid && std::abs(rough.radius - 1) <= rough.doubt;
    return isInDoubt ? measured(analysis, settings, cancellation, 10) : rough;
}

/// L, D and U are block triangular together with A, and so is M.
Spectrum ofBlocks(const Decomposition& parts, const Settings& settings, const Cancellation& cancellation) {
    std::vector<Eigenvalue> eigenvalues(std::min(parts.singles, maxListed + 1),
                                        {eigenvalueOfOneUnknown(settings)});
    Spectrum whole{.complete = true,
                   .radius = parts.singles > 0 ? std::abs(eigenvalueOfOneUnknown(settings)) : 0};
    double unseen = 0; // no eigenvalue that is missing has a larger modulus
    for (const auto& block : parts.blocks) {
        const Spectrum part = ofIrreducible(*block, inNaturalOrder(settings), cancellation);
        eigenvalues.insert(eigenvalues.end(), part.eigenvalues.begin(), part.eigenvalues.end());
        whole.complete = whole.complete && part.complete;
        whole.radius = std::max(whole.radius, part.radius);
        whole.radiusIsEstimate = whole.radiusIsEstimate || part.radiusIsEstimate;
        whole.doubt = std::max(whole.doubt, part.doubt);
        if (!part.complete)
            unseen = std::max(unseen, part.eigenvalues.empty() ? part.radius
                                                               : std::abs(part.eigenvalues.back().value));
    }
    std::erase_if(eigenvalues,
                  [&](const Eigenvalue& eigenvalue) { return std::abs(eigenvalue.value) < unseen; });
    whole.eigenvalues = sorted(std::move(eigenvalues), false).eigenvalues;
    if (sizeOf(whole.eigenvalues) > maxListed) {
        whole.complete = false;
        whole.eigenvalues.resize(maxListed);
    }
    return whole;
}

} // namespace

template <class T>
DenseRows<T> iterationMatrix(const Model& model, const Settings& settings) {
    AITKEN_INVARIANT(infoOf(settings.method).isStationary());
    // Column j is one sweep from the j-th unit vector, with b = 0.
    const auto method = makeMethod<T>(model, settings);
    const VectorOf<T> zero(model.size(), T(0));
    DenseRows<T> rows(model.size(), zero);
    VectorOf<T> column = zero;
    for (int j = 0; j < model.size(); ++j) {
        VectorOf<T> unit = zero;
        unit[j] = 1;
        method->sweep(unit, column, zero);
        for (int i = 0; i < model.size(); ++i)
            rows[i][j] = column[i];
    }
    return rows;
}
template DenseRows<double> iterationMatrix(const Model&, const Settings&);

std::vector<WideComplex> findWideEigenvalues(const Model& model, const Settings& settings) {
    std::vector<WideComplex> values = allEigenvalues(iterationMatrix<Wide>(model, settings));
    // Rounding splits an eigenvalue of multiplicity k by about 1e-100^(1/k).
    const double split = std::min(1e-9, std::pow(1e-95, 1.0 / model.size()));
    for (WideComplex& value : values) {
        if (std::abs(narrowed(value)) < split)
            value = {};
        else if (abs(value.imaginary) < split)
            value.imaginary = 0;
    }
    sortByModulus(values, narrowed);
    return values;
}

Spectrum findSpectrum(const Analysis& given, const Settings& settings, const Cancellation& cancellation) {
    const Decomposition* parts = partsOf(given, settings, cancellation);
    Spectrum spectrum =
        parts ? ofBlocks(*parts, settings, cancellation) : ofIrreducible(given, settings, cancellation);
    if (spectrum.radiusIsEstimate && spectrum.radius < 1 && cannotConverge(given, settings, cancellation))
        spectrum.radius = 1; // the estimate has missed an eigenvalue
    return spectrum;
}

bool cannotConverge(const Analysis& analysis, const Settings& settings, const Cancellation& cancellation) {
    return (isPointwise(settings) &&
            analysis.structure(cancellation).definiteness == Definiteness::Indefinite) ||
           analysis.isSingular(cancellation);
}

bool hasExactRadius(const Analysis& given, const Settings& settings, const Cancellation& cancellation) {
    if (const Decomposition* parts = partsOf(given, settings, cancellation))
        return std::ranges::all_of(parts->blocks, [&](const auto& block) {
            return hasExactRadius(*block, inNaturalOrder(settings), cancellation);
        });
    const Analysis& analysis = balancedFor(&given, settings, cancellation);
    return analysis.size() <= maxQuickDenseSize || followsFromJacobi(analysis, settings, cancellation) ||
           usableTwin(analysis, settings, cancellation) != nullptr;
}

double findRadius(const Analysis& given, const Settings& settings, const Cancellation& cancellation) {
    if (const Decomposition* parts = partsOf(given, settings, cancellation)) {
        double radius = parts->singles > 0 ? std::abs(eigenvalueOfOneUnknown(settings)) : 0;
        for (const auto& block : parts->blocks)
            radius = std::max(radius, findRadius(*block, inNaturalOrder(settings), cancellation));
        return radius;
    }
    const Analysis& analysis = balancedFor(&given, settings, cancellation);
    cancellation.check();
    if (analysis.model().grid && isForward(settings) && analysis.obeysYoung(settings.ordering, cancellation))
        if (const double mu = analysis.largestJacobiValue(cancellation); !std::isnan(mu))
            return young({.values = {mu}}, effectiveOmega(settings), false).radius;
    if (followsFromJacobi(analysis, settings, cancellation))
        return fromJacobi(analysis, settings, cancellation).radius;
    if (const Analysis* twin = usableTwin(analysis, settings, cancellation))
        return fromImaginaryJacobi(twin->jacobiModes(cancellation), settings).radius;
    if (analysis.size() <= maxQuickDenseSize) {
        const std::vector<Complex> values =
            allEigenvalues(iterationMatrix<double>(analysis.model(), settings));
        if (!values.empty())
            return largestModulus(values);
    }
    if (analysis.size() > maxArnoldiSize && isNearlyYoung(analysis, settings, cancellation))
        return fromJacobi(analysis, settings, cancellation).radius;
    return measured(analysis, settings, cancellation, 1, 0.8).radius;
}

} // namespace aitken

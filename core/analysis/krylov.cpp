#include "core/analysis/krylov.h"

#include "core/analysis/eigenvalues/eigensolvers.h"

namespace aitken {

/// By Lanczos: the α and β of conjugate gradients make a tridiagonal matrix, whose extreme eigenvalues are
/// close to those of P⁻¹A by the time that a random system is solved.
Interval findExtremes(const Model& model, Preconditioner preconditioner, const Cancellation& cancellation) {
    constexpr int largest = 70'000;
    if (model.size() > largest)
        return {noValue, noValue};
    const auto method = makeMethod<double>(
        model, {.method = MethodKind::ConjugateGradients, .preconditioner = preconditioner});
    const Vector b = startVector({.kind = StartKind::Noise, .value = 1}, model.size());
    const long long most = std::min(4000LL, 1'000'000'000 / model.system->a.entryCount());
    Vector x(b.size());
    Vector next(b.size());
    Vector diagonal;
    Vector beside;
    double unit = 0; // in which they stay in range
    double carried = 0;
    for (double left = 1; left > 1e-24; x.swap(next)) {
        cancellation.check();
        method->sweep(x, next, b);
        const std::optional<Descent> step = method->lastDescent();
        if (!step || sizeOf(diagonal) == most)
            return {noValue, noValue};
        unit = diagonal.empty() ? std::abs(step->alpha) : unit;
        const double size = unit / step->alpha;
        diagonal.push_back(size + carried);
        beside.push_back(size * std::sqrt(step->beta));
        carried = size * step->beta;
        left *= step->beta;
    }
    beside.pop_back();
    const Vector values = tridiagonalEigenvalues(diagonal, beside);
    return values.empty() ? Interval{noValue, noValue}
                          : Interval{values.front() / unit, values.back() / unit};
}

Eigenbasis findEigenbasis(const Model& model, Preconditioner preconditioner) {
    constexpr std::array sweeps{MethodKind::Richardson, MethodKind::Jacobi, MethodKind::Ssor,
                                MethodKind::Ilu};
    const auto method =
        makeMethod<double>(model, {.method = sweeps[static_cast<std::size_t>(preconditioner)]});
    // The preconditioner of a negative definite matrix is so too, and both signs cancel.
    const double sign =
        preconditioner != Preconditioner::None && model.system->a.stripe(0).diagonal < 0 ? -1 : 1;
    const Vector zero(model.size());
    DenseRows<double> a(zero.size(), zero);
    DenseRows<double> inverse = a;
    for (const auto& [i, j, value] : model.system->a.entries())
        a[i][j] = sign * value;
    for (int j = 0; j < model.size(); ++j) {
        Vector unit = zero;
        unit[j] = sign;
        method->sweep(zero, inverse[j], unit);
    }
    auto [values, duals] = diagonalised(a, inverse);
    return {std::move(values), std::move(duals)};
}

DescentBound descentBound(const Settings& settings, double condition) {
    const bool isConjugate = settings.method == MethodKind::ConjugateGradients;
    const double spread = isConjugate ? std::sqrt(condition) : condition;
    return {isConjugate ? 2.0 : 1.0, (spread - 1) / (spread + 1)};
}

} // namespace aitken

#include "core/kinds/eigenproblem/favoured_eigenvalues.h"

#include "core/analysis/analysis.h"
#include "core/analysis/balancing.h"
#include "core/kinds/eigenproblem/power_step.h"
#include "core/problem/matrix/structure.h"

#include <numeric>

namespace aitken {
namespace {

/// Similar to the matrix, and as nearly symmetric as scaling can make it, with each entry changed by up to
/// this share of itself.
DenseRows<double> balancedRows(const SparseMatrix& a, double share = 0) {
    const std::vector<MatrixEntry> entries = balanced(a).value_or(a).entries();
    const Vector noise = startVector({.kind = StartKind::Noise, .value = share}, sizeOf(entries));
    DenseRows<double> rows(a.size(), Vector(a.size()));
    for (int k = 0; k < sizeOf(entries); ++k)
        rows[entries[k].row][entries[k].column] = entries[k].value * (1 + noise[k]);
    return rows;
}

double distanceToNearest(Complex value, std::span<const Complex> others) {
    double least = HUGE_VAL;
    for (const Complex other : others)
        least = std::min(least, std::abs(other - value));
    return least;
}

/// Rounding splits an eigenvalue of multiplicity k by its k-th root, which for ten copies is some 3 %.
bool mayBeCopies(Complex value, std::span<const Complex> others, double size) {
    return distanceToNearest(value, others) <= 0.05 * std::max(std::abs(value), 1e-2 * size);
}

} // namespace

const std::vector<Complex>& FavouredEigenvalues::all(const Cancellation& cancellation) const {
    return all_.get(cancellation, [&] {
        const DenseRows<double> rows = balancedRows(a_);
        if (isSymmetric(a_)) {
            const Vector real = symmetricEigenvalues(rows);
            return std::vector<Complex>(real.begin(), real.end());
        }
        std::vector<Complex> values = allEigenvalues(rows);
        const auto isCrowded = [&](const Complex& value) {
            return mayBeCopies(value, {&value + 1, values.data() + values.size()}, largestRowSum(a_));
        };
        if (a_.size() > maxWideSize || std::ranges::none_of(values, isCrowded))
            return values;
        DenseRows<Wide> exact(a_.size(), VectorOf<Wide>(a_.size()));
        for (const auto& [row, column, value] : a_.entries())
            exact[row][column] = value;
        std::vector<Complex> sharp;
        const double split = std::pow(1e-95, 1.0 / a_.size()) * largestRowSum(a_);
        for (const auto& [real, imaginary] : allEigenvalues(exact))
            sharp.emplace_back(abs(real) < split ? 0 : static_cast<double>(real),
                               abs(imaginary) < split ? 0 : static_cast<double>(imaginary));
        return sharp.empty() ? values : sharp;
    });
}

std::vector<Complex> FavouredEigenvalues::leading(const Settings& settings,
                                                  const Cancellation& cancellation) const {
    const std::optional<SparseMatrix> scaled = isSymmetric(a_) ? std::nullopt : balanced(a_);
    const PowerStep<double> step =
        scaled ? PowerStep<double>(ShiftedMatrix(*scaled), settings) : PowerStep<double>(shifted_, settings);
    const Operator stepped{a_.size(), [&](const Vector& x) {
                               cancellation.check();
                               return step(x).y;
                           }};
    std::vector<Complex> values = leadingEigenvalues(stepped, {2, 20, 100, 1e-12});
    for (Complex& value : values)
        value = settings.shift + (step.isInverse() ? 1.0 / value : value);
    return values;
}

/// Copies are told by moving as far as they are apart when the entries are perturbed. Their mean moves far
/// less.
void FavouredEigenvalues::mergeCopiesOfFirst(Ranking& ranking, const Cancellation& cancellation) const {
    std::vector<Complex>& values = ranking.values;
    const Complex first = values.front();
    const double size = largestRowSum(a_);
    double reach = 1e-7 * std::max(std::abs(first), 1e-6 * size);
    if (Interval{maxWideSize + 1, maxDiagnosedEigenproblem}.contains(a_.size()) && !isSymmetric(a_) &&
        mayBeCopies(first, std::span(values).subspan(1), size)) {
        const double moved = distanceToNearest(
            first, perturbed_.get(cancellation, [&] { return allEigenvalues(balancedRows(a_, 1e-14)); }));
        ranking.doubt += moved;
        reach = std::max(reach, 10 * moved);
    }
    const auto others = std::ranges::stable_partition(
        values, [&](Complex value) { return std::abs(value - first) <= reach; });
    const Complex mean = std::accumulate(values.begin(), others.begin(), Complex()) /
                         static_cast<double>(others.begin() - values.begin());
    ranking.doubt += std::abs(mean - first);
    std::fill(values.begin(), others.begin(), std::abs(mean.imag()) <= reach ? mean.real() : mean);
}

const FavouredEigenvalues::Ranking& FavouredEigenvalues::under(const Settings& settings,
                                                               const Cancellation& cancellation) const {
    return rankings_[{settings.method, settings.shift}].get(cancellation, [&] {
        Ranking ranking{a_.size() <= maxDiagnosedEigenproblem ? all(cancellation)
                                                              : leading(settings, cancellation)};
        if (ranking.values.empty())
            return ranking;
        const double sign = settings.method == MethodKind::InversePower ? 1 : -1;
        std::ranges::sort(ranking.values, {}, [&](Complex value) {
            return std::tuple(sign * std::abs(value - settings.shift), -value.real(), -value.imag());
        });
        ranking.doubt =
            8 * unitRoundoff<double> *
            std::abs(std::ranges::max(ranking.values, {}, [](Complex value) { return std::abs(value); }));
        for (Complex& value : ranking.values)
            value = std::abs(value) <= ranking.doubt ? 0 : value;
        mergeCopiesOfFirst(ranking, cancellation);
        return ranking;
    });
}

} // namespace aitken

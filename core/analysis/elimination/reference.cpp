#include "core/analysis/elimination/reference.h"

#include "core/analysis/elimination/factorisation.h"
#include "core/base/scalar.h"

#include <algorithm>

namespace aitken {
namespace {

constexpr double maxWideMultiplications = 1e6;

/// Block substitution. `solveBlock(index, right)` solves a block of several unknowns.
template <class T, class SolveBlock>
VectorOf<T> substitute(const BlockSystem& equations, const VectorOf<T>& b, SolveBlock solveBlock) {
    VectorOf<T> x(b.size(), T(0));
    for (int index = 0; index < sizeOf(equations.blocks); ++index) {
        const Block& block = equations.blocks[index];
        VectorOf<T> right;
        for (const int i : block)
            right.push_back(b[i] - offDiagonalProduct<T>(equations.system.a.stripeOf(i), i, x));
        if (block.size() == 1)
            right[0] /= T(equations.system.a.stripeOf(block[0]).diagonal);
        else
            right = solveBlock(index, std::move(right));
        if (right.empty())
            return {};
        for (int place = 0; place < sizeOf(block); ++place)
            x[block[place]] = right[place];
    }
    return x;
}

/// b − A x as if with twice the digits: the rounding error of each product and of each sum is carried along.
Vector compensatedResidual(const LinearSystem& system, const Vector& x) {
    Vector residual(x.size());
    system.a.forEachRow([&](int i, const Stripe& row) {
        double sum = system.b[i];
        double lost = 0;
        const auto subtract = [&](double entry, double value) {
            const volatile double product = -entry * value; // so that it is not fused with the sum
            const double next = sum + product;
            const double taken = next - sum;
            lost += (sum - (next - taken)) + (product - taken) + std::fma(-entry, value, -product);
            sum = next;
        };
        subtract(row.diagonal, x[i]);
        for (int k = 0; k < sizeOf(row.offsets); ++k)
            subtract(row.values[k], x[i + row.offsets[k]]);
        residual[i] = sum + lost;
    });
    return residual;
}

double largestOf(const Vector& x) {
    double largest = 0;
    for (const double value : x)
        largest = std::isfinite(value) ? std::max(largest, std::abs(value)) : HUGE_VAL;
    return largest;
}

/// Each pass gains 16 digits, less those of the condition number. Empty unless the passes settle.
Vector refined(const BlockSystem& equations, const std::vector<LinearSolver>& solvers,
               const Cancellation& cancellation) {
    Vector x(equations.system.size());
    double before = HUGE_VAL;
    for (int pass = 0; pass < 40; ++pass) {
        cancellation.check();
        const Vector correction =
            substitute(equations, compensatedResidual(equations.system, x),
                       [&](int index, const Vector& right) { return solvers[index](right); });
        for (int i = 0; i < sizeOf(x); ++i)
            x[i] += correction[i];
        const double size = largestOf(correction);
        if (!(size < before / 2))
            break;
        if (size <= 4 * unitRoundoff<double> * largestOf(x))
            return x;
        before = size;
    }
    return {};
}

/// Gaussian elimination. An entry counts as zero if 80 digits have cancelled in it.
VectorOf<Wide> eliminateWide(const SparseMatrix& a, VectorOf<Wide> b, const Cancellation& cancellation) {
    const int n = a.size();
    std::vector<VectorOf<Wide>> rows(n, VectorOf<Wide>(n));
    std::vector<Vector> sizes(n, Vector(n)); // of all that has been added into each entry
    for (const auto& [row, column, value] : a.entries()) {
        rows[row][column] = value;
        sizes[row][column] = std::abs(value);
    }
    for (int k = 0; k < n; ++k) {
        cancellation.check();
        int pivot = -1;
        double best = 0;
        for (int i = k; i < n; ++i) {
            const double size = std::abs(static_cast<double>(rows[i][k]));
            if (const double share = size / largestOf(sizes[i]);
                size > 1e-80 * sizes[i][k] && (pivot < 0 || share > best)) {
                pivot = i;
                best = share;
            }
        }
        if (pivot < 0)
            return {};
        std::swap(rows[k], rows[pivot]);
        std::swap(sizes[k], sizes[pivot]);
        std::swap(b[k], b[pivot]);
        for (int i = k + 1; i < n; ++i) {
            if (rows[i][k] == 0)
                continue;
            const Wide factor = rows[i][k] / rows[k][k];
            const double factorSize = sizes[i][k] / std::abs(static_cast<double>(rows[k][k]));
            for (int j = k + 1; j < n; ++j) {
                sizes[i][j] += factorSize * std::abs(static_cast<double>(rows[k][j]));
                rows[i][j] -= factor * rows[k][j];
            }
            b[i] -= factor * b[k];
        }
    }
    for (int i = n - 1; i >= 0; --i) {
        for (int j = i + 1; j < n; ++j)
            b[i] -= rows[i][j] * b[j];
        b[i] /= rows[i][i];
    }
    return b;
}

bool canAffordWide(const BlockSystem& equations) {
    auto cost = static_cast<double>(equations.system.a.entryCount());
    for (const Block& block : equations.blocks)
        cost += std::pow(sizeOf(block), 3) / 3;
    return cost <= maxWideMultiplications;
}

/// Calls `use` with a block's matrix, which for an irreducible system is the system's own.
template <class Use>
auto withMatrixOf(const BlockSystem& equations, const Block& block, Use use) {
    return equations.blocks.size() == 1 ? use(equations.system.a) : use(submatrix(equations.system.a, block));
}

} // namespace

double referenceCost(const BlockSystem& equations) {
    double cost = 100 * static_cast<double>(equations.system.a.entryCount());
    for (const Block& block : equations.blocks)
        if (block.size() > 1)
            cost += withMatrixOf(equations, block, factorisationCost);
    return cost;
}

Reference findReference(const BlockSystem& equations, const Cancellation& cancellation) {
    if (referenceCost(equations) > maxFactorisationCost)
        return {};
    // A block triangular matrix is singular exactly when one of its blocks is.
    Reference reference{.doubt = 8 * unitRoundoff<double>};
    std::vector<LinearSolver> solvers(equations.blocks.size());
    for (int index = 0; index < sizeOf(solvers) && !reference.singular; ++index) {
        cancellation.check();
        if (const Block& block = equations.blocks[index]; block.size() > 1) {
            solvers[index] = withMatrixOf(equations, block,
                                          sizeOf(block) <= maxDenseFactorSize ? factorDense : factorSparse);
            reference.singular = !solvers[index];
        }
    }
    if (!reference.singular)
        reference.x = refined(equations, solvers, cancellation);
    if (reference.x.empty() && canAffordWide(equations)) {
        reference.x = converted<double>(solveWide(equations, cancellation));
        reference.isExactlySingular = reference.x.empty();
        reference.singular = reference.singular || reference.isExactlySingular;
        if (!std::isfinite(largestOf(reference.x)))
            reference.x.clear();
    }
    return reference;
}

VectorOf<Wide> solveWide(const BlockSystem& equations, const Cancellation& cancellation) {
    return substitute(equations, converted<Wide>(equations.system.b), [&](int index, VectorOf<Wide> right) {
        return eliminateWide(submatrix(equations.system.a, equations.blocks[index]), std::move(right),
                             cancellation);
    });
}

} // namespace aitken

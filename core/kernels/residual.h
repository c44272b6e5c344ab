#pragma once

#include "core/kernels/products.h"
#include "core/kernels/step_norms.h"
#include "core/kernels/vector_algebra.h"
#include "core/problem/matrix/linear_system.h"

#include <memory>
#include <optional>

namespace aitken {

/// Row i of A x, accumulated in `Sum`.
template <class Sum, class T>
Sum rowProduct(const Stripe& stripe, int i, const VectorOf<T>& x) {
    return Sum(stripe.diagonal) * Sum(x[i]) + offDiagonalProduct<Sum>(stripe, i, x);
}

/// product ← A x, in the storage that `product` has.
template <class T>
void multiply(const SparseMatrix& a, const VectorOf<T>& x, VectorOf<T>& product) {
    product.resize(x.size());
    if constexpr (std::is_same_v<T, double>) {
        if (isTuned<T>(a.size()))
            return kernels::multiply(a, x, product);
    }
    a.forEachRow([&](int i, const Stripe& stripe) { product[i] = rowProduct<T>(stripe, i, x); });
}

template <class T>
VectorOf<T> multiply(const SparseMatrix& a, const VectorOf<T>& x) {
    VectorOf<T> product;
    multiply(a, x, product);
    return product;
}

/// b − A x.
template <class T>
VectorOf<T> residual(const SparseMatrix& a, const VectorOf<T>& x, const VectorOf<T>& b) {
    VectorOf<T> result = multiply(a, x);
    setSum(result, b, T(-1), result);
    return result;
}

/// ‖b − A x‖. The product is finished before b is subtracted: in another order a huge x could round b
/// away and leave a residual of zero.
template <class T>
double residualNorm(const LinearSystem& system, const VectorOf<T>& x) {
    if constexpr (std::is_same_v<T, double>) {
        if (isTuned<T>(system.size()))
            if (const double sum = kernels::squaredResidual(system.a, x, system.b); isSafeSumOfSquares(sum))
                return sqrt(sum);
    }
    using P = Precise<T>;
    return static_cast<double>(normOver<P>([&](auto take) {
        system.a.forEachRow(
            [&](int i, const Stripe& stripe) { take(P(system.b[i]) - rowProduct<P>(stripe, i, x)); });
    }));
}

/// The relative residual once each equation is divided by the size of its coefficients. If b = 0 it is 0.
inline double evenResidual(const LinearSystem& system, const Vector& x) {
    Vector r = residual(system.a, x, system.b);
    Vector b = system.b;
    system.a.forEachRow([&](int i, const Stripe& row) {
        const double size = std::max(std::abs(row.diagonal) + offDiagonalWeight(row), 1e-300);
        r[i] /= size;
        b[i] /= size;
    });
    return norm(b) > 0 ? norm(r) / norm(b) : 0;
}

/// The two norms that a run takes of every iterate. Cheap to copy.
class NormEvaluator {
public:
    explicit NormEvaluator(std::shared_ptr<const LinearSystem> system)
        : system_(std::move(system)),
          uniformB_(std::make_shared<const Vector>(kernels::uniformValues(system_->a, system_->b))),
          reach_(kernels::reachOf(system_->a)) {}

    /// A task for the follower of x, which leaves them in `norms`. With no `previous` it takes only the
    /// residual.
    kernels::Follower::Task task(const Vector& x, const Vector* previous, StepNorms& norms) const {
        return {.reach = reach_,
                .work =
                    [&, this, previous](kernels::Range rows) {
                        return kernels::squaredResidualAndChangeOf(rows, system_->a, x, system_->b,
                                                                   *uniformB_, previous);
                    },
                .finish =
                    [&, this, previous](const kernels::Follower::Sums& squares) {
                        norms.residual =
                            isSafeSumOfSquares(squares[0]) ? sqrt(squares[0]) : residualNorm(*system_, x);
                        if (previous)
                            norms.change =
                                isSafeSumOfSquares(squares[1]) ? sqrt(squares[1]) : distance(x, *previous);
                    },
                .isEasilyCut = true};
    }

    template <class T>
    StepNorms measure(const VectorOf<T>& x, const VectorOf<T>& previous) const {
        std::optional<StepNorms> norms;
        if constexpr (std::is_same_v<T, double>) {
            if (isTuned<T>(system_->size()))
                kernels::Follower(task(x, &previous, norms.emplace())).catchUp(system_->size());
        }
        return norms ? *norms
                     : StepNorms{residualNorm(*system_, x), static_cast<double>(distance(x, previous))};
    }

private:
    std::shared_ptr<const LinearSystem> system_;
    std::shared_ptr<const Vector> uniformB_;
    int reach_;
};

} // namespace aitken

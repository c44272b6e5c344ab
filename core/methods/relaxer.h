#pragma once

#include "core/base/vector_algebra.h"
#include "core/kernels/products.h"
#include "core/methods/relaxation.h"

namespace aitken {

/// Whether the solution is so far above the smallest doubles that they can be dropped.
kernels::Underflow underflowFor(const LinearSystem& system);

kernels::Colouring colouringOf(const Model& model);

/// Does the sweeps of relaxation.h: by the tuned kernels where they apply, and else by the textbook loops.
template <class T>
class Relaxer {
public:
    explicit Relaxer(MethodSetup setup) : setup_(std::move(setup)) {
        if (!isTuned<T>(setup_.model.size()))
            return;
        underflow_ = underflowFor(*setup_.model.system);
        if (setup_.ordering == Ordering::RedBlack)
            colouring_ = std::make_shared<const kernels::Colouring>(colouringOf(setup_.model));
    }

    void atOnce(const VectorOf<T>& from, VectorOf<T>& to, const VectorOf<T>& b) const {
        if constexpr (std::is_same_v<T, double>) {
            if (isTuned<T>(sizeOf(b)))
                return kernels::jacobiSweep(setup_.model.system->a, from, b, setup_.omega, underflow_, to);
        }
        relaxAtOnce(setup_, from, to, b);
    }

    /// `from` and `to` may be the same vector.
    void inTurn(Direction direction, const VectorOf<T>& from, VectorOf<T>& to, const VectorOf<T>& b) const {
        if constexpr (std::is_same_v<T, double>) {
            if (isTuned<T>(sizeOf(b))) {
                const kernels::UnderflowScope scope(underflow_);
                const kernels::Sweep sweep{setup_.model.system->a, b.data(), from.data(), to.data(),
                                           setup_.omega,           direction};
                return colouring_ ? sweepInRedBlackOrder(sweep, *colouring_) : sweepInNaturalOrder(sweep);
            }
        }
        to = from;
        relaxInTurn(setup_, direction, to, b);
    }

private:
    MethodSetup setup_;
    kernels::Underflow underflow_ = kernels::Underflow::Gradual;
    std::shared_ptr<const kernels::Colouring> colouring_; ///< null in natural order
};

} // namespace aitken

#pragma once

#include "core/kernels/vector_algebra.h"
#include "core/methods/relaxation.h"
#include "core/methods/tuned_relaxation.h"

namespace aitken {

/// Sweeps by the tuned kernels where they apply, and else by the textbook loops. Cheap to copy.
template <class T>
class Relaxer {
public:
    explicit Relaxer(MethodSetup setup) : setup_(std::move(setup)) {
        if (isTuned<T>(setup_.model.size()))
            tuned_ = std::make_shared<const TunedRelaxation>(setup_);
    }

    void atOnce(const VectorOf<T>& from, VectorOf<T>& to, const VectorOf<T>& b,
                const kernels::Follower& follower = {}) const {
        if constexpr (std::is_same_v<T, double>) {
            if (tuned_)
                return tuned_->atOnce(from, to, b, follower);
        }
        relaxAtOnce(setup_, from, to, b);
        follower.catchUp(sizeOf(to));
    }

    /// `from` and `to` may be the same vector.
    void inTurn(Direction direction, const VectorOf<T>& from, VectorOf<T>& to, const VectorOf<T>& b,
                const kernels::Follower& follower = {}) const {
        if constexpr (std::is_same_v<T, double>) {
            if (tuned_ && setup_.ordering != Ordering::TopDown)
                return tuned_->inTurn(direction, from, to, b, follower);
        }
        to = from;
        relaxInTurn(setup_, direction, to, b);
        follower.catchUp(sizeOf(to));
    }

private:
    MethodSetup setup_;
    std::shared_ptr<const TunedRelaxation> tuned_;
};

} // namespace aitken

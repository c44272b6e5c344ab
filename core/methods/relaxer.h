#pragma once

#include "core/kernels/vector_algebra.h"
#include "core/methods/block_relaxation.h"
#include "core/methods/relaxation.h"
#include "core/methods/tuned_relaxation.h"

namespace aitken {

/// Sweeps in blocks, or by the tuned kernels where they apply, or else by the textbook loops. Cheap to copy.
template <class T>
class Relaxer {
public:
    explicit Relaxer(MethodSetup setup) : setup_(std::move(setup)) {
        if (setup_.sweep.block != 1)
            blocks_ = std::make_shared<const BlockRelaxation<T>>(setup_);
        else if (isTuned<T>(setup_.model.size()))
            tuned_ = std::make_shared<const TunedRelaxation>(setup_);
    }

    /// Of one pass. The solution of a block costs about three multiplications for each unknown.
    double work() const {
        const SparseMatrix& a = setup_.model.system->a;
        return blocks_ ? 1 + 3.0 * a.size() / static_cast<double>(a.entryCount()) : 1;
    }

    void atOnce(const VectorOf<T>& from, VectorOf<T>& to, const VectorOf<T>& b,
                const kernels::Follower& follower = {}) const {
        if constexpr (std::is_same_v<T, double>) {
            if (tuned_)
                return tuned_->atOnce(from, to, b, follower);
        }
        if (blocks_)
            blocks_->relax(Direction::Forward, from, to = from, b);
        else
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
        if (blocks_)
            blocks_->relax(direction, to, to, b);
        else
            relaxInTurn(setup_, direction, to, b);
        follower.catchUp(sizeOf(to));
    }

private:
    MethodSetup setup_;
    std::shared_ptr<const TunedRelaxation> tuned_;
    std::shared_ptr<const BlockRelaxation<T>> blocks_;
};

} // namespace aitken

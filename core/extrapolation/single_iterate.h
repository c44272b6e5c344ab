#pragma once

#include "core/extrapolation/accelerator.h"
#include "core/extrapolation/sequence.h"

namespace aitken {

/// The base of accelerators whose only estimate is their own iterate.
template <class T>
class SingleIterate : public Accelerator<T> {
public:
    Estimate<T> estimate(int) const final { return Estimate<T>::newestOf(iterates_); }

protected:
    SingleIterate(const Vector& start, int depth) : iterates_(depth) {
        iterates_.extend(0).x = converted<T>(start);
    }

    /// Makes room for the next iterate. The one before it is then `iterates()[1]`.
    VectorOf<T>& extend() { return iterates_.extend(sizeOf(iterates_[0])).x; }
    /// Adds the map's own next iterate.
    void stepPlainly(IterationMap<T>& map) {
        VectorOf<T>& next = extend();
        kernels::Follower follower;
        map.measureWith(follower, next, &iterates_[1], iterates_.newest().norms);
        map.stepWith(follower, iterates_[1], next);
    }
    const Sequence<T>& iterates() const { return iterates_; }
    void keepNewest() { iterates_.keepNewest(1); }

private:
    Sequence<T> iterates_;
};

} // namespace aitken

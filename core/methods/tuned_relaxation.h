#pragma once

#include "core/kernels/sweep.h"
#include "core/methods/method.h"

namespace aitken {

/// The loops of relaxation.h, done by the kernels, with what those need to know of the model. Immutable.
class TunedRelaxation {
public:
    explicit TunedRelaxation(const MethodSetup& setup);

    void atOnce(const Vector& from, Vector& to, const Vector& b, const kernels::Follower& follower) const;
    void inTurn(Direction direction, const Vector& from, Vector& to, const Vector& b,
                const kernels::Follower& follower) const;

private:
    kernels::Sweep describe(Direction direction, const Vector& from, Vector& to, const Vector& b) const;

    std::shared_ptr<const LinearSystem> system_;
    double omega_;
    kernels::Underflow underflow_;
    Vector uniformB_;                             ///< of the system's own b
    std::optional<kernels::Colouring> colouring_; ///< absent in natural order
};

} // namespace aitken

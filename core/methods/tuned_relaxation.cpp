#include "core/methods/tuned_relaxation.h"

#include "core/kernels/products.h"
#include "core/kernels/vector_algebra.h"
#include "core/problem/grid_lines.h"

namespace aitken {
namespace {

/// Denormals are dropped if the solution is far above them.
kernels::Underflow underflowFor(const LinearSystem& system) {
    double largestDiagonal = 0;
    for (int index = 0; index < system.a.stripeCount(); ++index)
        largestDiagonal = std::max(largestDiagonal, abs(system.a.stripe(index).diagonal));
    const bool isOrdinary = largestDiagonal < 1e100 && norm(system.b) > 1e-100;
    return isOrdinary ? kernels::Underflow::ToZero : kernels::Underflow::Gradual;
}

kernels::Colouring colouringOf(const Model& model) {
    const SparseMatrix& a = model.system->a;
    kernels::Colouring colouring;
    colouring.linksLikeColours = model.grid && model.grid->stencil != Stencil::FivePoint;
    int index = 0;
    for (const GridLine& line : gridLinesOf(model)) {
        for (int begin = line.begin; begin < line.end;) {
            const Stripe stripe = a.stripe(index);
            const int end = std::min(stripe.end, line.end);
            colouring.segments.push_back({index, begin, end, model.isRed(begin)});
            for (const int offset : stripe.offsets) {
                colouring.bandwidth = std::max(colouring.bandwidth, abs(offset));
                colouring.linksLikeColours |= !model.grid && offset % 2 == 0;
            }
            if (end == stripe.end)
                ++index;
            begin = end;
        }
    }
    return colouring;
}

} // namespace

TunedRelaxation::TunedRelaxation(const MethodSetup& setup)
    : system_(setup.model.system), omega_(setup.omega), underflow_(underflowFor(*system_)),
      uniformB_(kernels::uniformValues(system_->a, system_->b)) {
    if (setup.ordering == Ordering::RedBlack)
        colouring_ = colouringOf(setup.model);
}

void TunedRelaxation::atOnce(const Vector& from, Vector& to, const Vector& b,
                             const kernels::Follower& follower) const {
    kernels::sweepAtOnce(describe(Direction::Forward, from, to, b), follower);
}

void TunedRelaxation::inTurn(Direction direction, const Vector& from, Vector& to, const Vector& b,
                             const kernels::Follower& follower) const {
    if (!colouring_)
        return kernels::sweepInNaturalOrder(describe(direction, from, to, b), follower);
    kernels::sweepInRedBlackOrder(describe(direction, from, to, b), *colouring_);
    follower.catchUp(sizeOf(to));
}

kernels::Sweep TunedRelaxation::describe(Direction direction, const Vector& from, Vector& to,
                                         const Vector& b) const {
    return {.a = system_->a,
            .b = b.data(),
            .from = from.data(),
            .to = to.data(),
            .omega = omega_,
            .direction = direction,
            .underflow = underflow_,
            .uniformB = &b == &system_->b ? uniformB_.data() : nullptr};
}

} // namespace aitken

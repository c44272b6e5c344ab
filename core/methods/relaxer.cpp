#include "core/methods/relaxer.h"

#include "core/methods/stretch.h"

namespace aitken {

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
    int index = 0;
    for (const Stretch& stretch : stretchesOf(model)) {
        for (int begin = stretch.begin; begin < stretch.end;) {
            const Stripe stripe = a.stripe(index);
            const int end = std::min(stripe.end, stretch.end);
            colouring.chequers.push_back({index, begin, end, model.isRed(begin)});
            for (const int offset : stripe.offsets)
                colouring.bandwidth = std::max(colouring.bandwidth, abs(offset));
            if (end == stripe.end)
                ++index;
            begin = end;
        }
    }
    return colouring;
}

} // namespace aitken

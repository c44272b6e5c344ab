#include "core/analysis/reordering.h"

#include "core/analysis/spectrum.h"
#include "core/methods/method.h"
#include "core/problem/sheet.h"

#include <algorithm>
#include <numeric>

namespace aitken {
namespace {

double logDiagonalProduct(const SparseMatrix& a, const RowOrder& order) {
    double sum = 0;
    for (int i = 0; i < a.size(); ++i)
        sum += std::log(std::abs(a.at(order[i], i)));
    return sum;
}

RowOrder smallestRadius(const LinearSystem& system, RowOrder order, const Settings& settings,
                        const Cancellation& cancellation) {
    RowOrder best = order;
    double least = HUGE_VAL;
    do {
        if (!std::isfinite(logDiagonalProduct(system.a, order)))
            continue;
        const Analysis reordered(
            {std::make_shared<const LinearSystem>(withRowOrder(system, order)), nullptr});
        if (const double radius = findRadius(reordered, settings, cancellation);
            radius < least * (1 - 1e-9)) {
            least = radius;
            best = order;
        }
    } while (std::next_permutation(order.begin(), order.end()));
    return best;
}

} // namespace

std::optional<RowOrder> findBetterOrder(const Model& model, Settings settings,
                                        const Cancellation& cancellation) {
    if (model.grid)
        return std::nullopt;
    if (!isPointwise(settings))
        settings = {};
    const SparseMatrix& a = model.system->a;
    RowOrder given(a.size());
    std::iota(given.begin(), given.end(), 0);
    if (a.size() <= maxRankedSize) {
        RowOrder best = smallestRadius(*model.system, given, settings, cancellation);
        return best == given ? std::nullopt : std::optional(std::move(best));
    }
    auto order = strongestDiagonal(a, cancellation);
    if (order && !(logDiagonalProduct(a, *order) > logDiagonalProduct(a, given) + 1e-9))
        order.reset();
    return order;
}

} // namespace aitken

#include "core/analysis/balancing.h"

#include <cmath>

namespace aitken {
namespace {

/// Whether s_j / s_i = √|a_ji / a_ij| can hold for every entry. S itself may overflow, so this finds its
/// logs.
bool canBeBalanced(const SparseMatrix& a) {
    Vector logs(a.size(), noValue);
    std::vector<int> pending;
    for (int seed = 0; seed < a.size(); ++seed) {
        if (std::isnan(logs[seed])) {
            logs[seed] = 0;
            pending.push_back(seed);
        }
        while (!pending.empty()) {
            const int i = pending.back();
            pending.pop_back();
            const Stripe row = a.stripeOf(i);
            for (int k = 0; k < sizeOf(row.offsets); ++k) {
                const int j = i + row.offsets[k];
                const double wanted = logs[i] + std::log(std::abs(a.at(j, i) / row.values[k])) / 2;
                if (!std::isfinite(wanted) || std::abs(logs[j] - wanted) > 1e-10)
                    return false;
                if (std::isnan(logs[j])) {
                    logs[j] = wanted;
                    pending.push_back(j);
                }
            }
        }
    }
    return true;
}

} // namespace

std::optional<SparseMatrix> balanced(const SparseMatrix& a) {
    if (!canBeBalanced(a))
        return std::nullopt;
    std::vector<MatrixEntry> entries = a.entries();
    for (auto& [i, j, value] : entries)
        if (i != j)
            value = std::copysign(std::sqrt(std::abs(value)) * std::sqrt(std::abs(a.at(j, i))), value);
    return SparseMatrix::fromEntries(a.size(), entries);
}

} // namespace aitken

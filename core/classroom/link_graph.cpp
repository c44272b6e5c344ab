#include "core/classroom/link_graph.h"

#include <algorithm>
#include <cmath>

namespace aitken {

std::optional<std::vector<PageLink>> pageLinksOf(const SparseMatrix& a) {
    if (a.size() > maxDrawnPages || a.size() < 2)
        return std::nullopt;
    double least = 1;
    for (int from = 0; from < a.size(); ++from) {
        double sum = 0;
        for (int to = 0; to < a.size(); ++to) {
            sum += a.at(to, from);
            least = std::min(least, a.at(to, from));
        }
        if (!(std::abs(sum - 1) < 2e-3) || least < 0) // shares are often typed with three decimals
            return std::nullopt;
    }
    std::vector<PageLink> links;
    for (const MatrixEntry& entry : a.entries())
        if (entry.value > least + 1e-9)
            links.push_back({entry.column, entry.row, entry.value - least});
    return links;
}

} // namespace aitken

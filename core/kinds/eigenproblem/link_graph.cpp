#include "core/kinds/eigenproblem/link_graph.h"

#include <algorithm>
#include <cmath>

namespace aitken {

std::optional<LinkGraph> linkGraphOf(const SparseMatrix& a) {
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
    const std::vector<MatrixEntry> entries = a.entries();
    const auto copies =
        std::ranges::count_if(entries, [&](const MatrixEntry& entry) { return entry.value <= least + 1e-9; });
    LinkGraph graph{.jump = a.size() > 3 && 2 * copies >= std::ssize(entries) ? least : 0};
    for (const MatrixEntry& entry : entries)
        if (entry.value > graph.jump * (1 + 1e-6))
            graph.links.push_back({entry.column, entry.row, entry.value - graph.jump});
    return graph;
}

} // namespace aitken

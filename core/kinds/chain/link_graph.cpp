#include "core/kinds/chain/link_graph.h"
#include "core/base/input_error.h"
#include "core/kinds/chain/transitions.h"

#include <algorithm>
#include <cmath>

namespace aitken {

std::optional<LinkGraph> linkGraphOf(const Problem& problem) {
    if ((!problem.chain() && !problem.eigenproblem()) || problem.sheet()->size() > maxDrawnPages ||
        problem.sheet()->size() < 2)
        return std::nullopt;
    if (problem.chain()) {
        try {
            const Transitions chain(problem);
            LinkGraph graph{.jump = (1 - chain.damping) / chain.size()};
            for (const MatrixEntry& entry : chain.p.entries())
                graph.links.push_back({entry.column, entry.row, chain.damping * entry.value});
            return graph;
        } catch (const InputError&) {
            return LinkGraph();
        }
    }
    const SparseMatrix& a = problem.sheet()->a;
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

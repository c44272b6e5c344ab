#include "core/problem/matrix/blocks.h"

#include <algorithm>
#include <unordered_map>

namespace aitken {

// Tarjan's algorithm, with its own stack, since a chain can be a million unknowns long.
std::vector<Block> irreducibleBlocks(const SparseMatrix& a) {
    struct Visit {
        int unknown = 0;
        int firstOpen = 0; ///< its place among the open unknowns
        std::span<const int> unexplored;
    };
    constexpr int unseen = -1;
    const int closed = a.size();
    std::vector<int> lowest(a.size(), unseen); // the earliest place among the open unknowns that each reaches
    std::vector<int> open;
    std::vector<Visit> path;
    std::vector<Block> blocks;
    const auto enter = [&](int unknown) {
        lowest[unknown] = sizeOf(open);
        path.push_back({unknown, sizeOf(open), a.stripeOf(unknown).offsets});
        open.push_back(unknown);
    };
    for (int root = 0; root < a.size(); ++root) {
        if (lowest[root] == unseen)
            enter(root);
        while (!path.empty()) {
            Visit& visit = path.back();
            if (!visit.unexplored.empty()) {
                if (const int next = visit.unknown + visit.unexplored.front(); lowest[next] == unseen) {
                    enter(next);
                } else {
                    lowest[visit.unknown] = std::min(lowest[visit.unknown], lowest[next]);
                    visit.unexplored = visit.unexplored.subspan(1);
                }
                continue;
            }
            if (lowest[visit.unknown] == visit.firstOpen) {
                Block& block = blocks.emplace_back(open.begin() + visit.firstOpen, open.end());
                open.resize(visit.firstOpen);
                for (const int unknown : block)
                    lowest[unknown] = closed;
                std::ranges::sort(block);
            }
            path.pop_back();
        }
    }
    return blocks;
}

SparseMatrix submatrix(const SparseMatrix& a, const std::vector<int>& unknowns) {
    std::unordered_map<int, int> placeOf(unknowns.size());
    for (int place = 0; place < sizeOf(unknowns); ++place)
        placeOf[unknowns[place]] = place;
    std::vector<MatrixEntry> entries;
    for (int place = 0; place < sizeOf(unknowns); ++place) {
        const Stripe row = a.stripeOf(unknowns[place]);
        entries.push_back({place, place, row.diagonal});
        for (int k = 0; k < sizeOf(row.offsets); ++k)
            if (const auto column = placeOf.find(unknowns[place] + row.offsets[k]); column != placeOf.end())
                entries.push_back({place, column->second, row.values[k]});
    }
    return SparseMatrix::fromEntries(sizeOf(unknowns), entries);
}

} // namespace aitken

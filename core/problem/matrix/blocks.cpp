#include "core/problem/matrix/blocks.h"

// Older Boost derives from std::unary_function, which libc++ has dropped.
#include <boost/config.hpp>
#ifndef BOOST_NO_CXX98_FUNCTION_BASE
#define BOOST_NO_CXX98_FUNCTION_BASE
#endif

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/strong_components.hpp>

#include <unordered_map>

namespace aitken {

std::vector<Block> irreducibleBlocks(const SparseMatrix& a) {
    std::vector<std::pair<int, int>> edges;
    edges.reserve(a.entryCount() - a.size());
    a.forEachRow([&](int i, const Stripe& row) {
        for (const int offset : row.offsets)
            edges.emplace_back(i, i + offset);
    });
    using None = boost::no_property;
    const boost::compressed_sparse_row_graph<boost::directedS, None, None, None, int> graph(
        boost::edges_are_sorted, edges.begin(), edges.end(), a.size());
    // Tarjan's algorithm numbers a component after all those that it reaches.
    std::vector<int> blockOf(a.size());
    const auto numbers = boost::make_iterator_property_map(blockOf.begin(), get(boost::vertex_index, graph));
    std::vector<Block> blocks(boost::strong_components(graph, numbers));
    for (int i = 0; i < a.size(); ++i)
        blocks[blockOf[i]].push_back(i);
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

#include "core/methods/block_relaxation.h"

namespace aitken {

std::vector<GridLine> blocksOf(const MethodSetup& setup) {
    const Model& model = setup.model;
    const std::optional<int> size = setup.sweep.block;
    if (!size && !model.grid)
        throw InputError(Message::tr("Only a plate has rows to solve together. Give the size of a block."));
    if (size == 0)
        throw InputError(Message::tr("A block holds at least one unknown."));
    std::vector<GridLine> blocks = size ? std::vector<GridLine>() : gridLinesOf(model);
    for (int begin = 0; size && begin < model.size(); begin += *size)
        blocks.push_back({.begin = begin,
                          .end = std::min(begin + *size, model.size()),
                          .row = model.grid ? model.grid->nodeOf[begin] / model.grid->columns : 0});
    if (setup.ordering == Ordering::TopDown)
        std::ranges::stable_sort(blocks, std::greater(), &GridLine::row);
    if (setup.ordering == Ordering::RedBlack)
        std::stable_partition(blocks.begin(), blocks.end(), [&](const GridLine& block) {
            return (size ? block.begin / *size : block.row) % 2 == 0;
        });
    return blocks;
}

std::vector<MatrixEntry> entriesWithin(const std::vector<GridLine>& blocks, const SparseMatrix& a) {
    std::vector<int> firstOf(a.size());
    for (const GridLine& block : blocks)
        std::fill(firstOf.begin() + block.begin, firstOf.begin() + block.end, block.begin);
    std::vector<MatrixEntry> entries = a.entries();
    std::erase_if(entries,
                  [&](const MatrixEntry& entry) { return firstOf[entry.row] != firstOf[entry.column]; });
    return entries;
}

void failSingularBlock(const std::vector<GridLine>& blocks, int unknown) {
    const auto block = std::ranges::find_if(
        blocks, [&](const GridLine& line) { return line.begin <= unknown && unknown < line.end; });
    throw InputError(
        Message::tr(
            "The block of the unknowns %1 to %2 is singular. Choose another size, or reorder the equations.")
            .arg(block->begin + 1, block->end));
}

} // namespace aitken

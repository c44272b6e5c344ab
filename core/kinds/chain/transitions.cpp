#include "core/kinds/chain/transitions.h"

#include "core/base/input_error.h"
#include "core/base/number_text.h"
#include "core/problem/matrix/blocks.h"
#include "core/problem/sheet.h"

#include <numeric>

namespace aitken {
namespace {

constexpr double roundedShares = 0.0151; ///< by which shares with two decimals may miss 1

Vector sumsOf(const std::vector<MatrixEntry>& entries, int size, int MatrixEntry::*line) {
    Vector sums(size);
    for (const MatrixEntry& entry : entries)
        sums[entry.*line] += entry.value;
    return sums;
}

/// The sum that is farthest from 1, and how far. An empty line is that of a dangling state.
std::pair<int, double> worstOf(const Vector& sums) {
    const auto gapOf = [](double sum) { return sum == 0 ? 0 : std::abs(sum - 1); };
    const auto worst = std::ranges::max_element(sums, {}, gapOf);
    return {static_cast<int>(worst - sums.begin()), gapOf(*worst)};
}

/// The greatest common divisor of the lengths of its cycles, by the levels of a search in breadth.
int periodOfClass(const SparseMatrix& links) {
    std::vector<int> level(links.size(), -1);
    std::vector<int> queue{0};
    level[0] = 0;
    int period = 0;
    for (std::size_t next = 0; next < queue.size(); ++next) {
        const int state = queue[next];
        const Stripe row = links.stripeOf(state);
        if (row.diagonal != 0)
            return 1;
        for (const int offset : row.offsets) {
            if (int& other = level[state + offset]; other < 0) {
                other = level[state] + 1;
                queue.push_back(state + offset);
            }
            period = std::gcd(period, level[state] + 1 - level[state + offset]);
        }
    }
    return period;
}

} // namespace

Transitions::Transitions(const Problem& problem) {
    checkCells(problem);
    const LinearSystem& sheet = *problem.sheet();
    damping = ConstantLines(problem.constants).valueOf("damping").value_or(1);
    if (!Interval{0, 1}.contains(damping))
        throw InputError(
            Message::tr("The damping is %1, but must be from 0 to 1.").arg(roundedText(damping)));
    std::vector<MatrixEntry> entries = sheet.a.entries();
    if (const auto negative =
            std::ranges::find_if(entries, [](const MatrixEntry& entry) { return entry.value < 0; });
        negative != entries.end())
        throw InputError(Message::tr("Row %1, column %2 is negative, so it is no share of a chain.")
                             .arg(negative->row + 1, negative->column + 1));
    const Vector ofRows = sumsOf(entries, sheet.size(), &MatrixEntry::row);
    const Vector ofColumns = sumsOf(entries, sheet.size(), &MatrixEntry::column);
    const auto [row, rowGap] = worstOf(ofRows);
    const auto [column, columnGap] = worstOf(ofColumns);
    if (std::min(rowGap, columnGap) > roundedShares)
        throw InputError(
            Message::tr("In a chain, the rows or else the columns must each sum to 1. Here row %1 sums to "
                        "%2, and column %3 to %4.")
                .arg(row + 1, roundedText(ofRows[row], 6), column + 1, roundedText(ofColumns[column], 6)));
    isByRows = rowGap <= std::max(columnGap, 1e-9);
    const Vector& sums = isByRows ? ofRows : ofColumns;
    for (MatrixEntry& entry : entries) {
        if (isByRows)
            std::swap(entry.row, entry.column);
        entry.value /= sums[entry.column];
    }
    p = SparseMatrix::fromEntries(sheet.size(), entries);
    for (int state = 0; state < sheet.size(); ++state)
        if (sums[state] == 0)
            dangling.push_back(state);
}

ChainStructure structureOf(const Transitions& chain) {
    if (chain.damping < 1)
        return {};
    // A hub, the last state, stands between the dangling ones and all.
    const int hub = chain.size();
    std::vector<MatrixEntry> links = chain.p.entries();
    for (const int state : chain.dangling)
        links.push_back({hub, state, 1});
    for (int state = 0; state < hub; ++state)
        links.push_back({state, hub, 1});
    const SparseMatrix graph = SparseMatrix::fromEntries(hub + 1, links);
    const std::vector<Block> classes = irreducibleBlocks(graph);
    std::vector<int> classOf(hub + 1);
    for (int index = 0; index < sizeOf(classes); ++index)
        for (const int state : classes[index])
            classOf[state] = index;
    std::vector<bool> isLeft(classes.size());
    for (const MatrixEntry& link : links)
        if (classOf[link.row] != classOf[link.column])
            isLeft[classOf[link.column]] = true;
    ChainStructure structure{.steadyStates = 0};
    for (int index = 0; index < sizeOf(classes); ++index) {
        if (isLeft[index])
            continue;
        if (structure.steadyStates++ == 0)
            structure.recurrent = classes[index].front();
        if (index != classOf[hub]) // where a dangling state leads to itself
            structure.period = std::max(structure.period, periodOfClass(submatrix(graph, classes[index])));
    }
    return structure;
}

std::optional<Problem> chainMeantBy(const Problem& problem) {
    const LinearSystem& sheet = *problem.sheet();
    for (int row = 0; row < sheet.size(); ++row) {
        const Stripe shares = sheet.a.stripeOf(row);
        const double sum = shares.diagonal + offDiagonalWeight(shares);
        if (shares.diagonal < 0 ||
            std::ranges::any_of(shares.values, [](double share) { return share < 0; }) ||
            !(std::abs(sum - 1) <= roundedShares) ||
            (problem.system() && !(std::abs(sheet.b[row] - sum) < 1e-12)))
            return std::nullopt;
    }
    return withMatrixOf(problem, Problem::of(MarkovChain{sheet}, 1));
}

} // namespace aitken

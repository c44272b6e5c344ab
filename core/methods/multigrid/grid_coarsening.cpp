#include "core/kernels/products.h"
#include "core/methods/multigrid/coarsening.h"

#include <algorithm>
#include <array>

namespace aitken {
namespace {

/// A link below this fraction of a node's strongest says little about the node's temperature.
constexpr double weakFraction = 0.1;

struct Site {
    int column = 0;
    int row = 0;
};

class GridCoarsener {
public:
    GridCoarsener(const SparseMatrix& a, const std::vector<GridLine>& nodes, int coarseSize)
        : a_(a), nodes_(nodes), stripes_(stripeFinderOf(a)), p_(a.size(), coarseSize),
          sum_(4 * kernels::reachOf(a) + 1) {
        for (const GridLine& line : nodes)
            lines_.append(line.end);
    }

    /// Each kind of node is interpolated from the kinds before it.
    std::optional<Interpolation> run() && {
        int coarse = 0;
        defineAll({0, 0}, [&](int, int count) {
            sum_.add(coarse, 1);
            coarse += count;
            return count;
        });
        defineAll({1, 0}, [&](int i, int count) { return weighBetweenTwo(i, count, &Site::column); });
        defineAll({0, 1}, [&](int i, int count) { return weighBetweenTwo(i, count, &Site::row); });
        if (isCutOff_)
            return std::nullopt;
        defineAll({1, 1}, [&](int i, int count) { return weighAmongFour(i, count); });
        return std::move(p_);
    }

private:
    /// Defines the rows of the nodes whose column and row have this parity. `weigh(i, count)` leaves row i
    /// in `sum_`, and returns how many of the `count` rows from i on repeat it.
    template <class Weigh>
    void defineAll(Site parity, Weigh weigh) {
        for (const GridLine& line : nodes_) {
            if (line.row % 2 != parity.row)
                continue;
            for (int i = line.begin + (line.column + parity.column) % 2; i < line.end && !isCutOff_;) {

                const int count = weigh(i, alternateCount(i, line.end));
                p_.define(i, count, sum_.take());
                i += 2 * count;
            }
        }
    }

    Stripe stripeOf(int unknown) const { return a_.stripe(stripes_.runOf(unknown)); }

    Site siteOf(int unknown) const {
        const GridLine& line = nodes_[lines_.runOf(unknown)];
        return {line.column + unknown - line.begin, line.row};
    }

    /// The conductance from i to j through their common neighbours: two links in series for each.
    double byDetours(int i, int j) const {
        const Stripe from = stripeOf(i);
        const Stripe to = stripeOf(j);
        double sum = 0;
        for (int k = 0; k < sizeOf(from.offsets); ++k)
            for (int m = 0; m < sizeOf(to.offsets); ++m)
                if (i + from.offsets[k] == j + to.offsets[m] && from.values[k] < 0 && to.values[m] < 0)
                    sum -= 1 / (1 / from.values[k] + 1 / to.values[m]);
        return sum;
    }

    /// The same by three links, round a cell.
    double byLongDetours(int i, int j) const {
        const Stripe from = stripeOf(i);
        double sum = 0;
        for (int k = 0; k < sizeOf(from.offsets); ++k)
            if (const int next = i + from.offsets[k]; next != j && from.values[k] < 0)
                sum += 1 / (1 / byDetours(next, j) - 1 / from.values[k]);
        return sum;
    }

    /// For a node between two coarse ones on `axis`. A smooth error hardly varies across that axis, so the
    /// stencil is summed across it, and the three-point equation that remains is solved for the node.
    int weighBetweenTwo(int i, int count, int Site::*axis) {
        struct Flank {
            int coarseNode = -1;
            double direct = 0; ///< the conductance to the coarse node
            double total = 0;  ///< and to the nodes on either side of it as well
            bool pulls = false;
        };
        const Stripe stripe = stripeOf(i);
        const Site site = siteOf(i);
        std::array<Flank, 2> flanks;
        double leak = stripe.diagonal; // to held nodes and to the surroundings
        double strongest = 0;
        for (int k = 0; k < sizeOf(stripe.offsets); ++k) {
            const double conductance = -stripe.values[k];
            leak -= conductance;
            strongest = std::max(strongest, conductance);
            const Site other = siteOf(i + stripe.offsets[k]);
            if (other.*axis == site.*axis)
                continue;
            Flank& flank = flanks[other.*axis < site.*axis ? 0 : 1];
            flank.total += conductance;
            if (other.column % 2 == 0 && other.row % 2 == 0) {
                flank.coarseNode = i + stripe.offsets[k];
                flank.direct = conductance;
            }
        }

        double pull = std::max(leak, 0.0);
        for (Flank& flank : flanks) {
            if (flank.total <= 0 || flank.coarseNode < 0)
                continue;
            flank.pulls = flank.direct > weakFraction * flank.total;
            if (!flank.pulls) {
                // Along the border of two materials, coarse stencils link the two by way of the corners.
                flank.pulls = flank.direct + byDetours(i, flank.coarseNode) > weakFraction * flank.total;
                count = std::min(count, alternateCount(flank.coarseNode, stripeOf(flank.coarseNode).end));
            }
            pull += flank.pulls ? flank.total : 0;
        }
        if (pull < weakFraction * strongest) {
            // A rim may leave a node only a sliver, which is joined to its flanks through the plate beside
            // it.
            pull = std::max(leak, 0.0);
            for (Flank& flank : flanks) {
                flank.total = flank.coarseNode < 0 ? 0 : flank.direct + byLongDetours(i, flank.coarseNode);
                flank.pulls = flank.total > 0;
                pull += flank.total;
            }
            for (const int offset : stripe.offsets)
                count = std::min(count, alternateCount(i + offset, stripeOf(i + offset).end));
        }
        isCutOff_ = pull < weakFraction * strongest;
        for (const Flank& flank : flanks)
            if (flank.pulls)
                count = std::min(count, p_.addRow(flank.coarseNode, flank.total / pull, sum_));
        return std::min(count, alternateCount(i, stripe.end));
    }

    /// For a node in the middle of a coarse cell: its own equation, given all its neighbours.
    int weighAmongFour(int i, int count) {
        const Stripe stripe = stripeOf(i);
        for (int k = 0; k < sizeOf(stripe.offsets); ++k)
            count =
                std::min(count, p_.addRow(i + stripe.offsets[k], -stripe.values[k] / stripe.diagonal, sum_));
        return std::min(count, alternateCount(i, stripe.end));
    }

    const SparseMatrix& a_;
    const std::vector<GridLine>& nodes_;
    RunFinder stripes_;
    RunFinder lines_;
    Interpolation p_;
    RowSum sum_;            ///< of coarse nodes that are two links away at most
    bool isCutOff_ = false; ///< some node's strong links all lead past the coarse nodes
};

} // namespace

std::vector<GridLine> everyOtherNode(const std::vector<GridLine>& nodes) {
    std::vector<GridLine> coarse;
    int size = 0;
    for (const GridLine& line : nodes) {
        const int count = alternateCount(line.begin + line.column % 2, line.end);
        if (line.row % 2 == 0 && count > 0) {
            coarse.push_back({size, size + count, (line.column + 1) / 2, line.row / 2});
            size += count;
        }
    }
    return coarse;
}

std::optional<Interpolation> coarsenGrid(const SparseMatrix& a, const std::vector<GridLine>& nodes) {
    const std::vector<GridLine> coarse = everyOtherNode(nodes);
    if (coarse.empty() || coarse.back().end == a.size())
        return std::nullopt;
    return GridCoarsener(a, nodes, coarse.back().end).run();
}

} // namespace aitken

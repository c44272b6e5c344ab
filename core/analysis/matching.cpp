#include "core/analysis/reordering.h"

#include <cmath>
#include <queue>

namespace aitken {
namespace {

/// The cheapest assignment of rows to columns, grown by shortest augmenting paths, as in Duff and Koster's
/// method. An entry costs log(largest in its row / |a_ij|), so the cheapest has the largest product.
class Matching {
public:
    explicit Matching(const SparseMatrix& a)
        : edges_(a.size()), rowOf_(a.size(), -1), columnOf_(a.size(), -1), rowPrice_(a.size()),
          columnPrice_(a.size()), distance_(a.size(), HUGE_VAL), cameFrom_(a.size()) {
        const std::vector<MatrixEntry> entries = a.entries();
        Vector largest(a.size());
        for (const MatrixEntry& entry : entries)
            largest[entry.row] = std::max(largest[entry.row], std::abs(entry.value));
        for (const auto& [row, column, value] : entries)
            edges_[row].push_back({column, std::log(largest[row]) - std::log(std::abs(value))});
    }

    const RowOrder& rowsByColumn() const { return rowOf_; }

    /// False if no path leads from the row to a free column.
    bool assign(int root) {
        Queue queue;
        std::vector<int> settled;
        relax(root, 0, queue);
        while (!queue.empty()) {
            const auto [length, column] = queue.top();
            queue.pop();
            if (length > distance_[column])
                continue;
            if (rowOf_[column] < 0) {
                reprice(root, settled, length);
                flipPath(column);
                return true;
            }
            settled.push_back(column);
            relax(rowOf_[column], length, queue);
        }
        return false;
    }

private:
    struct Edge {
        int column = 0;
        double cost = 0;
    };
    using Reached = std::pair<double, int>;
    using Queue = std::priority_queue<Reached, std::vector<Reached>, std::greater<>>;

    void relax(int row, double lengthSoFar, Queue& queue) {
        for (const auto& [column, cost] : edges_[row]) {
            const double length = lengthSoFar + std::max(0.0, cost - rowPrice_[row] - columnPrice_[column]);
            if (length < distance_[column]) {
                distance_[column] = length;
                cameFrom_[column] = row;
                touched_.push_back(column);
                queue.emplace(length, column);
            }
        }
    }

    /// Keeps every reduced cost non-negative, and those of the new assignment zero.
    void reprice(int root, const std::vector<int>& settled, double length) {
        rowPrice_[root] += length;
        for (const int column : settled) {
            rowPrice_[rowOf_[column]] += length - distance_[column];
            columnPrice_[column] -= length - distance_[column];
        }
        for (const int column : touched_)
            distance_[column] = HUGE_VAL;
        touched_.clear();
    }

    void flipPath(int column) {
        while (column >= 0) {
            const int row = cameFrom_[column];
            rowOf_[column] = row;
            std::swap(column, columnOf_[row]);
        }
    }

    std::vector<std::vector<Edge>> edges_;
    RowOrder rowOf_;
    std::vector<int> columnOf_;
    Vector rowPrice_;
    Vector columnPrice_;
    Vector distance_;
    std::vector<int> cameFrom_;
    std::vector<int> touched_;
};

} // namespace

std::optional<RowOrder> strongestDiagonal(const SparseMatrix& a, const Cancellation& cancellation) {
    Matching matching(a);
    for (int row = 0; row < a.size(); ++row) {
        cancellation.check();
        if (!matching.assign(row))
            return std::nullopt;
    }
    return matching.rowsByColumn();
}

} // namespace aitken

#include "core/methods/multigrid/coarsening.h"

#include <algorithm>
#include <cstdint>
#include <numeric>

namespace aitken {
namespace {

/// For each unknown, a list of others.
class Graph {
public:
    /// Lists for each row the columns whose conductance is at least a quarter of the row's largest.
    static Graph ofStrongLinks(const SparseMatrix& a) {
        Graph graph;
        graph.targets_.reserve(a.entryCount());
        a.forEachRow([&](int i, const Stripe& row) {
            const double threshold = row.values.empty() ? 0 : std::ranges::min(row.values) / 4;
            for (int k = 0; k < sizeOf(row.offsets); ++k)
                if (row.values[k] < 0 && row.values[k] <= threshold)
                    graph.targets_.push_back(i + row.offsets[k]);
            graph.first_.push_back(sizeOf(graph.targets_));
        });
        return graph;
    }

    Graph reversed() const {
        Graph graph;
        graph.first_.assign(first_.size(), 0);
        for (const int target : targets_)
            ++graph.first_[target];
        std::partial_sum(graph.first_.begin(), graph.first_.end(), graph.first_.begin());
        graph.targets_.resize(targets_.size());
        for (int i = size() - 1; i >= 0; --i)
            for (const int target : (*this)[i])
                graph.targets_[--graph.first_[target]] = i;
        return graph;
    }

    int size() const { return sizeOf(first_) - 1; }
    std::span<const int> operator[](int i) const {
        return {targets_.data() + first_[i], targets_.data() + first_[i + 1]};
    }

private:
    std::vector<int> first_{0};
    std::vector<int> targets_;
};

enum class Role : std::uint8_t { Undecided, Coarse, Fine };

/// Repeatedly makes coarse the unknown that is most needed, and makes fine all that lean on it. An
/// undecided unknown counts once towards the need for those it leans on, and a fine one twice.
std::vector<Role> chooseCoarse(const Graph& leansOn) {
    const Graph supports = leansOn.reversed();
    std::vector<Role> roles(leansOn.size(), Role::Undecided);
    std::vector<int> need(leansOn.size());
    std::vector<std::vector<int>> byNeed; // an entry is stale if the need has changed since
    int highest = 0;
    const auto addNeed = [&](int i, int change) {
        if (roles[i] != Role::Undecided)
            return;
        need[i] += change;
        if (need[i] >= sizeOf(byNeed))
            byNeed.resize(need[i] + 1);
        byNeed[need[i]].push_back(i);
        highest = std::max(highest, need[i]);
    };
    for (int i = leansOn.size() - 1; i >= 0; --i) {
        if (leansOn[i].empty())
            roles[i] = Role::Fine; // relaxation alone solves for it
        addNeed(i, sizeOf(supports[i]));
    }
    while (highest >= 0 && !byNeed.empty()) {
        if (byNeed[highest].empty()) {
            --highest;
            continue;
        }
        const int i = byNeed[highest].back();
        byNeed[highest].pop_back();
        if (roles[i] != Role::Undecided || need[i] != highest)
            continue;
        roles[i] = Role::Coarse;
        for (const int j : supports[i]) {
            if (roles[j] == Role::Undecided) {
                roles[j] = Role::Fine;
                for (const int k : leansOn[j])
                    addNeed(k, 1);
            }
        }
        for (const int j : leansOn[i])
            addNeed(j, -1);
    }
    return roles;
}

/// Adds coarse unknowns until any two strongly linked fine ones lean on a common coarse one.
void bridgeFinePairs(const Graph& leansOn, std::vector<Role>& roles) {
    std::vector<int> serves(leansOn.size(), -1);
    for (int i = 0; i < leansOn.size(); ++i) {
        if (roles[i] != Role::Fine)
            continue;
        for (const int j : leansOn[i])
            if (roles[j] == Role::Coarse)
                serves[j] = i;
        int promoted = -1;
        for (const int j : leansOn[i]) {
            if (roles[j] != Role::Fine || leansOn[j].empty() ||
                std::ranges::any_of(leansOn[j], [&](int k) { return serves[k] == i; }))
                continue;
            if (promoted >= 0) { // one new coarse unknown is better than two
                promoted = i;
                break;
            }
            promoted = j;
            serves[j] = i;
        }
        if (promoted >= 0)
            roles[promoted] = Role::Coarse;
    }
}

/// Solves a fine unknown's equation for it, in terms of the coarse unknowns that it leans on.
class FineRowSolver {
public:
    FineRowSolver(const SparseMatrix& a, const std::vector<int>& coarseIndex)
        : coarseIndex_(coarseIndex), placeOf_(a.size(), -1) {
        rows_.reserve(a.size());
        a.forEachRow([&](int, const Stripe& row) { rows_.push_back(row); });
    }

    std::span<const Weight> weightsOf(int i, std::span<const int> leansOn) {
        weights_.clear();
        for (const int j : leansOn) {
            if (coarseIndex_[j] >= 0) {
                placeOf_[j] = sizeOf(weights_);
                weights_.push_back({coarseIndex_[j], 0});
            }
        }
        const Stripe& row = rows_[i];
        double leak = row.diagonal;
        for (int k = 0; k < sizeOf(row.offsets); ++k) {
            const int j = i + row.offsets[k];
            leak += row.values[k];
            if (row.values[k] < 0 && placeOf_[j] >= 0)
                weights_[placeOf_[j]].value -= row.values[k];
            else if (row.values[k] < 0)
                passOn(j, -row.values[k]);
        }
        double pull = std::max(leak, 0.0);
        for (const Weight& weight : weights_)
            pull += weight.value;
        for (Weight& weight : weights_)
            weight.value /= pull;
        for (const int j : leansOn)
            placeOf_[j] = -1;
        return weights_;
    }

private:
    /// Shares a conductance to j among the chosen coarse unknowns, as j is linked to them. If it is linked
    /// to none, j is taken to move with the fine unknown, and the conductance drops out.
    void passOn(int j, double conductance) {
        const Stripe& row = rows_[j];
        const auto forEachLink = [&](auto visit) {
            for (int k = 0; k < sizeOf(row.offsets); ++k)
                if (const int place = placeOf_[j + row.offsets[k]]; place >= 0 && row.values[k] < 0)
                    visit(weights_[place], row.values[k]);
        };
        double total = 0;
        forEachLink([&](Weight&, double value) { total += value; });
        forEachLink([&](Weight& weight, double value) { weight.value += conductance * (value / total); });
    }

    const std::vector<int>& coarseIndex_;
    std::vector<Stripe> rows_;
    std::vector<int> placeOf_; ///< by unknown, its place in `weights_`, or −1
    std::vector<Weight> weights_;
};

} // namespace

Interpolation coarsenGraph(const SparseMatrix& a) {
    const Graph leansOn = Graph::ofStrongLinks(a);
    std::vector<Role> roles = chooseCoarse(leansOn);
    bridgeFinePairs(leansOn, roles);

    std::vector<int> coarseIndex(a.size());
    int coarseSize = 0;
    for (int i = 0; i < a.size(); ++i)
        coarseIndex[i] = roles[i] == Role::Coarse ? coarseSize++ : -1;

    Interpolation p(a.size(), coarseSize);
    FineRowSolver solver(a, coarseIndex);
    for (int i = 0; i < a.size(); ++i) {
        const Weight itself{coarseIndex[i], 1};
        p.define(i, 1, roles[i] == Role::Coarse ? std::span(&itself, 1) : solver.weightsOf(i, leansOn[i]));
    }
    return p;
}

} // namespace aitken

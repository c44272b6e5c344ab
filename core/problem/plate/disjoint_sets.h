#pragma once

#include <numeric>
#include <vector>

namespace aitken {

/// Union-find over 0, 1, 2, …
class DisjointSets {
public:
    void reset(int count) {
        parents_.resize(count);
        std::iota(parents_.begin(), parents_.end(), 0);
    }

    int rootOf(int item) {
        while (parents_[item] != item)
            item = parents_[item] = parents_[parents_[item]];
        return item;
    }

    /// The root of `other` becomes the root of both.
    void join(int item, int other) {
        const int root = rootOf(other);
        parents_[rootOf(item)] = root;
    }

private:
    std::vector<int> parents_;
};

} // namespace aitken

#pragma once

#include <algorithm>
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

    /// Joins the items from `begin` up to `end` to `other`. It is quick where neighbours are joined already.
    void joinAll(int begin, int end, int other) {
        const int root = rootOf(other);
        for (int item = begin, last = root; item < end; ++item) {
            if (parents_[item] == item)
                parents_[item] = root;
            else if (parents_[item] != last)
                parents_[rootOf(last = parents_[item])] = root;
        }
    }

    /// The end of some items from this one on that are all in its set.
    int endOfRun(int item) const {
        const auto first = parents_.begin() + item;
        return item +
               static_cast<int>(
                   std::find_if(first, parents_.end(), [&](int parent) { return parent != *first; }) - first);
    }

private:
    std::vector<int> parents_;
};

} // namespace aitken

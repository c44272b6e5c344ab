#pragma once

#include "core/base/vector.h"

#include <bit>
#include <cstdint>

namespace aitken {

/// Cuts the items 0, 1, 2, … into runs, and finds an item's run by counting those that begin up to it. That
/// takes no branch, and a table of two bits an item, which stays in cache.
class RunFinder {
public:
    /// Adds a run of at least one item, up to but without `end`.
    void append(int end) {
        if (const int begin = items(); begin % 64 != 0)
            words_.back().begins |= std::uint64_t{1} << begin % 64;
        words_.resize((end + 63) / 64, {.first = runs()});
        begins_.push_back(end);
    }

    int items() const { return begins_.back(); }
    int runs() const { return sizeOf(begins_) - 1; }
    int beginOf(int run) const { return begins_[run]; }
    int endOf(int run) const { return begins_[run + 1]; }

    int runOf(unsigned item) const {
        const Word& word = words_[item / 64];
        return word.first + std::popcount(word.begins << (63 - item % 64));
    }

private:
    /// Of 64 items.
    struct Word {
        int first = 0;            ///< the run of the first
        std::uint64_t begins = 0; ///< a bit for each of the others
    };

    std::vector<Word> words_;
    std::vector<int> begins_{0}; ///< by run, and one more
};

} // namespace aitken

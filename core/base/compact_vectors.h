#pragma once

#include "core/base/run_finder.h"

#include <algorithm>

// On a fine grid most values are like their neighbours', and fresh memory for them all would take longer to
// get than they take to compute.

namespace aitken {

/// Values that stay the same for long stretches. It is written in order.
class StepVector {
public:
    /// The places from the last end up to this one take the value.
    void append(int end, double value) {
        runs_.append(end);
        values_.push_back(value);
    }

    double operator[](int place) const { return values_[runs_.runOf(place)]; }
    /// The end of the stretch that a place was appended with.
    int endOfStep(int place) const { return runs_.endOf(runs_.runOf(place)); }
    bool isUniform() const {
        return std::ranges::all_of(values_, [&](double value) { return value == values_.front(); });
    }

private:
    RunFinder runs_;
    Vector values_;
};

/// Values that are mostly zero, in pages of which only those that were written are stored.
class PagedVector {
public:
    PagedVector() = default;
    explicit PagedVector(int size) : pages_(size / pageSize + 1), values_(pageSize) {
        values_.reserve(size + 2 * pageSize); // which costs nothing until it is used
    }

    bool empty() const { return pages_.empty(); }
    double operator[](unsigned place) const { return values_[pages_[place / pageSize] + place % pageSize]; }
    double& toWrite(unsigned place) {
        int& page = pages_[place / pageSize];
        if (page == 0) {
            page = sizeOf(values_);
            values_.resize(page + pageSize);
        }
        return values_[page + place % pageSize];
    }
    /// False only if all from `begin` up to `end` are zero.
    bool wasWritten(int begin, int end) const {
        return std::any_of(&pages_[begin / pageSize], &pages_[(end - 1) / pageSize] + 1,
                           [](int page) { return page != 0; });
    }

private:
    static constexpr int pageSize = 32;

    std::vector<int> pages_; ///< where each begins among the values
    Vector values_;          ///< which begin with a page of zeros
};

} // namespace aitken

// The terms are taken in blocks, each twice as long as the last. A bell-shaped mean of a block wipes out
// whatever oscillates, and turns an error like 1/nᵖ into a geometric series from block to block, which Wynn's
// ε-algorithm sums. The result is a limit only if the terms themselves close in on it.

#include "core/kinds/sequence/sequence_limit.h"

#include "core/methods/terms.h"

#include <utility>

namespace aitken {
namespace {

template <class T>
struct TermBlock {
    T mean = 0;
    T variance = 0;  ///< about it, with the same weights
    T roughness = 0; ///< the mean square of the differences
    T range = 0;
    T last = 0;
    int end = 0;         ///< the count of terms so far
    double rounding = 0; ///< bounds that of any of them

    /// The root mean square of the terms' distances from a value.
    T spreadAbout(const T& value) const { return sqrt(variance + (mean - value) * (mean - value)); }
};

template <class T>
struct Estimated {
    T value = 0;
    T doubt = HUGE_VAL;
};

/// The weights are exp(−depth · t²) for t from −1 to 1.
template <class T>
TermBlock<T> blockOf(const VectorOf<T>& terms, const T& before, double depth) {
    using std::exp;
    const T step = T(2) / sizeOf(terms);
    const T first = step / 2 - 1;
    const T turn = exp(-2 * depth * step * step);
    T weight = exp(-depth * first * first);
    T growth = exp(-depth * step * (2 * first + step));
    const T& centre = terms[terms.size() / 2];
    TermBlock<T> block{.last = terms.back()};
    T total = 0;
    for (int k = 0; k < sizeOf(terms); ++k) {
        const T offset = terms[k] - centre;
        const T difference = terms[k] - (k > 0 ? terms[k - 1] : before);
        total += weight;
        block.mean += weight * offset;
        block.variance += weight * offset * offset;
        block.roughness += weight * difference * difference;
        weight *= growth;
        growth *= turn;
    }
    const T shift = block.mean / total;
    block.variance = abs(block.variance / total - shift * shift);
    block.mean = centre + shift;
    block.roughness /= total;
    const auto [lowest, highest] = std::minmax_element(terms.begin(), terms.end());
    block.range = std::max(*highest, before) - std::min(*lowest, before);
    return block;
}

/// Whether three sizes, from the oldest, head for zero and not for some floor above it.
template <class T>
bool vanishes(const T& first, const T& second, const T& third, double rounding) {
    if (third <= 8 * rounding)
        return true;
    const auto earlier = static_cast<double>(second / first);
    const auto later = static_cast<double>(third / second);
    return earlier < 0.97 && later <= earlier + 0.005 * (1 - earlier);
}

/// The best even column of the ε-table, judged by how its last three entries agree.
template <class T>
Estimated<T> extrapolated(const std::vector<TermBlock<T>>& blocks) {
    VectorOf<T> column;
    for (const TermBlock<T>& block : blocks)
        column.push_back(block.mean);
    VectorOf<T> before(column.size() + 1, T(0));
    Estimated<T> best;
    for (int depth = 0; depth <= 8 && column.size() >= 3; ++depth) {
        const auto end = column.end();
        // Twenty times the last change covers all the rest, down to errors like n to the power −0.07.
        if (const T doubt =
                20 * abs(end[-1] - end[-2]) + abs(end[-2] - end[-3]) + 10 * blocks.back().rounding;
            depth % 2 == 0 && doubt < best.doubt)
            best = {end[-1], doubt};
        VectorOf<T> next;
        for (int k = 1; k < sizeOf(column); ++k)
            next.push_back(before[k] + 1 / (column[k] - column[k - 1]));
        before = std::exchange(column, std::move(next));
    }
    return best;
}

/// From the newest of three or more blocks.
template <class T>
Estimated<T> estimateFrom(const std::vector<TermBlock<T>>& blocks) {
    const TermBlock<T>& oldest = blocks.end()[-3];
    const TermBlock<T>& older = blocks.end()[-2];
    const TermBlock<T>& newest = blocks.back();
    Estimated<T> settled{newest.last, newest.range + newest.rounding};
    if (newest.range <= 4 * newest.rounding ||
        (newest.range <= 0.01 * older.range && older.range <= 0.1 * oldest.range))
        return settled;
    const Estimated<T> limit = extrapolated(blocks);
    const bool closesIn =
        vanishes(oldest.spreadAbout(limit.value), older.spreadAbout(limit.value),
                 newest.spreadAbout(limit.value), newest.rounding) &&
        vanishes(sqrt(oldest.roughness), sqrt(older.roughness), sqrt(newest.roughness), newest.rounding);
    return closesIn ? limit : Estimated<T>();
}

struct Survey {
    Limit limit;
    bool wasHampered = false; ///< by rounding or overflow, which more digits would cure
};

template <class T>
class Surveyor {
public:
    Surveyor(const SequenceRule& rule, const LimitRequest& request)
        : rule_(rule), request_(request), source_(rule) {}

    /// Late terms can overturn what early ones suggest, so it takes `leastTerms` even of one that has
    /// settled.
    Survey survey(int leastTerms, int mostTerms, const Cancellation& cancellation) {
        bool hasTerms = true;
        while (hasTerms && count_ < mostTerms &&
               (count_ < leastTerms || !(relativeDoubt() <= request_.doubt) || keepsMoving())) {
            cancellation.check();
            hasTerms = addBlock();
        }
        Limit limit{.value = isZero() ? T(0) : best_.value, .doubt = relativeDoubt(), .terms = count_};
        for (const TermBlock<T>& block : blocks_)
            limit.rounding[block.end] = block.rounding;
        if (keepsMoving()) // however little
            limit = {.kind = Limit::Kind::Absent, .terms = count_, .rounding = limit.rounding};
        else if (limit.doubt < 1e-4)
            limit.kind = Limit::Kind::Found;
        const bool isEnough = limit.doubt <= request_.doubt;
        return {limit, !isEnough && (!hasTerms || best_.doubt <= 100 * blocks_.back().rounding ||
                                     blocks_.back().range <= 100 * blocks_.back().rounding)};
    }

private:
    bool isZero() const { return abs(best_.value) <= best_.doubt; }

    /// Terms that cancel to nothing may hide a small limit, unless they do so to 80 digits.
    double relativeDoubt() const {
        const auto doubt =
            static_cast<double>(best_.doubt / (isZero() ? T(request_.sizeForZero) : abs(best_.value)));
        return isZero() && isBestSettled_ && doubt > 1e-80 ? HUGE_VAL : doubt;
    }

    bool keepsMoving() const {
        if (blocks_.size() < 4)
            return false;
        const auto end = blocks_.end();
        return end[-1].range > 1000 * end[-1].rounding &&
               end[-1].range + end[-2].range > 0.97 * (end[-2].range + end[-3].range);
    }

    /// False if a term of it has no value.
    bool addBlock() {
        // It is n that must double, once the terms have left a late first index behind.
        const int skipped = std::max(rule_.firstIndex - 1, 0);
        const int length = std::max(count_, 1) + (count_ > skipped ? skipped : 0);
        // The bound costs several times the term, and changes slowly.
        const int sampling = std::max(length / 64, 1);
        double rounding = rule_.isSum && !blocks_.empty() ? blocks_.back().rounding : 0;
        VectorOf<T> terms;
        for (int k = 0; k < length; ++k) {
            terms.push_back(source_.next());
            if (!isfinite(terms.back()))
                return false;
            if ((k + 1) % sampling == 0 || (sampling > 1 && (k + 2) % sampling == 0)) { // of either parity
                const double own =
                    source_.rounding() + unitRoundoff<T> * static_cast<double>(abs(terms.back()));
                rounding = rule_.isSum ? rounding + std::max(sampling / 2, 1) * own : std::max(rounding, own);
            }
        }
        const double depth = std::clamp(10 - std::log(request_.doubt), 36.0, 120.0);
        blocks_.push_back(blockOf(terms, blocks_.empty() ? terms.front() : blocks_.back().last, depth));
        blocks_.back().rounding = rounding;
        blocks_.back().end = count_ += length;
        if (count_ >= 16)
            reconsider();
        return true;
    }

    /// An earlier estimate stands while the terms keep to it, since later ones may have more rounding.
    void reconsider() {
        const TermBlock<T>& newest = blocks_.back();
        const Estimated<T> estimate = estimateFrom(blocks_);
        const bool stands = newest.spreadAbout(best_.value) <=
                                std::max(0.97 * blocks_.end()[-2].spreadAbout(best_.value), best_.doubt) +
                                    4 * newest.rounding &&
                            !(abs(estimate.value - best_.value) > estimate.doubt + best_.doubt);
        if (estimate.doubt <= best_.doubt || !stands) {
            best_ = estimate;
            isBestSettled_ = newest.range <= 4 * newest.rounding;
        }
    }

    const SequenceRule& rule_;
    LimitRequest request_;
    TermSource<T> source_;
    std::vector<TermBlock<T>> blocks_;
    int count_ = 0;
    Estimated<T> best_;
    bool isBestSettled_ = false; ///< its terms have stopped moving, as far as rounding shows
};

} // namespace

double Limit::roundingAfter(int count) const {
    const auto block = rounding.upper_bound(count);
    return block == rounding.end() ? HUGE_VAL : block->second;
}

Limit findLimit(const SequenceRule& rule, const LimitRequest& request, const Cancellation& cancellation) {
    const auto [limit, wasHampered] =
        Surveyor<double>(rule, request).survey(8192, request.mostTerms, cancellation);
    if (!wasHampered)
        return limit;
    Limit wide = Surveyor<Wide>(rule, request).survey(256, 4096, cancellation).limit;
    if (limit.kind != Limit::Kind::Unknown && limit.doubt <= wide.doubt &&
        (limit.kind == Limit::Kind::Found || wide.kind != Limit::Kind::Found))
        return limit;
    wide.rounding = limit.rounding;
    return wide;
}

} // namespace aitken

#pragma once

#include "core/extrapolation/accelerator.h"
#include "core/extrapolation/ratio.h"

namespace aitken {

/// The base of extrapolations that are fed the plain iterates and offer a sequence for each order.
/// It does the sweeping, the stride, and the choice between watching and restarting.
template <class T>
class Ladder : public Accelerator<T> {
public:
    std::vector<Level> levels() const final {
        std::vector<Level> inSweeps = levels_;
        for (Level& level : inSweeps)
            level = {level.lag * stride_, level.ratioLag * stride_};
        return inSweeps;
    }

    void advance(IterationMap<T>& map) final {
        if (endsCycle())
            restartFrom(rungs_.back().terms[0]);
        Sequence<T>& plain = iterates();
        auto& next = plain.extend(sizeOf(plain[0]));
        ++sinceStart_;
        kernels::Follower follower;

        const bool climbsAlong = stride_ == 1 && sinceStart_ > 0 && climbWith(follower, map);
        if (!climbsAlong)
            compareWith(follower, plain);
        measureWith(follower, map, plain);
        map.stepWith(follower, plain[1], next.x);
        if (stride_ == 1)
            next.noise = roundingOf(next);
        else if (wasFed())
            feed(next.x);
        if (climbsAlong)
            judgeClimb();
        else if (wasFed() && sinceStart_ > 0)
            climb(map);
    }

    Estimate<T> estimate(int order) const final {
        return Estimate<T>::newestOf(order == 0 && stride_ > 1 ? between_ : rungs_[order].terms,
                                     rungs_[order].ratio);
    }

    bool wasFed() const final { return stride_ == 1 || (sinceStart_ >= 0 && sinceStart_ % stride_ == 0); }
    bool endsCycle() const final { return restarts_ && sinceStart_ == levels_.back().lag * stride_; }
    int recoverySweeps() const override { return canForget() ? levels_.back().lag : 0; }

    void forget() override {
        if (canForget()) {
            rungs_.front().terms.keepNewest(1);
            clearEstimates();
        }
    }

    int storedVectors() const override {
        int count = between_.length();
        for (const Rung& rung : rungs_)
            count += rung.terms.length();
        return count;
    }

protected:
    struct Rung {
        Sequence<T> terms;
        Ratio ratio;
    };

    /// `plainDepth` is the number of plain iterates that `climb` reads.
    Ladder(const AcceleratorSetup& setup, std::vector<Level> levels, int plainDepth = 3)
        : levels_(std::move(levels)), restarts_(setup.settings.feedback == Feedback::Restarting),
          skip_(restarts_ ? setup.settings.skip : 0), stride_(setup.settings.stride.value_or(1)) {
        // Only the top order is not read by another, so its change is all that it needs a past for.
        for (int order = 0; order <= height(); ++order)
            rungs_.push_back(
                {Sequence<T>(order == 0 ? plainDepth : 2 + static_cast<int>(order < height())), {}});
        restartFrom(converted<T>(setup.start));
    }

    /// Called after each iterate that is fed, to extend every order for which `canExtend` holds.
    virtual void climb(const IterationMap<T>& map) = 0;

    /// Or else, if it returns true: has the sweep's own follower extend them, and `judgeClimb` do the rest.
    virtual bool climbWith(kernels::Follower& /*follower*/, const IterationMap<T>& /*map*/) { return false; }
    virtual void judgeClimb() {}

    int height() const { return sizeOf(levels_) - 1; }
    bool canExtend(int order) const {
        return order <= height() && wasFed() && termsFed() >= levels_[order].lag;
    }
    /// Iterates fed since the first that the ladder may use.
    int termsFed() const { return sinceStart_ / stride_; }
    Rung& rung(int order) { return rungs_[order]; }

    /// How many orders the last sweep extended.
    int ordersClimbed() const {
        int order = 0;
        while (canExtend(order + 1))
            ++order;
        return order;
    }

    /// For extrapolations that do not use the ratio: measures it all the same, on the order `below`.
    void observeRatio(int order, int below) {
        if (termsFed() < levels_[below].lag + 2)
            return;
        const Differences<T> d = compareDifferences(rungs_[below].terms);
        rungs_[order].ratio = judgeRatio(static_cast<double>(d.projection), d.olderNorm, rungs_[below].terms);
    }

private:
    static double roundingOf(const auto& term) {
        const double squared = term.products ? term.products->back() : 0;
        return 2 * unitRoundoff<T> *
               (isSafeSumOfSquares(squared) ? std::sqrt(squared) : static_cast<double>(norm(term.x)));
    }

    /// With a stride, bringing the estimates back would take too many sweeps.
    bool canForget() const { return !restarts_ && stride_ == 1; }
    /// Without a stride the sweeps write straight into the lowest rung.
    Sequence<T>& iterates() { return stride_ == 1 ? rungs_.front().terms : between_; }

    void feed(const VectorOf<T>& x) {
        auto& term = rungs_.front().terms.extend(0);
        term.x = x;
        term.noise = roundingOf(term);
    }

    void restartFrom(const VectorOf<T>& x) {
        rungs_.front().terms.keepNewest(0);
        if (stride_ == 1 || skip_ == 0)
            feed(x);
        if (stride_ > 1) {
            between_.keepNewest(0);
            between_.extend(0).x = x;
        }
        clearEstimates();
    }

    void clearEstimates() {
        for (int order = 1; order <= height(); ++order) {
            rungs_[order].terms.keepNewest(0);
            rungs_[order].ratio = {};
        }
        sinceStart_ = -skip_;
    }

    std::vector<Level> levels_;
    bool restarts_;
    int skip_;
    int stride_;
    std::vector<Rung> rungs_;
    Sequence<T> between_{2}; ///< the last two iterates, if there is a stride
    int sinceStart_ = 0;     ///< sweeps since the first iterate that is fed
};

/// Levels for orders 0 to `height`, where order m ≥ 1 lags by `first + step · (m − 1)` sweeps.
inline std::vector<Level> evenLevels(int height, int first, int step) {
    std::vector<Level> levels(1);
    for (int order = 1; order <= height; ++order)
        levels.push_back({first + step * (order - 1), levels.back().lag + 2});
    return levels;
}

} // namespace aitken

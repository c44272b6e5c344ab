#pragma once

#include "core/extrapolation/accelerator.h"
#include "core/extrapolation/ratio.h"

namespace aitken {

/// The base of extrapolations that are fed the plain iterates and offer a sequence for each order.
/// It does the sweeping, and the choice between watching and restarting.
template <class T>
class Ladder : public Accelerator<T> {
public:
    std::vector<Level> levels() const final { return levels_; }

    void advance(IterationMap<T>& map) final {
        if (endsCycle())
            restartFrom(rungs_.back().terms[0]);
        Sequence<T>& plain = rungs_.front().terms;
        auto& next = plain.extend(sizeOf(plain[0]));
        map.step(plain[1], next.x);
        next.noise = roundingOf(next.x);
        if (++sweepsFed_ > 0)
            climb();
    }

    Estimate<T> estimate(int order) const final {
        const Rung& rung = rungs_[order];
        return {rung.terms.length() > 0 ? &rung.terms[0] : nullptr,
                rung.terms.length() > 1 ? &rung.terms[1] : nullptr, rung.ratio};
    }

    bool endsCycle() const final { return restarts_ && sweepsFed_ == levels_.back().lag; }
    int recoverySweeps() const final { return restarts_ ? 0 : levels_.back().lag; }

    void forget() final {
        if (!restarts_) {
            rungs_.front().terms.keepNewest(1);
            clearEstimates();
        }
    }

    int storedVectors() const override {
        int count = 0;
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
          skip_(restarts_ ? setup.settings.skip : 0) {
        // Only the top order is not read by another, so its change is all that it needs a past for.
        for (int order = 0; order <= height(); ++order)
            rungs_.push_back(
                {Sequence<T>(order == 0 ? plainDepth : 2 + static_cast<int>(order < height())), {}});
        restartFrom(converted<T>(setup.start));
    }

    /// Called after each sweep, to extend every order for which `canExtend` holds.
    virtual void climb() = 0;

    int height() const { return sizeOf(levels_) - 1; }
    bool canExtend(int order) const { return order <= height() && sweepsFed_ >= levels_[order].lag; }
    /// Sweeps since the first iterate that the ladder may use.
    int sweepsFed() const { return sweepsFed_; }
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
        if (sweepsFed_ < levels_[below].lag + 2)
            return;
        const Differences<T> d = compareDifferences(rungs_[below].terms);
        rungs_[order].ratio = judgeRatio(static_cast<double>(d.projection), d.olderNorm, rungs_[below].terms);
    }

private:
    static double roundingOf(const VectorOf<T>& x) {
        return 2 * unitRoundoff<T> * static_cast<double>(norm(x));
    }

    void restartFrom(const VectorOf<T>& x) {
        Sequence<T>& plain = rungs_.front().terms;
        plain.keepNewest(0);
        plain.extend(0) = {x, roundingOf(x)};
        clearEstimates();
    }

    void clearEstimates() {
        for (int order = 1; order <= height(); ++order) {
            rungs_[order].terms.keepNewest(0);
            rungs_[order].ratio = {};
        }
        sweepsFed_ = -skip_;
    }

    std::vector<Level> levels_;
    bool restarts_;
    int skip_;
    std::vector<Rung> rungs_;
    int sweepsFed_ = 0;
};

/// Levels for orders 0 to `height`, where order m ≥ 1 lags by `first + step · (m − 1)` sweeps.
inline std::vector<Level> evenLevels(int height, int first, int step) {
    std::vector<Level> levels(1);
    for (int order = 1; order <= height; ++order)
        levels.push_back({first + step * (order - 1), levels.back().lag + 2});
    return levels;
}

} // namespace aitken

#pragma once

#include "core/base/invariant.h"
#include "core/base/log.h"
#include "core/extrapolation/level.h"

#include <functional>

namespace aitken {

enum class Norm { Residual, Error, Change, Energy };

/// What was measured of one order at one sweep. The residual is NaN until the order has its first term.
struct Sample {
    double residual = noValue;       ///< ‖b − A x‖
    double error = noValue;          ///< ‖x − x*‖
    double energy = noValue;         ///< √|eᵀA e| for that error e, if it was asked for
    double change = noValue;         ///< ‖x_k − x_{k−1}‖
    double relativeChange = noValue; ///< as the stopping rule defines it, if that needs one
    Ratio ratio;

    double of(Norm norm) const {
        return norm == Norm::Residual ? residual
               : norm == Norm::Error  ? error
               : norm == Norm::Energy ? energy
                                      : change;
    }
};

/// One unknown of one order at one sweep.
struct Trace {
    double value = noValue;
    double difference = noValue; ///< from the term before, taken in the run's own precision
};

struct SweepRecord {
    double work = 0;     ///< so far, in Gauss-Seidel sweeps
    int answerOrder = 0; ///< the order with the smallest residual
    bool endsCycle = false;
    bool wasFed = true;      ///< or else, between two strides, the orders above 0 stand as they were
    double weight = noValue; ///< of an accelerator that has one
};

/// A record for each sweep from 0. Copying it is cheap however long the run.
class History {
public:
    History() = default;
    History(std::vector<Level> levels, std::vector<int> traced, int stride)
        : levels_(std::move(levels)), traced_(std::move(traced)), stride_(stride) {}

    int lastSweep() const { return static_cast<int>(records_.size()) - 1; }
    int orderCount() const { return sizeOf(levels_); }
    const Level& level(int order) const { return levels_[order]; }
    int stride() const { return stride_; }
    /// Whether the order has a term of its own at this sweep, and not only an earlier one.
    bool isFresh(int sweep, int order) const { return order == 0 || record(sweep).wasFed; }
    /// The unknowns whose values are kept.
    const std::vector<int>& traced() const { return traced_; }

    const SweepRecord& record(int sweep) const { return records_[sweep]; }
    const Sample& sample(int sweep, int order) const { return samples_[place(sweep, order)]; }
    const Sample& answer(int sweep) const { return sample(sweep, record(sweep).answerOrder); }
    /// `slot` is a place in `traced()`.
    Trace trace(int sweep, int order, int slot) const {
        return source_ ? source_(sweep, order, traced_[slot])
                       : traces_[place(sweep, order) * traced_.size() + slot];
    }
    using TraceSource = std::function<Trace(int sweep, int order, int unknown)>;
    /// From now on it traces these unknowns, by asking for their values. Nothing more can be added.
    void traceBy(TraceSource source, std::vector<int> unknowns) {
        source_ = std::move(source);
        traced_ = std::move(unknowns);
    }

    /// Between an order's term and the one a stride before.
    double termDifference(int sweep, int order, int slot) const {
        if (order > 0 || stride_ == 1)
            return trace(sweep, order, slot).difference;
        if (sweep < stride_)
            return noValue;
        const int before = sweep - stride_;
        return trace(sweep, 0, slot).value -
               trace(before, record(before).endsCycle ? orderCount() - 1 : 0, slot).value;
    }
    /// The ratio at `order` of one unknown: that of two successive differences of the order below.
    double componentRatio(int sweep, int order, int slot) const {
        return sweep < 2 * stride_ ? noValue
                                   : termDifference(sweep, order - 1, slot) /
                                         termDifference(sweep - stride_, order - 1, slot);
    }

    std::size_t bytesPerSweep() const {
        return sizeof(SweepRecord) + levels_.size() * (sizeof(Sample) + traced_.size() * sizeof(Trace));
    }

    /// Lets a copy be added to.
    void detach() {
        records_.detach();
        samples_.detach();
        traces_.detach();
    }
    // For each order its sample and its traces, and then the sweep's record.
    void add(const Sample& sample) { samples_.append(sample); }
    void add(const Trace& trace) { traces_.append(trace); }
    void add(const SweepRecord& record) {
        records_.append(record);
        AITKEN_INVARIANT(samples_.size() == records_.size() * levels_.size() &&
                         traces_.size() == samples_.size() * traced_.size());
    }

private:
    std::size_t place(int sweep, int order) const { return sweep * levels_.size() + order; }

    std::vector<Level> levels_;
    std::vector<int> traced_;
    int stride_ = 1;
    Log<SweepRecord> records_;
    Log<Sample> samples_;
    Log<Trace> traces_;
    TraceSource source_;
};

} // namespace aitken

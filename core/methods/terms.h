#pragma once

#include "core/methods/iteration_map.h"
#include "core/problem/typed_sequence.h"
#include "core/study/settings.h"

namespace aitken {

/// The terms of a formula's sequence, or of a list, in double precision or in 100 digits. The rule must
/// outlive it.
template <class T>
class TermSource {
public:
    explicit TermSource(const SequenceRule& rule) : rule_(rule), values_(1) {
        for (const double constant : rule.constants) {
            if constexpr (std::is_same_v<T, Wide>)
                values_.push_back(formula::widened(constant));
            else
                values_.push_back(constant);
        }
    }

    /// Not finite if there is none.
    T next() {
        const int count = count_++;
        if (!rule_.formula)
            return count < sizeOf(rule_.listed) ? rule_.listed[count] : noValue;
        values_[0] = 1.0 * rule_.firstIndex + count;
        const T value = (*rule_.formula)(values_);
        return last_ = rule_.isSum ? last_ + value : value;
    }
    /// Bounds the rounding in the formula's last value, which for a series is what it has just added.
    double rounding() const { return rule_.formula->rounding(values_); }

private:
    const SequenceRule& rule_;
    VectorOf<T> values_;
    int count_ = 0;
    T last_ = 0;
};

/// Each step gives the next term, whatever it is taken from. With no equation to leave a residual, the change
/// stands in for one. The rule must outlive the map.
AnyIterationMap makeTermsMap(const SequenceRule& rule, Precision precision);

} // namespace aitken

#pragma once

#include "core/analysis/iteration.h"

namespace aitken {

struct SequenceRule;

/// What the first terms of a sequence suggest. No finite number of them proves it.
struct SequenceOutlook {
    enum class Kind {
        TooShort,
        Irregular,
        Superlinear,
        Linear,
        Alternating,
        Logarithmic,
        Doubtful, ///< the differences shrink, but perhaps too slowly to have a sum
        Unsettled ///< the terms show no sign of settling
    };
    Kind kind = Kind::TooShort;
    int terms = 0;          ///< that were looked at
    double ratio = noValue; ///< of the last two differences
    double power = noValue; ///< the differences of a logarithmic one shrink like 1/nᵖ
};

/// Term k + 1 comes at step k.
std::shared_ptr<const Iteration> makeSequenceIteration(std::shared_ptr<const SequenceRule> rule);

} // namespace aitken

#pragma once

#include "core/base/cancellation.h"
#include "core/problem/typed_sequence.h"

#include <map>

// Finds a formula's limit by other means than the run's, from terms far beyond the run's.

namespace aitken {

/// No finite number of terms proves any of this, and the evidence is that of `terms`.
struct Limit {
    enum class Kind { Found, Absent, Unknown };
    Kind kind = Kind::Unknown;
    Wide value;              ///< exactly 0 if it cannot be told from that
    double doubt = HUGE_VAL; ///< relative to the value, or to `sizeForZero`
    int terms = 0;
    std::map<int, double> rounding; ///< bounds what double precision has done to so many terms

    /// The same, for a run that has got so far.
    double roundingAfter(int count) const;
};

struct LimitRequest {
    double doubt = 1e-7; ///< that would do
    int mostTerms = 1 << 19;
    double sizeForZero = 1;
};

Limit findLimit(const SequenceRule& rule, const LimitRequest& request, const Cancellation& cancellation);

} // namespace aitken

#pragma once

#include "core/run/remedies.h"

namespace aitken {

/// What `findRemedies` does for a problem that is not A x = b.
std::vector<Remedy> findRemediesOfKind(const Setup& setup, Settings settings,
                                       const Cancellation& cancellation);

/// The powers of 1/n that the error of a logarithmic sequence is likely to be made of.
std::string knownSequencesFor(const SequenceOutlook& outlook, int firstIndex);

/// Whether the differences of a logarithmic sequence shrink fast enough to have a sum, as 1/n's do not.
inline bool isSummable(const SequenceOutlook& outlook) {
    return outlook.power > 1.05;
}

} // namespace aitken

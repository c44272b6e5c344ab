#pragma once

#include "core/run/remedies.h"

namespace aitken {

/// What `findRemedies` does for a problem that is not A x = b.
std::vector<Remedy> findRemediesOfKind(const Setup& setup, Settings settings,
                                       const Cancellation& cancellation);

/// So many of the powers of 1/n that the error of a logarithmic sequence is likely to be made of.
std::string knownSequencesFor(const SequenceOutlook& outlook, int firstIndex, int count = 4);

} // namespace aitken

#pragma once

#include "core/kinds/chain/transitions.h"
#include "core/run/setup.h"

namespace aitken {

struct ChainOutlook {
    ChainStructure structure;
    double damping = 1;
};

/// The start is scaled to sum to 1.
Setup setUpChain(const Problem& problem, const Settings& settings, const Cancellation& cancellation);

} // namespace aitken

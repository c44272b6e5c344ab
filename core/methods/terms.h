#pragma once

#include "core/methods/iteration_map.h"
#include "core/problem/typed_sequence.h"
#include "core/study/settings.h"

namespace aitken {

/// Each step gives the next term, whatever it is taken from. With no equation to leave a residual, the change
/// stands in for one. The rule must outlive the map.
AnyIterationMap makeTermsMap(const SequenceRule& rule, Precision precision);

} // namespace aitken

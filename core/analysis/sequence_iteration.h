#pragma once

#include "core/analysis/iteration.h"

namespace aitken {

struct SequenceRule;

/// Term k + 1 comes at step k.
std::shared_ptr<const Iteration> makeSequenceIteration(std::shared_ptr<const SequenceRule> rule);

} // namespace aitken

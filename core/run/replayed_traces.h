#pragma once

#include "core/run/run.h"

namespace aitken {

/// A run that has ended and kept its checkpoints, as if it had traced every unknown. The values that it did
/// not keep are replayed when they are asked for, so they take little memory, and are quickest in the order
/// of the sweeps. Only one thread at a time may ask.
Run withEveryUnknown(const Run& run);

} // namespace aitken

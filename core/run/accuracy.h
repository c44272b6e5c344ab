#pragma once

#include "core/run/run.h"

namespace aitken {

/// Of a run that has ended and kept its last frame. A reference is computed only if it is affordable.
Accuracy measureAccuracy(const Run& run, const Cancellation& cancellation);

} // namespace aitken

#pragma once

#include "core/study/study.h"

namespace aitken {

/// Pins each of the settings that is not pinned already, under its usual name.
Study withPins(Study study, const std::vector<Settings>& pinned);

} // namespace aitken

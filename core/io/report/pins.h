#pragma once

#include "core/study/study.h"
#include <QString>

namespace aitken {

/// Pins each of the settings that is not pinned already, under its usual name.
Study withPins(Study study, const std::vector<Settings>& pinned);

/// For people. A name that `withPins` gave is kept in English, as all in files is, and translated here.
QString nameOfPin(const PinnedRun& pin, const Problem& problem);

} // namespace aitken

#pragma once

#include "core/scene/findings.h"

namespace aitken {

// The sentences of the verdict on an equation.

QString rootOutlookText(const Diagnosis& diagnosis, const Settings& settings);
/// Empty where the usual sentence will do.
QString rootEndingText(const Ending& ending, const Results& results);
QString rootText(const Results& results);
QString rootWarningText(Warning warning, const Results& results);

} // namespace aitken

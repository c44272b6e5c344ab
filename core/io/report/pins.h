#pragma once

#include "core/study/study.h"
#include <QString>

namespace aitken {

/// Pins each of the settings that is not pinned already, under its usual name.
Study withPins(Study study, const std::vector<Settings>& pinned);

/// The same for the study's own run. A pin of a formula keeps that formula.
Study withOwnPin(Study study);

/// Its text on one line, and the settings unless they are the plain ones.
QString nameOfFormula(const Problem& problem, const Settings& settings);

/// For people. A name that `withPins` gave is kept in English, as all in files is, and translated here.
QString nameOfPin(const PinnedRun& pin, const Problem& problem);

} // namespace aitken

#pragma once

#include "core/analysis/best_omega.h"
#include "core/analysis/diagnosis.h"
#include "core/run/run.h"

#include <QJsonObject>

// The command line's JSON. Null stands for anything that is not finite or not available.

namespace aitken {

/// Of a run that has ended and kept its last frame.
QJsonObject toJson(const Run& run);

QJsonObject toJson(const Diagnosis& diagnosis, const std::optional<BestOmega>& best);

} // namespace aitken

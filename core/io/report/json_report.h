#pragma once

#include "core/scene/scene.h"

#include <QJsonObject>

// The command line's JSON. Null stands for anything that is not finite or not available.

namespace aitken {

/// Of results whose run has ended and kept its last frame.
QJsonObject toJson(const Results& results);

QJsonObject toJson(const Diagnosis& diagnosis, const std::optional<BestOmega>& best);

} // namespace aitken

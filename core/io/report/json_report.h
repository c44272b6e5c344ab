#pragma once

#include "core/scene/scene.h"

#include <QJsonObject>

// The command line's JSON. Null stands for anything that is not finite or not available.

namespace aitken {

/// Null where there is no finite number, or no list.
QJsonValue jsonNumber(double value);
QJsonValue jsonNumbers(std::span<const double> values);

/// Of results whose run has ended and kept its last frame.
QJsonObject toJson(const Results& results);

QJsonObject toJson(const Diagnosis& diagnosis, const std::optional<BestOmega>& best);

} // namespace aitken

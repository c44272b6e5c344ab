#pragma once

#include "core/study/study.h"

class QJsonObject;

// For files that embed a document or settings. Both throw InputError.

namespace aitken {

/// The object of a document, in which "version" may be left out.
Study studyFromJson(const QJsonObject& object);

/// Fields that are present override `base`; null clears an optional one.
Settings settingsFromJson(const QJsonObject& object, Settings base);

} // namespace aitken

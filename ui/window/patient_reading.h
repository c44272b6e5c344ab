#pragma once

#include "core/io/reading/reader.h"

class QWidget;

namespace aitken {

/// It must own all that it uses, since a reading that is cancelled is not waited for.
using Read = std::function<Reading(const ReadProgress&)>;

/// Reads on another thread. If that takes long, a dialog shows the progress and offers Cancel, and the window
/// goes on painting. Absent if it was cancelled. Throws what `read` throws.
std::optional<Reading> readPatiently(QWidget& window, Read read);

} // namespace aitken

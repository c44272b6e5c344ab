#pragma once

#include "ui/views/view.h"

namespace aitken {

/// Says what a view of a scene with a run shows, and what its marks mean. It holds for every sweep.
QString captionOf(const View& view, const Scene& scene);

} // namespace aitken

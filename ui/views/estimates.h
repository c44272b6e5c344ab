#pragma once

#include "ui/views/view.h"

namespace aitken {

/// One number, as each order estimates it along the run: the scene's estimates if its kind follows any, and
/// otherwise the first unknown.
Plot estimatesPlot(const Scene& scene, const QString& axisTitle, std::optional<Guide> goal);
ViewTable estimatesTable(const Scene& scene);

} // namespace aitken

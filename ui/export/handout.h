#pragma once

#include "core/scene/scene.h"
#include "ui/export/export_job.h"

namespace aitken {

/// What the handout needs of a scene.
Needs needsOfHandout(const Study& study);

/// A4 pages with the problem, the settings, the verdict, captioned figures and the start of the table.
Output exportHandout(const Scene& scene, const QString& path, const ExportContext& context);

} // namespace aitken

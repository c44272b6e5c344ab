#pragma once

#include "ui/export/exhibit.h"
#include "ui/export/export_job.h"

// Each makes one HTML file that needs nothing else. Both throw InputError.

namespace aitken {

/// The problem, the verdict, the views and the table, with sliders for the sweep and for ω.
Output exportPage(const Exhibit& exhibit, const QString& path, const ExportContext& context);

/// Each step with its views and its question, and the answer folded away.
Output exportPage(const Lesson& lesson, const QString& path, const ExportContext& context);

} // namespace aitken

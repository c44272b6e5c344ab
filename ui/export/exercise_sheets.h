#pragma once

#include "core/classroom/exercise.h"
#include "ui/export/export_job.h"

namespace aitken {

/// Beside the sheets: "week-3-key.pdf" for "week-3.pdf".
QString keyPathFor(const QString& path);

/// A page for each of so many different exercises, and their key in a file of its own. The extension, .pdf or
/// .tex, decides the format of both. Throws InputError.
Output exportExercises(const ExerciseRecipe& first, int count, const QString& path,
                       const ExportContext& context);

} // namespace aitken

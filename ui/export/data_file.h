#pragma once

#include "core/io/writing/table_writer.h"
#include "ui/export/export_job.h"
#include "ui/views/view.h"

// A view's table as a file or on the clipboard. Each throws InputError for a table past its limit.

namespace aitken {

inline constexpr long long maxWrittenCells = 200'000'000;
inline constexpr long long maxCopiedCells = 2'000'000;

/// A view's data, with each heading on one line.
Table exportedTable(const View& view, const Scene& scene);

/// The rows are made as they are written, so that memory does not grow with the table.
Output exportCsv(const View& view, const Scene& scene, const QString& path, CsvDialect dialect,
                 const ExportContext& context);
/// An excerpt, where TeX could not set the whole.
Output exportLatex(const View& view, const Scene& scene, const QString& path);

/// For a run that is still going: throws as soon as that view's CSV is sure to pass the limit.
void checkGrowingTable(const View& view, const Run& run);

} // namespace aitken

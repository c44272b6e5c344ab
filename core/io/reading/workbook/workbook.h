#pragma once

#include "core/io/reading/workbook/archive.h"
#include "core/io/reading/workbook/worksheet.h"

// Workbooks give the values that they store, also for formulas. Nothing is computed.

namespace aitken {

/// The sheets of an .xlsx or .ods file that hold anything. Throws InputError for any other archive.
std::vector<Worksheet> readWorkbook(std::string_view bytes, const ReadProgress& onProgress = {});

/// Nothing if the archive is no such workbook.
std::optional<std::vector<Worksheet>> readXlsx(Archive& archive, const ReadProgress& onProgress);
std::vector<Worksheet> readOds(Archive& archive, const ReadProgress& onProgress);

} // namespace aitken

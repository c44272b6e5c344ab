#pragma once

#include "core/io/document/json_reader.h"
#include "core/io/document/json_text.h"
#include "core/study/study.h"

// The parts of a document. Each one's writer and reader sit side by side, so that they change together.

namespace aitken {

/// The sheet of a problem that has one, with what was typed into its cells.
std::string sheetToJson(const Problem& problem);
/// Without b, it is an eigenproblem.
Problem sheetFromJson(const JsonValue& value, bool hasRightSide);
/// The text of a problem that is typed.
std::string typedToJson(const Problem& problem);

/// A list of sheet cells, in which null stands for a cell that holds no number.
Vector cellsFromJson(const JsonValue& list);

std::string pointsToJson(const std::vector<Point>& points);
Point pointFromJson(const JsonValue& value);

json::Object settingsToJson(const Settings& settings);
Settings settingsFromJson(const JsonValue& value, Settings base);

} // namespace aitken

#pragma once

#include "core/io/document/parts.h"

namespace aitken {

std::string plateToJson(const Plate& plate);
Plate plateFromJson(const JsonValue& value);

} // namespace aitken

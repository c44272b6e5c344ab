#pragma once

#include "app/arguments.h"
#include "core/study/study.h"

namespace aitken {

/// The stored settings, overridden by the options that the table of settings declares. An option that has no
/// effect adds a warning.
Settings withOptions(const Study& stored, const Arguments& arguments, QStringList& warnings);

} // namespace aitken

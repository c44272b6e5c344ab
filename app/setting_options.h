#pragma once

#include "app/arguments.h"
#include "core/study/settings.h"

namespace aitken {

/// The stored settings, overridden by the options that the table of settings declares. An option that has no
/// effect adds a warning.
Settings withOptions(const Settings& stored, const Arguments& arguments, QStringList& warnings);

} // namespace aitken

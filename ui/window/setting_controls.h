#pragma once

#include "core/run/setting_table.h"
#include "ui/widgets/form.h"

namespace aitken {

class Workbench;

/// Adds a control for each setting of the group, which is shown while that setting applies.
void addSettings(Form<Settings>& form, Setting::Group group, Workbench& workbench);

} // namespace aitken

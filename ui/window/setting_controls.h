#pragma once

#include "core/run/setting_table.h"
#include "ui/widgets/form.h"

namespace aitken {

class Document;
class Workbench;

/// Adds a control for each setting of the group, which is shown while that setting applies.
void addSettings(Form<Settings>& form, Setting::Group group, Workbench& workbench);

/// The list of methods alone.
void addMethodChoice(Form<Settings>& form, Workbench& workbench);

/// The ω slider is there for Gauss-Seidel too: moving it chooses SOR.
bool hasOmegaControl(const Settings& settings);

/// One step of undo, named for the control. An accelerator that has just been chosen gets its defaults.
void editSetting(Document& document, const QString& label, const Settings& settings);

} // namespace aitken

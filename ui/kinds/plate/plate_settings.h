#pragma once

#include "core/problem/plate/plate.h"
#include "ui/widgets/form.h"

namespace aitken {

class Workbench;

/// The plate's size, its grid and its stencil.
void addPlateGrid(Form<Plate>& form);
/// What few lessons need: the quantity, the bare plate's k, the source, the exact solution and oblong cells.
void addPlateEquation(Form<Plate>& form, Workbench& workbench);

} // namespace aitken

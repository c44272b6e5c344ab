#pragma once

namespace aitken {

class Workbench;

/// Moves the arithmetic to the next turn (+1) or the previous (−1), going on into the next or the previous
/// sweep. Numbers that were held back come first.
void stepUnknown(Workbench& workbench, int direction);

} // namespace aitken

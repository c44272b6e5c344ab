#pragma once

namespace aitken {

/// Gives the application Qt's Fusion style, with flat tabs and sliders that jump to a click.
void applyStyle();

} // namespace aitken

#include "ui/document/view_options.h"

namespace aitken {

template <>
std::span<const Named<CostAxis>> choices() {
    static constexpr auto all = std::to_array<Named<CostAxis>>(
        {{CostAxis::Sweeps, "sweeps", "Sweeps"}, {CostAxis::Work, "work", "Work"}});
    return all;
}

template <>
std::span<const Named<ColourMap>> choices() {
    static constexpr auto all =
        std::to_array<Named<ColourMap>>({{ColourMap::Plasma, "plasma", "Plasma"},
                                         {ColourMap::Inferno, "inferno", "Inferno"},
                                         {ColourMap::Viridis, "viridis", "Viridis"},
                                         {ColourMap::Cividis, "cividis", "Cividis"},
                                         {ColourMap::Grey, "grey", "Grey"},
                                         {ColourMap::BlueRed, "blue-red", "Blue to red"}});
    return all;
}

} // namespace aitken

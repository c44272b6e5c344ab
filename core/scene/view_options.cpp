#include "core/scene/view_options.h"

namespace aitken {

template <>
std::span<const Named<CostAxis>> choices() {
    static constexpr auto all = std::to_array<Named<CostAxis>>(
        {{CostAxis::Sweeps, "sweeps", Label::tr("Sweeps")}, {CostAxis::Work, "work", Label::tr("Work")}});
    return all;
}

template <>
std::span<const Named<ColourMap>> choices() {
    static constexpr auto all =
        std::to_array<Named<ColourMap>>({{ColourMap::Plasma, "plasma", Label::tr("Plasma")},
                                         {ColourMap::Inferno, "inferno", Label::tr("Inferno")},
                                         {ColourMap::Viridis, "viridis", Label::tr("Viridis")},
                                         {ColourMap::Cividis, "cividis", Label::tr("Cividis")},
                                         {ColourMap::Grey, "grey", Label::tr("Grey")},
                                         {ColourMap::BlueRed, "blue-red", Label::tr("Blue to red")}});
    return all;
}

} // namespace aitken

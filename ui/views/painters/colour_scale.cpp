#include "ui/views/painters/colour_scale.h"

namespace aitken {
namespace {

using Stops = std::array<QRgb, 9>;

/// Evenly spaced samples of Plasma, Inferno and Viridis (van der Walt and Smith), Cividis (Nuñez, Anderton
/// and Renslow) and Brewer's red-blue.
Stops stopsOf(ColourMap map) {
    switch (map) {
    case ColourMap::Plasma:
        return {0x0d0887, 0x4c02a1, 0x7e03a8, 0xaa2395, 0xcc4778, 0xe66c5c, 0xf89540, 0xfdc527, 0xf0f921};
    case ColourMap::Inferno:
        return {0x000004, 0x210c4a, 0x57106e, 0x8a226a, 0xbc3754, 0xe45a31, 0xf98e09, 0xf9cb35, 0xfcffa4};
    case ColourMap::Viridis:
        return {0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725};
    case ColourMap::Cividis:
        return {0x00224e, 0x1a386f, 0x434e6c, 0x61656f, 0x7d7c78, 0x9b9476, 0xbcae6c, 0xdec958, 0xfee838};
    case ColourMap::Grey:
        return {0x101010, 0x292929, 0x424242, 0x5c5c5c, 0x787878, 0x949494, 0xb2b2b2, 0xd0d0d0, 0xf0f0f0};
    case ColourMap::BlueRed:
        break;
    }
    return {0x2166ac, 0x4393c3, 0x92c5de, 0xd1e5f0, 0xf7f7f7, 0xfddbc7, 0xf4a582, 0xd6604d, 0xb2182b};
}

} // namespace

ColourScale::ColourScale(ColourMap map, Interval range)
    : lower_(range.lower), perUnit_(steps / range.length()) {
    const Stops stops = stopsOf(map);
    constexpr int between = steps / 8;
    for (int step = 0; step < steps; ++step)
        table_[step] =
            blend(stops[step / between], stops[step / between + 1], step % between * 256 / between);
}

} // namespace aitken

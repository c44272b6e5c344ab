#include "ui/views/painters/map_image.h"

#include <cmath>

namespace aitken {
namespace {

/// Where a column or a row of pixels falls on the grid.
struct Place {
    int cell = 0;
    double fraction = 0;
    int texture = 0; ///< within a tile of the patterns

    int nearestNode() const { return fraction < 0.5 ? cell : cell + 1; }
};

constexpr int tile = 12;

std::vector<Place> placesAlong(double first, double last, int pixels, double pixelsPerTexel) {
    std::vector<Place> places(pixels);
    for (int pixel = 0; pixel < pixels; ++pixel) {
        const double place = std::clamp(first + (last - first) * (pixel + 0.5) / pixels, -1.0, 1e6);
        places[pixel] = {static_cast<int>(std::floor(place)), place - std::floor(place),
                         static_cast<int>(pixel / pixelsPerTexel) % tile};
    }
    return places;
}

/// What the plate is made of at a pixel. A line is drawn wherever this changes.
struct Stuff {
    double conductivity = 0;
    double source = 0;
    bool isHeld = false;
    bool operator==(const Stuff&) const = default;

    bool isInked(int x, int y, double bare) const {
        if (isHeld)
            return x % 4 == 0 && y % 4 == 0;
        const bool onBar = y == 5 && x > 2 && x < 8;
        const bool onStem = x == 5 && y > 2 && y < 8;
        if (source != 0)
            return onBar || (source > 0 && onStem);
        return conductivity != bare && (conductivity > bare ? x + y == tile - 1 : x == y);
    }
};

/// By node; empty if there are none. Those held by an edge or a rim are not among them.
std::vector<bool> paintedHolds(const Plate& plate, const PlateGrid& grid) {
    std::vector<bool> held;
    for (const auto& [node, part] : grid.holds) {
        const bool isPainted = part.kind == Part::Kind::Shape && part.index < sizeOf(plate.shapes) &&
                               std::holds_alternative<HeldPaint>(plate.shapes[part.index].paint);
        if (isPainted || part.kind == Part::Kind::Table) {
            held.resize(grid.kinds.size());
            held[node] = true;
        }
    }
    return held;
}

} // namespace

QImage mapImage(const Plate& plate, const PlateGrid& grid, const Field* field, const ColourScale& colours,
                const MapLayout& layout, double density, const Theme& theme) {
    QImage image((layout.area.size() * density).toSize().expandedTo({1, 1}),
                 QImage::Format_ARGB32_Premultiplied);
    const Point first = layout.pointAt(layout.area.topLeft());
    const Point last = layout.pointAt(layout.area.bottomRight());
    const double texel = std::max(1.0, std::round(density * theme.scale()));
    const std::vector<Place> across =
        placesAlong(first.x / grid.spacing, last.x / grid.spacing, image.width(), texel);
    const std::vector<Place> down =
        placesAlong(first.y / grid.spacing, last.y / grid.spacing, image.height(), texel);
    const std::vector<bool> held = paintedHolds(plate, grid);
    std::vector<bool> floating(grid.floatingCells.empty() ? 0 : grid.conductivities.size());
    for (const int cell : grid.floatingCells)
        floating[cell] = true;

    std::vector<Stuff> above(image.width());
    for (int y = 0; y < image.height(); ++y) {
        auto* pixels = reinterpret_cast<QRgb*>(image.scanLine(y));
        const Place row = down[y];
        for (int x = 0; x < image.width(); ++x) {
            const Place column = across[x];
            Stuff stuff{grid.conductivity(column.cell, row.cell)};
            QRgb colour = 0;
            if (stuff.conductivity > 0) {
                const int cell = grid.cell(column.cell, row.cell);
                stuff.source = grid.sources.empty() ? 0 : grid.sources[cell];
                stuff.isHeld = !held.empty() && held[grid.node(column.nearestNode(), row.nearestNode())];
                if (field) {
                    const double* corner = &field->values[grid.node(column.cell, row.cell)];
                    const auto along = [&](const double* pair) {
                        return pair[0] + (pair[1] - pair[0]) * column.fraction;
                    };
                    colour = colours.at(along(corner) * (1 - row.fraction) +
                                        along(corner + grid.columns) * row.fraction);
                } else {
                    colour = (!floating.empty() && floating[cell] ? theme.fault : theme.grid).rgb();
                }
                if (stuff.isInked(column.texture, row.texture, plate.conductivity))
                    colour = blend(colour, inkOn(colour), stuff.isHeld ? 170 : 110);
            }
            const Stuff& before = x > 0 && (y == 0 || stuff != above[x - 1]) ? above[x - 1]
                                  : y > 0                                    ? above[x]
                                                                             : stuff;
            if (stuff != before)
                colour = stuff.conductivity * before.conductivity == 0 ? theme.muted.rgb()
                                                                       : blend(colour, inkOn(colour), 170);
            above[x] = stuff;
            pixels[x] = colour;
        }
    }
    return image;
}

} // namespace aitken

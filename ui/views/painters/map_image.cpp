#include "ui/views/painters/map_image.h"

#include "core/analysis/field_sampler.h"

#include <QPainter>

#include <cmath>

namespace aitken {
namespace {

/// The part of the grid that is seen, in cells.
Box cellsSeen(const PlateGrid& grid, const MapLayout& layout) {
    const Point low = grid.placeOf(layout.pointAt(layout.area.bottomLeft()));
    const Point high = grid.placeOf(layout.pointAt(layout.area.topRight()));
    return {{low.x, high.x}, {low.y, high.y}};
}

bool isFloating(const PlateGrid& grid, Point place, const Tile& tile) {
    const int node = grid.nearestNode(grid.positionOf(place));
    const Stray* stray = grid.strayAt(node, tile);
    return std::ranges::binary_search(grid.floatingNodes, stray ? stray->owner : node);
}

} // namespace

Texture textureOf(bool isHeld, double power, double conductivity, double bare) {
    if (isHeld)
        return Texture::Dots;
    if (power != 0)
        return power < 0 ? Texture::Minus : Texture::Plus;
    return conductivity == bare ? Texture::None : conductivity > bare ? Texture::Rising : Texture::Falling;
}

bool isInked(Texture texture, int x, int y) {
    const bool onBar = y == 5 && x > 2 && x < 8;
    switch (texture) {
    case Texture::Dots:
        return x % 4 == 0 && y % 4 == 0;
    case Texture::Plus:
        return onBar || (x == 5 && y > 2 && y < 8);
    case Texture::Minus:
        return onBar;
    case Texture::Rising:
        return x + y == texturePeriod - 1;
    case Texture::Falling:
        return x == y;
    case Texture::None:
        break;
    }
    return false;
}

QImage mapImage(const Plate& plate, const PlateGrid& grid, const Field* field, const ColourScale& colours,
                const MapLayout& layout, double density, const Theme& theme) {
    QImage image((layout.area.size() * density).toSize().expandedTo({1, 1}),
                 QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    const Tiling& tiling = *grid.tiling;
    const Box seen = cellsSeen(grid, layout);
    const double perPixel = seen.x.length() / image.width();
    const auto firstPixelFrom = [&](double x) {
        return static_cast<int>(
            std::clamp(std::ceil((x - seen.x.lower) / perPixel - 0.5), 0.0, 1.0 * image.width()));
    };
    const int texel = static_cast<int>(std::max(1.0, std::round(density * theme.scale())));
    std::vector<bool> isTabled;
    for (const Hold& hold : grid.holds) {
        if (hold.part.kind == Part::Kind::Table) {
            isTabled.resize(grid.kinds.size());
            isTabled[hold.node] = true;
        }
    }
    std::optional<FieldSampler> sampler;
    if (field)
        sampler.emplace(*field);

    for (int y = 0; y < image.height(); ++y) {
        auto* pixels = reinterpret_cast<QRgb*>(image.scanLine(y));
        // The small shift keeps a row of pixels off the level borders of tiles.
        const double height = seen.y.upper - seen.y.length() * (y + 0.500123) / image.height();
        if (!(height > 0 && height < grid.rows - 1))
            continue;
        for (const Tile& tile : tiling.tilesIn(static_cast<int>(2 * height), seen.x)) {
            const Fill& fill = tiling.fillOf(tile);
            const Interval widths = tile.widthsAt(height);
            const int first = firstPixelFrom(widths.lower);
            const int end = firstPixelFrom(widths.upper);
            if (fill.isHole() || first == end)
                continue;
            const double power = fill.source == noShape ? 0
                                                        : grid.formulas->ofParts.at(Part::shape(fill.source))(
                                                              grid.positionOf({widths.lower, height}));
            const Texture painted = textureOf(fill.isHeld, power, fill.conductivity, plate.conductivity);
            for (int x = first; x < end; ++x) {
                const Point place{seen.x.lower + (x + 0.5) * perPixel, height};
                const QRgb colour = sampler
                                        ? colours.at(sampler->at(place, tile))
                                        : (isFloating(grid, place, tile) ? theme.fault : theme.grid).rgb();
                const Texture texture =
                    !isTabled.empty() && isTabled[grid.nearestNode(grid.positionOf(place))] ? Texture::Dots
                                                                                            : painted;
                const bool isInk = texture != Texture::None &&
                                   isInked(texture, x / texel % texturePeriod, y / texel % texturePeriod);
                pixels[x] =
                    isInk ? blend(colour, inkOn(colour), texture == Texture::Dots ? 170 : 110) : colour;
            }
        }
    }
    return image;
}

void paintOutlines(QPainter& painter, const PlateGrid& grid, const Field* field, const ColourScale& colours,
                   const MapLayout& layout, const Theme& theme) {
    const Tiling& tiling = *grid.tiling;
    const Box seen = cellsSeen(grid, layout);
    std::map<QRgb, QList<QLineF>> linesByInk;
    std::vector<Contact> contacts;
    const int last = static_cast<int>(std::clamp(2 * seen.y.upper, 0.0, tiling.bandCount() - 1.0));
    for (int band = static_cast<int>(std::clamp(2 * seen.y.lower, 0.0, 1.0 * last)); band <= last; ++band) {
        for (const Tile& tile : tiling.tilesIn(band, seen.x)) {
            const Fill& fill = tiling.fillOf(tile);
            if (fill.isHole())
                continue;
            for (const Contact& contact : tiling.contactsOf(band, tiling.indexOf(tile), tile.x, contacts)) {
                const Fill& other = contact.tile ? tiling.fillOf(*contact.tile) : fill;
                if (!other.isHole() &&
                    (&other >= &fill || (other.conductsLike(fill) && other.source == fill.source)))
                    continue;
                const Point from = grid.positionOf(contact.from);
                const QRgb ground =
                    field ? colours.at(field->values[grid.nearestNode(from)]) : theme.grid.rgb();
                const QRgb ink = other.isHole()              ? theme.muted.rgb()
                                 : inkOn(ground) == inkOn(0) ? 0xffe6e6e6
                                                             : 0xff333333;
                linesByInk[ink] += QLineF(layout.pixelOf(from), layout.pixelOf(grid.positionOf(contact.to)));
            }
        }
    }
    painter.save();
    painter.setClipRect(layout.area);
    for (const auto& [ink, lines] : linesByInk) {
        painter.setPen(
            QPen(QColor(ink), theme.scale() < 1.4 ? 1 : theme.scale(), Qt::SolidLine, Qt::RoundCap));
        painter.drawLines(lines);
    }
    painter.restore();
}

} // namespace aitken

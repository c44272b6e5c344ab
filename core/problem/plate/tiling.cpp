#include "core/problem/plate/tiling.h"

#include <algorithm>
#include <cmath>

namespace aitken {

Interval Tile::widthsAt(double height) const {
    Interval widths = x;
    // Keeps the part where a linear function, given at the two sides, is positive.
    const auto keepPositive = [&](double atLeft, double atRight) {
        if (atLeft <= 0 && atRight <= 0)
            widths.upper = x.lower;
        else if (atLeft < 0)
            widths.lower = std::max(widths.lower, x.lower + x.length() * atLeft / (atLeft - atRight));
        else if (atRight < 0)
            widths.upper = std::min(widths.upper, x.lower + x.length() * atLeft / (atLeft - atRight));
    };
    keepPositive(height - left.lower, height - right.lower);
    keepPositive(left.upper - height, right.upper - height);
    return {widths.lower, std::max(widths.lower, widths.upper)};
}

Point Tile::centroid() const {
    const double a = left.length();
    const double b = right.length();
    const double low = (left.lower + left.upper) / 2;
    const double high = (right.lower + right.upper) / 2;
    const double t = a + b > 0 ? (a + 2 * b) / (3 * (a + b)) : 0.5;
    return {x.lower + t * x.length(), low + t * (high - low)};
}

bool Tile::touches(Point point) const {
    const double place = std::clamp(point.x, x.lower, x.upper);
    const Interval heights = heightsAt(place);
    return std::abs(place - point.x) + std::max({heights.lower - point.y, point.y - heights.upper, 0.0}) <
           10 * Tiling::slack;
}

int Tiling::stretchAt(double x) const {
    return static_cast<int>(std::clamp(x * stretchesPerCell_, 0.0, stretches - 1.0));
}

void Tiling::indexTiles() {
    stretchesPerCell_ = stretches / width_;
    rightSides_.reserve(tiles_.size());
    firstOfStretch_.reserve(static_cast<std::size_t>(bandCount()) * stretches);
    for (int band = 0; band < bandCount(); ++band)
        for (int tile = firstOfBand_[band]; tile < firstOfBand_[band + 1]; ++tile) {
            rightSides_.push_back(tiles_[tile].x.upper);
            const bool isLast = tile + 1 == firstOfBand_[band + 1];
            firstOfStretch_.resize(
                band * stretches + 1 + (isLast ? stretches - 1 : stretchAt(rightSides_.back())), tile);
        }
}

std::span<const Tile> Tiling::tilesIn(int band, Interval x) const {
    const int end = firstOfBand_[band + 1];
    int first = firstOfStretch_[band * stretches + stretchAt(x.lower)];
    while (first < end && rightSides_[first] <= x.lower)
        ++first;
    int last = first;
    while (last < end && tiles_[last].x.lower <= x.upper)
        ++last;
    return std::span(tiles_).subspan(first, last - first);
}

const std::vector<Contact>& Tiling::contactsOf(int band, int tile, Interval x,
                                               std::vector<Contact>& contacts) const {
    contacts.clear();
    const Tile part = tiles_[tile].within(x);
    const auto isStacked = [&](int inBand, int a, int b) {
        return b >= firstOfBand_[inBand] && b < firstOfBand_[inBand + 1] && tiles_[a].x == tiles_[b].x;
    };
    const auto add = [&](const Tile* other, int inBand, Side side, Point low, Point high) {
        const bool rises = side == Side::Bottom || side == Side::Right;
        if (high.x - low.x + std::abs(high.y - low.y) > slack / 2)
            contacts.emplace_back() = {other, inBand, side, rises ? low : high, rises ? high : low};
    };
    for (const auto& [side, step] : {std::pair(Side::Bottom, -1), std::pair(Side::Top, 1)}) {
        const Point left{x.lower, step < 0 ? part.left.lower : part.left.upper};
        const Point right{x.upper, step < 0 ? part.right.lower : part.right.upper};
        if (isStacked(band, tile, tile + step))
            add(&tiles_[tile + step], band, side, left, right);
        else if (band + step < 0 || band + step == bandCount())
            add(nullptr, band, side, left, right);
        else
            for (const Tile& other : tilesIn(band + step, x))
                if (!isStacked(band + step, indexOf(other), indexOf(other) - step))
                    add(&other, band + step, side, {std::max(x.lower, other.x.lower), left.y},
                        {std::min(x.upper, other.x.upper), left.y});
    }
    for (const auto& [side, place, heights] :
         {std::tuple(Side::Left, x.lower, part.left), std::tuple(Side::Right, x.upper, part.right)}) {
        if (place == 0 || place == width_) {
            add(nullptr, band, side, {place, heights.lower}, {place, heights.upper});
            continue;
        }
        if (place > tiles_[tile].x.lower && place < tiles_[tile].x.upper) {
            add(&tiles_[tile], band, side, {place, heights.lower}, {place, heights.upper});
            continue;
        }
        const double beyond = side == Side::Left ? place - slack / 4 : place;
        for (const Tile& other : tilesIn(band, {beyond, beyond})) {
            const Interval facing = other.heightsAt(place);
            const Interval shared{std::max(heights.lower, facing.lower),
                                  std::min(heights.upper, facing.upper)};
            if (shared.length() > 0)
                add(&other, band, side, {place, shared.lower}, {place, shared.upper});
        }
    }
    return contacts;
}

const Tile& Tiling::tileAt(Point point) const {
    const double x = std::clamp(point.x, 0.0, width_ - slack);
    const auto stack = tilesIn(static_cast<int>(std::clamp(2 * point.y, 0.0, bandCount() - 1.0)), {x, x});
    return *std::find_if(stack.begin(), stack.end() - 1,
                         [&](const Tile& tile) { return point.y < tile.heightsAt(x).upper; });
}

std::vector<Span> Tiling::section(Along axis, double across, Interval along) const {
    std::vector<Span> spans;
    spans.reserve(8);
    const auto add = [&](Interval part, const Tile& tile) {
        part = {std::max(part.lower, along.lower), std::min(part.upper, along.upper)};
        if (part.length() > slack)
            spans.emplace_back() = {part, &fillOf(tile)};
    };
    if (axis == Along::Y) {
        const int end = std::min(bandCount(), static_cast<int>(std::ceil(2 * along.upper)));
        for (int band = std::max(0, static_cast<int>(2 * along.lower)); band < end; ++band)
            for (const Tile& tile : tilesIn(band, {across, across}))
                add(tile.heightsAt(across), tile);
    } else if (across >= 0 && 2 * across < bandCount()) {
        // A line on the very border of a band would pass through none of its tiles.
        const int band = static_cast<int>(2 * across);
        const double height = std::max(across, band / 2.0 + slack / 10);
        for (const Tile& tile : tilesIn(band, along))
            add(tile.widthsAt(height), tile);
        std::ranges::sort(spans, {}, &Span::lower);
    }
    int kept = 0;
    for (const Span& span : spans) {
        if (kept > 0 && spans[kept - 1].fill->conductsLike(*span.fill))
            spans[kept - 1].upper = span.upper;
        else
            spans[kept++] = span;
    }
    spans.resize(kept);
    return spans;
}

} // namespace aitken

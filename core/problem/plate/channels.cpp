#include "core/problem/plate/channels.h"

#include <algorithm>

namespace aitken {
namespace {

constexpr double widestChannel = 2;

/// What lies along a line, within that distance of a place.
struct Chord {
    double conducting = 0; ///< the length of all that conducts as well as the conductor
    double poorer = 0;
    double width = 0;        ///< of the unbroken stretch that holds the place
    bool isWalledIn = false; ///< by poorer material on both sides, or on one if it was painted over that

    Chord(const Tiling& tiling, Along axis, Point place, const Fill& conductor) {
        const std::vector<Span> spans =
            tiling.section(axis, place.y, {place.x - widestChannel, place.x + widestChannel});
        const auto conducts = [&](const Span& span) {
            return span.fill->isFree() && span.fill->conductivity >= conductor.conductivity;
        };
        for (const Span& span : spans)
            if (span.fill->isFree())
                (conducts(span) ? conducting : poorer) += span.length();
        const auto here = std::ranges::find_if(
            spans, [&](const Span& span) { return span.upper >= place.x && conducts(span); });
        if (here == spans.end() || here->lower > place.x + Tiling::slack)
            return;
        const auto after = std::find_if_not(here, spans.end(), conducts);
        const auto before = std::find_if_not(std::reverse_iterator(here), spans.rend(), conducts);
        width = (after - 1)->upper - before.base()->lower;
        int walls = 0;
        for (const Span* bound :
             {after == spans.end() ? nullptr : &*after, before == spans.rend() ? nullptr : &*before})
            if (bound && bound->fill->isFree())
                walls += bound->fill->material < conductor.material ? 2 : 1;
        isWalledIn = walls >= 2;
    }
};

std::optional<double> widthAlong(const Tiling& tiling, Along axis, Point place, const Fill& conductor) {
    const auto shifted = [&](double by) { return Chord(tiling, axis, {place.x, place.y + by}, conductor); };
    const Chord own = shifted(0);
    if (!own.isWalledIn || own.width >= widestChannel - Tiling::slack)
        return std::nullopt;
    // A line that clips the tip of a broad conductor also meets a narrow stretch. The lines beside it tell:
    // the conductor widens on one side and ends on the other, or it is the poorer material that is thin.
    const std::array beside{shifted(-1.5), shifted(-0.75), shifted(0.75), shifted(1.5)};
    const auto isTip = [](const Chord& inwards, const Chord& outwards) {
        return inwards.width >= widestChannel && outwards.conducting == 0;
    };
    double excess = 0;
    for (const Chord& chord : beside)
        excess += chord.conducting - 1.5 * chord.poorer;
    if (excess + own.conducting - 1.5 * own.poorer > 0 || isTip(beside[1], beside[2]) ||
        isTip(beside[2], beside[1]))
        return std::nullopt;
    return own.width;
}

} // namespace

std::optional<double> channelWidth(const Tiling& tiling, Point place, const Fill& conductor) {
    const std::optional<double> level = widthAlong(tiling, Along::X, place, conductor);
    return level ? level : widthAlong(tiling, Along::Y, inFrameOf(Along::Y, place), conductor);
}

} // namespace aitken

#include "ui/views/painters/map_layout.h"

#include <QFontMetricsF>

#include <algorithm>

namespace aitken {

MapLayout::MapLayout(const Plate& plate, Viewport wanted, const QRectF& bounds, const Theme& theme)
    : viewport(wanted), line_(QFontMetricsF(theme.font).height()),
      rulerWidth_(QFontMetricsF(theme.font).horizontalAdvance("0.00") + line_ / 2) {
    const bool isSized = plate.width > 0 && plate.columns > 1;
    const QSizeF size = isSized ? QSizeF(plate.width, plate.height) : QSizeF(1, 1);
    caption = {bounds.left(), bounds.top() + line_ / 4, bounds.width(), line_};
    room_ = bounds.adjusted(line_ / 4, 1.4 * line_, -line_ / 4, -line_ / 4);
    const double barWidth = 2.7 * line_ + QFontMetricsF(theme.font).horizontalAdvance("−0.00");
    // On the screen the key's room is fixed, so that a new shape does not move the plate under the pointer.
    const double keyHeight = (theme.titled && plate.shapes.size() > 2 ? 2.2 : 1.2) * line_;
    QRectF frame = room_.adjusted(rulerWidth_ + 1.2 * line_, 1.5 * line_, -1.8 * line_ - barWidth,
                                  -2.6 * line_ - keyHeight);
    frame.setSize(frame.size().expandedTo({line_, line_}));

    pixelsPerCm = viewport.zoom * std::min(frame.width() / size.width(), frame.height() / size.height());
    const QSizeF spare = ((size - frame.size() / pixelsPerCm) / 2).expandedTo({0, 0});
    viewport.shift = {std::clamp(wanted.shift.x, -spare.width(), spare.width()),
                      std::clamp(wanted.shift.y, -spare.height(), spare.height())};
    whole_.setSize(size * pixelsPerCm);
    whole_.moveCenter(frame.center() - QPointF(viewport.shift.x, -viewport.shift.y) * pixelsPerCm);
    origin_ = whole_.bottomLeft();
    area = whole_ & frame;
    if (!theme.titled)
        caption.moveCenter({area.center().x(), area.top() - frame.top() + caption.center().y()});

    colourBar.setSize({0.8 * line_, std::min(std::max(area.height(), 9 * line_), frame.height())});
    colourBar.moveCenter({area.right() + 2.4 * line_, area.center().y()});
    key = room_;
    key.setTop(std::max(area.bottom() + 2.75 * line_, colourBar.bottom() + line_ / 2));
}

bool MapLayout::shows(Side side) const {
    const std::array hidden{area.left() - whole_.left(), whole_.right() - area.right(),
                            whole_.bottom() - area.bottom(), area.top() - whole_.top()};
    return hidden[static_cast<int>(side)] < 0.5;
}

QLineF MapLayout::edge(Side side) const {
    return {side == Side::Right || side == Side::Top ? area.topRight() : area.bottomLeft(),
            side == Side::Left || side == Side::Top ? area.topLeft() : area.bottomRight()};
}

QRectF MapLayout::edgeLabel(Side side) const {
    const std::array starts{area.left() - rulerWidth_ - 1.2 * line_, area.right() + 0.5 * line_,
                            area.bottom() + 1.6 * line_, area.top() - 1.5 * line_};
    const double start = starts[static_cast<int>(side)];
    if (isUpright(side)) {
        const double half = std::min(area.center().y() - room_.top(), room_.bottom() - area.center().y());
        return {start, area.center().y() - half, line_, 2 * half};
    }
    const double half = std::min(area.center().x() - room_.left(), room_.right() - area.center().x());
    return {area.center().x() - half, start, 2 * half, line_};
}

std::optional<Side> MapLayout::edgeAt(const QPointF& pixel) const {
    for (const auto& side : choices<Side>()) {
        const QLineF line = edge(side.value);
        QRectF band = QRectF(line.p1(), line.p2()).normalized().adjusted(-2, -2, 2, 2);
        const QRectF label = edgeLabel(side.value);
        band |= QRectF(label.center(), QSizeF()).adjusted(-line_ / 2, -line_ / 2, line_ / 2, line_ / 2);
        if (band.contains(pixel))
            return side.value;
    }
    return std::nullopt;
}

} // namespace aitken

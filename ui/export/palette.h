#pragma once

#include <QImage>

namespace aitken {

/// At most 255 colours that suit some pictures, and a transparent one. Nothing is dithered, since that would
/// flicker in an animation and spoil its compression.
class Palette {
public:
    static constexpr int transparent = 0; ///< its place among the colours

    /// Every picture, here and below, is in Format_RGB32.
    Palette(const std::vector<QImage>& samples, int mostColours = 255);

    const QList<QRgb>& colours() const { return colours_; }
    /// In Format_Indexed8, with the nearest colour for each pixel.
    QImage indexed(const QImage& picture);

private:
    uchar nearestTo(QRgb colour) const;

    QList<QRgb> colours_{qRgba(255, 255, 255, 0)};
    std::vector<uchar> places_; ///< for each of the 2²⁴ colours; `transparent` until it is first met
};

} // namespace aitken

#include "ui/style/theme.h"

#include <QApplication>
#include <QFontInfo>
#include <QPainter>
#include <QPalette>

#include <array>
#include <numbers>

namespace aitken {
namespace {

struct Swatches {
    QColor window, base, alternate, button, ink, muted, disabled, line, accent, fault;
};

Swatches swatchesOf(Appearance appearance) {
    if (appearance == Appearance::Dark)
        return {0x26292e, 0x1a1c20, 0x22252a, 0x25282d, 0xe8eaed,
                0xa6adb7, 0x747b85, 0x3a3f47, 0x56b4e9, 0xff8a70};
    return {0xf1f2f4, 0xffffff, 0xf6f7f9, 0xfafafb, 0x1b1f24,
            0x59626d, 0x9aa1aa, 0xe0e3e8, 0x0072b2, 0xc22f14};
}

Appearance appearanceOf(const QPalette& palette) {
    return palette.color(QPalette::Window).lightness() < 128 ? Appearance::Dark : Appearance::Light;
}

Theme themeOf(Appearance appearance, QFont font, int pixels) {
    const Swatches swatches = swatchesOf(appearance);
    font.setPixelSize(pixels);
    return {swatches.base,   swatches.ink,   swatches.muted, swatches.line,
            swatches.accent, swatches.fault, font,           appearance == Appearance::Dark};
}

/// Corners on a circle, every other one drawn in to `waist` for a star.
QPolygonF regular(int corners, double turn, double waist = 1) {
    QPolygonF polygon;
    for (int corner = 0; corner < corners; ++corner) {
        const double angle = 2 * std::numbers::pi * (static_cast<double>(corner) / corners + turn);
        polygon << QPointF(std::sin(angle), -std::cos(angle)) * (corner % 2 == 1 ? waist : 1);
    }
    return polygon;
}

} // namespace

QFont Theme::boldFont() const {
    QFont bold = font;
    bold.setBold(true);
    return bold;
}

Theme Theme::of(const QPalette& palette, const QFont& font) {
    return themeOf(appearanceOf(palette), font, QFontInfo(font).pixelSize());
}

Theme Theme::forPrint() {
    Theme theme = themeOf(Appearance::Light, QApplication::font(), 14);
    theme.font.setHintingPreference(QFont::PreferNoHinting); // so that text measures the same at any size
    theme.titled = true;
    return theme;
}

void applyAppearance(Appearance appearance) {
    const Swatches swatches = swatchesOf(appearance);
    QPalette palette(swatches.button, swatches.window);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, swatches.ink);
        palette.setColor(QPalette::Disabled, role, swatches.disabled);
    }
    palette.setColor(QPalette::Base, swatches.base);
    palette.setColor(QPalette::ToolTipBase, swatches.base);
    palette.setColor(QPalette::AlternateBase, swatches.alternate);
    palette.setColor(QPalette::PlaceholderText, swatches.disabled);
    palette.setColor(QPalette::Highlight, swatches.accent);
    palette.setColor(QPalette::HighlightedText, swatches.base);
    palette.setColor(QPalette::Link, swatches.accent);
    QApplication::setPalette(palette);
}

Appearance currentAppearance() {
    return appearanceOf(QApplication::palette());
}

QColor Look::colour(const Theme& theme) const {
    // Their blue is lightened on a dark ground, and their yellow darkened on a light one.
    static constexpr std::array<QRgb, 8> light{0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7,
                                               0xe69f00, 0x56b4e9, 0x9c8f00, 0x808080};
    static constexpr std::array<QRgb, 8> dark{0x3d9be0, 0xf07a20, 0x14bd8f, 0xdc8fba,
                                              0xe6b000, 0xa5dcfa, 0xf0e442, 0x9a9a9a};
    return index == 0 ? theme.ink : QColor((theme.isDark ? dark : light)[(index - 1) % light.size()]);
}

void Look::paintMarker(QPainter& painter, const QPointF& centre, double radius, const Theme& theme) const {
    static const std::array<QPolygonF, 9> shapes{
        regular(16, 0),      regular(4, 0.125), regular(3, 0),           regular(4, 0),   regular(3, 0.5),
        regular(10, 0, 0.5), regular(3, 0.25),  regular(8, 0.125, 0.45), regular(3, 0.75)};
    QPolygonF shape = shapes[index % shapes.size()];
    for (QPointF& corner : shape)
        corner = centre + corner * radius * (index % shapes.size() == 0 ? 0.9 : 1.2);
    painter.setPen(hollow ? QPen(colour(theme), 1.2 * theme.scale()) : QPen(Qt::NoPen));
    painter.setBrush(hollow ? theme.paper : colour(theme));
    painter.drawPolygon(shape);
}

QFont forNumbers(QFont font) {
    font.setStyleStrategy(static_cast<QFont::StyleStrategy>(font.styleStrategy() | QFont::PreferNoShaping));
    return font;
}

QColor withAlpha(QColor colour, double alpha) {
    colour.setAlphaF(static_cast<float>(alpha));
    return colour;
}

} // namespace aitken

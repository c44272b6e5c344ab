#pragma once

#include <QColor>
#include <QFont>

class QPainter;
class QPalette;
class QPointF;

namespace aitken {

/// How pictures are drawn: on the screen in its colours, and in exports on white.
struct Theme {
    QColor paper;
    QColor ink;
    QColor muted;
    QColor grid;
    QColor accent;
    QColor fault;
    QFont font;
    bool isDark = false;
    bool titled = false; ///< a picture carries its own title, having no tab to name it

    double fieldGrain = 1; ///< the pixels across each sample of a plate's field

    /// Lines and spaces grow with the type, so that large type makes a picture fit for a projector.
    double scale() const { return font.pixelSize() / 12.0; }
    QFont boldFont() const;

    static Theme of(const QPalette& palette, const QFont& font);
    static Theme forPrint();
};

enum class Appearance { Light, Dark };

/// Sets the whole application's palette.
void applyAppearance(Appearance appearance);
Appearance currentAppearance();

/// One of the colours of Okabe and Ito, which colour-blind viewers can tell apart, and its marker.
struct Look {
    int index = 0;       ///< 0 is the ink of the plain run, and m the colour of order m
    bool hollow = false; ///< as pinned runs are

    static Look ofPin(int pin) { return {8 - pin % 9, true}; }
    QColor colour(const Theme& theme) const;
    void paintMarker(QPainter& painter, const QPointF& centre, double radius, const Theme& theme) const;
};

/// Figures need no kerning or ligatures, and without them are laid out in a fraction of the time.
QFont forNumbers(QFont font);

QColor withAlpha(QColor colour, double alpha);

} // namespace aitken

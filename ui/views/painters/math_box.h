#pragma once

#include <QColor>
#include <QFont>
#include <QLineF>
#include <QString>

#include <vector>

class QPainter;

namespace aitken {

/// A piece of typeset mathematics. Lengths are in ems, from the left end of its baseline.
class MathBox {
public:
    enum class Face { Upright, Italic, Bold, BoldItalic };

    MathBox() = default;
    /// An invalid colour stands for the ink.
    MathBox(const QString& text, Face face = Face::Upright, const QColor& colour = {});

    static QFont fontOf(Face face);
    static MathBox space(double width);
    /// An operator or a relation, with room on both sides.
    static MathBox sign(QChar sign);
    static MathBox fraction(const MathBox& above, const MathBox& below);
    MathBox withScripts(const MathBox& lower, const MathBox& upper) const;

    MathBox& operator+=(const MathBox& next);
    friend MathBox operator+(MathBox left, const MathBox& right) { return left += right; }

    double width() const { return width_; }
    double ascent() const { return ascent_; }
    double descent() const { return descent_; }
    bool isEmpty() const { return pieces_.empty(); }
    /// The same on one line, for a screen reader.
    const QString& plainText() const { return plain_; }

    void paint(QPainter& painter, const QPointF& origin, double em, const QColor& ink) const;

private:
    struct Piece {
        QString text;
        Face face;
        QColor colour;
        QPointF origin;
        double size = 1;
    };

    void place(const MathBox& part, const QPointF& origin, double size = 1);

    std::vector<Piece> pieces_;
    std::vector<QLineF> rules_;
    double width_ = 0;
    double ascent_ = 0;
    double descent_ = 0;
    QString plain_;
};

} // namespace aitken

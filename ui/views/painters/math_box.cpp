#include "ui/views/painters/math_box.h"

#include <QFontMetricsF>
#include <QPainter>

namespace aitken {
namespace {

constexpr int designSize =
    64; ///< pixels to the em, at which all text is measured and from which it is scaled
constexpr double axisHeight = 0.29; ///< of a minus sign, and so of a fraction's bar
constexpr double scriptSize = 0.66;

bool isItalic(MathBox::Face face) {
    return face == MathBox::Face::Italic || face == MathBox::Face::BoldItalic;
}

} // namespace

QFont MathBox::fontOf(Face face) {
    QFont font(QStringList{"STIX Two Text", "Cambria", "Palatino", "P052", "DejaVu Serif"});
    font.setStyleHint(QFont::Serif);
    font.setPixelSize(designSize);
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setItalic(isItalic(face));
    font.setBold(face == Face::Bold || face == Face::BoldItalic);
    return font;
}

MathBox::MathBox(const QString& text, Face face, const QColor& colour) : plain_(text) {
    if (text.isEmpty())
        return;
    pieces_.push_back({text, face, colour});
    // A leaning letter overhangs whatever follows it.
    width_ = QFontMetricsF(fontOf(face)).horizontalAdvance(text) / designSize + (isItalic(face) ? 0.04 : 0);
    ascent_ = 0.76;
    descent_ = 0.24;
}

MathBox MathBox::space(double width) {
    MathBox box;
    box.width_ = width;
    box.plain_ = width > 0.15 ? " " : "";
    return box;
}

MathBox MathBox::sign(QChar sign) {
    const double room = sign == u'=' ? 0.3 : 0.2;
    return space(room) + MathBox(sign) + space(room);
}

MathBox MathBox::fraction(const MathBox& above, const MathBox& below) {
    constexpr double clearance = 0.12;
    const double width = std::max(above.width_, below.width_) + 0.3;
    MathBox box;
    box.place(above, {(width - above.width_) / 2, -axisHeight - clearance - above.descent_});
    box.place(below, {(width - below.width_) / 2, -axisHeight + clearance + below.ascent_});
    box.rules_.emplace_back(0.05, -axisHeight, width - 0.05, -axisHeight);
    box.width_ = width;
    const auto grouped = [](const QString& text) { return text.contains(u' ') ? u'(' + text + u')' : text; };
    box.plain_ = grouped(above.plain_) + " / " + grouped(below.plain_);
    return box;
}

MathBox MathBox::withScripts(const MathBox& lower, const MathBox& upper) const {
    MathBox box = *this;
    if (!lower.isEmpty()) {
        box.place(lower, {width_, upper.isEmpty() ? 0.2 : 0.28}, scriptSize);
        box.plain_ += u'_' + lower.plain_;
    }
    if (!upper.isEmpty()) {
        box.place(upper, {width_, -0.42}, scriptSize);
        box.plain_ += u'^' + upper.plain_;
    }
    return box;
}

MathBox& MathBox::operator+=(const MathBox& next) {
    place(next, {width_, 0});
    plain_ += next.plain_;
    return *this;
}

void MathBox::place(const MathBox& part, const QPointF& origin, double size) {
    for (Piece piece : part.pieces_) {
        piece.origin = origin + piece.origin * size;
        piece.size *= size;
        pieces_.push_back(std::move(piece));
    }
    for (const QLineF& rule : part.rules_)
        rules_.emplace_back(origin + rule.p1() * size, origin + rule.p2() * size);
    width_ = std::max(width_, origin.x() + part.width_ * size);
    ascent_ = std::max(ascent_, part.ascent_ * size - origin.y());
    descent_ = std::max(descent_, part.descent_ * size + origin.y());
}

void MathBox::paint(QPainter& painter, const QPointF& origin, double em, const QColor& ink) const {
    for (const Piece& piece : pieces_) {
        const double zoom = em * piece.size / designSize;
        painter.save();
        painter.translate(origin + piece.origin * em);
        painter.scale(zoom, zoom);
        painter.setFont(fontOf(piece.face));
        painter.setPen(piece.colour.isValid() ? piece.colour : ink);
        painter.drawText(QPointF(), piece.text);
        painter.restore();
    }
    painter.setPen(QPen(ink, std::max(0.05 * em, 1.0), Qt::SolidLine, Qt::FlatCap));
    for (const QLineF& rule : rules_)
        painter.drawLine(origin + rule.p1() * em, origin + rule.p2() * em);
}

} // namespace aitken

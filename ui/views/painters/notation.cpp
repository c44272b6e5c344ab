#include "ui/views/painters/notation.h"

#include "core/io/report/typography.h"
#include "core/io/writing/numerals.h"

#include <QRegularExpression>

namespace aitken::notation {

constexpr int maxNameLength = 12;

QColor colourOf(Age age, const Theme& theme) {
    return Look{age == Age::Old ? 1 : age == Age::New ? 2 : age == Age::Halfway ? 3 : 0}.colour(theme);
}

MathBox letter(const QString& text) {
    return {text, Face::Italic};
}

MathBox bracketed(const MathBox& box) {
    return MathBox("(") + box + MathBox(")");
}

MathBox number(double value, int digits) {
    return displayNumber(value, digits);
}

MathBox guarded(const MathBox& box, double value) {
    return value < 0 ? bracketed(box) : box;
}

MathBox valueOf(const Operand& operand, NumberFormat format, const Theme& theme, int digits) {
    return {displayCell(inFormat(operand.value, format), digits),
            operand.age == Age::New ? Face::Bold : Face::Upright, colourOf(operand.age, theme)};
}

MathBox symbolOf(const Operand& operand, const QString& upper, const Theme& theme, const QString& remark) {
    static const QRegularExpression indexed(R"(^(\p{L}+)[_(]?([0-9,]+)\)?$)");
    const QString name = QString::fromStdString(operand.name);
    const QRegularExpressionMatch match = indexed.match(name);
    QString base = match.hasMatch() ? match.captured(1) : name;
    if (base.size() > maxNameLength)
        base = base.left(maxNameLength - 1) + u'…';
    QStringList lower{match.captured(2), remark};
    lower.removeAll(QString());
    const QColor colour = colourOf(operand.age, theme);
    return MathBox(base, operand.age == Age::New ? Face::BoldItalic : Face::Italic, colour)
        .withScripts({lower.join(", "), Face::Upright, colour},
                     {upper.isEmpty() ? upper : u'(' + upper + u')', Face::Upright, colour});
}

MathBox symbolAt(const WorkedSweep& sweep, const Operand& operand, const Theme& theme) {
    return symbolOf(operand,
                    operand.age == Age::Halfway
                        ? QString::number(sweep.number() - 1) + "½"
                        : QString::number(sweep.number() - (operand.age == Age::Old ? 1 : 0)),
                    theme);
}

void addTerm(MathBox& sum, bool isNegative, const MathBox& term) {
    if (!sum.isEmpty())
        sum += sign(isNegative ? u'−' : u'+');
    else if (isNegative)
        sum += MathBox("−");
    sum += term;
}

void addGiven(MathBox& givens, const MathBox& symbol, const MathBox& value) {
    givens += MathBox::space(givens.isEmpty() ? 0 : 1.3) + symbol + sign(u'=') + value;
}

} // namespace aitken::notation

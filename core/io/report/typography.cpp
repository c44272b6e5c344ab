#include "core/io/report/typography.h"

#include "core/base/number_text.h"

#include <QCoreApplication>
#include <QStringList>

#include <cmath>

namespace aitken {
namespace {

QString respelt(int number, QStringView digits, QChar minus) {
    QString text = QString::number(number);
    for (QChar& character : text)
        character = character == u'-' ? minus : digits[character.digitValue()];
    return text;
}

QString withTrueMinus(QString text) {
    return text.replace(u'-', u'−');
}

QString fourDigits(double value) {
    const double size = std::abs(value);
    if (const double gap = std::abs(size - 1); gap > 1e-13 && gap < 1e-3)
        return (value < 0 ? QStringLiteral("−") : QString()) + displayRadius(size);
    if (!(size >= 1e-4 && size < 1e4))
        return displayNumber(value);
    return withTrueMinus(
        QString::number(value, 'f', 3 - static_cast<int>(std::floor(std::log10(size * (1 + 5e-5))))));
}

} // namespace

QString superscript(int number) {
    return respelt(number, u"⁰¹²³⁴⁵⁶⁷⁸⁹", u'⁻');
}

QString subscript(int number) {
    return respelt(number, u"₀₁₂₃₄₅₆₇₈₉", u'₋');
}

QString displayNumber(double value, int digits) {
    if (std::isnan(value))
        return {};
    if (std::isinf(value))
        return value > 0 ? QStringLiteral("∞") : QStringLiteral("−∞");
    const QString text = fromUtf8(roundedText(value + 0.0, digits));
    const qsizetype mark = text.indexOf(u'e');
    if (mark < 0)
        return withTrueMinus(text);
    const int exponent = text.mid(mark + 1).toInt();
    if (exponent >= 0 && exponent < 6)
        return withTrueMinus(QString::number(text.toDouble(), 'f', 0));
    const QString mantissa = text.left(mark);
    const QString factor = mantissa == u"1" || mantissa == u"-1" ? mantissa.chopped(1) : mantissa + u'×';
    return withTrueMinus(factor) + "10" + superscript(exponent);
}

QString displayEigenvalue(std::complex<double> value) {
    if (value.imag() == 0)
        return fourDigits(value.real());
    const QString imaginary = fourDigits(std::abs(value.imag())) + u'i';
    const bool isImaginary = std::abs(value.real()) < 1e-12 * std::abs(value.imag());
    return isImaginary ? u'±' + imaginary : fourDigits(value.real()) + " ± " + imaginary;
}

QString displayRadius(double radius) {
    const double gap = std::abs(radius - 1);
    const bool isClose = gap > 1e-13 && gap < 0.01;
    return displayNumber(radius, isClose ? 2 - static_cast<int>(std::floor(std::log10(gap))) : 4);
}

QString displayCount(long long count) {
    if (count < 0)
        return u'−' + displayCount(-count);
    QString text = QString::number(count);
    for (qsizetype place = text.size() - 3; place > 0; place -= 3)
        text.insert(place,
                    QCoreApplication::translate(
                        "Numbers", ",",
                        "between groups of three digits; a narrow space where a comma marks decimals"));
    return text;
}

void useQtTranslators() {
    setTranslator([](const char* context, const char* source, const char* comment, int count) {
        return QCoreApplication::translate(context, source, comment, count).toStdString();
    });
}

QString listOfNumbers(std::span<const double> values, int digits) {
    constexpr int mostListed = 4;
    QStringList parts;
    for (int k = 0; k < std::min(sizeOf(values), mostListed); ++k)
        parts += displayNumber(values[k], digits);
    return parts.join(", ") + (sizeOf(values) > mostListed ? ", …" : "");
}

} // namespace aitken

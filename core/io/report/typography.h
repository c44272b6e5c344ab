#pragma once

#include "core/base/names.h"

#include <QString>

#include <complex>
#include <span>

// Numbers as they are set for people: a true minus sign, and 1.5×10⁻⁸. None follows the locale.

namespace aitken {

QString superscript(int number);
QString subscript(int number);

/// At most `digits` significant digits. Empty for NaN.
QString displayNumber(double value, int digits = 4);
/// Four digits, as in 16.70, and more where that tells it from 1.
QString displayEigenvalue(std::complex<double> value);
/// With digits enough to tell it from 1.
QString displayRadius(double radius);
/// 12,345.
QString displayCount(long long count);

inline QString fromUtf8(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

/// Has Qt's translators translate every Message and Label.
void useQtTranslators();

inline QString translatedLabel(Label label) {
    return fromUtf8(label.text());
}

template <class Enum>
QString labelOf(Enum value) {
    return translatedLabel(named(value).label);
}

/// The first few, with dots for the rest.
QString listOfNumbers(std::span<const double> values, int digits);

} // namespace aitken

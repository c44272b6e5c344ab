#include "core/io/writing/numerals.h"

#include "core/base/number_text.h"
#include "core/io/report/typography.h"

#include <cmath>

namespace aitken {

TableCell inFormat(double value, NumberFormat format) {
    if (format.kind == NumberFormat::Kind::Decimals && std::abs(value) * std::pow(10, format.decimals) < 1e15)
        return Numeral{value, fixedText(value, format.decimals)};
    return value;
}

TableCell inFormat(double value, const Fraction& exact, NumberFormat format) {
    if (format.kind != NumberFormat::Kind::Fractions)
        return inFormat(value, format);
    if (exact.isReadable())
        return Numeral{value, exact.text()};
    // Among fractions, a value that was rounded to 1 must not pass for the whole number.
    return std::abs(value) < 1e-3 ? value : inFormat(value, {NumberFormat::Kind::Decimals, 6});
}

QString displayCell(const TableCell& cell, int digits) {
    if (const auto* numeral = std::get_if<Numeral>(&cell))
        return fromUtf8(numeral->text).replace(u'-', u'−');
    const double* number = std::get_if<double>(&cell);
    if (!number)
        return std::get<QString>(cell);
    const bool isCount = *number == std::round(*number) && std::abs(*number) < 1e6;
    return displayNumber(*number, isCount ? 8 : digits);
}

} // namespace aitken

#include "core/io/reading/number_parser.h"

#include "core/io/reading/text.h"
#include "core/problem/formula/number_spelling.h"
#include <QLocale>

namespace aitken {

std::optional<double> parseNumber(QStringView text) {
    return parsePlainNumber(plainText(text.toUtf8().toStdString()));
}

std::optional<double> parseTypedNumber(QStringView text) {
    const std::string plain = plainText(text.toUtf8().toStdString());
    if (const auto value = parsePlainNumber(plain))
        return value;
    if (plain.find('.') != std::string::npos ||
        (QLocale().decimalPoint() != u"," && parseWithMark(plain, DecimalMark::Point)))
        return std::nullopt;
    return parseWithMark(plain, DecimalMark::Comma);
}

} // namespace aitken

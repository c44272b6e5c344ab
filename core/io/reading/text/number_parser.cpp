#include "core/io/reading/text/number_parser.h"

#include "core/io/reading/text/text.h"
#include "core/problem/formula/formula.h"
#include "core/problem/formula/number_spelling.h"

#include <QLocale>
#include <QRegularExpression>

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

std::optional<double> parseTypedFormula(QStringView text) {
    static const QRegularExpression other(
        R"(^\d+([-/])\d+\1\d+$|^\([\d., ]+\)$|^[-+]?[\d.,]+(\s+[-+][\d.,]+)+$|[#%$"])");
    const std::string plain = plainText(text.sliced(text.startsWith(u'=') ? 1 : 0).toUtf8().toStdString());
    return QString::fromStdString(plain).contains(other) && !text.startsWith(u'=') ? std::nullopt
                                                                                   : constantIn(plain);
}

} // namespace aitken

#pragma once

#include <QStringView>

#include <optional>

// These functions give finite values only.

namespace aitken {

/// One number: a sign (also the Unicode minus), a decimal point, an exponent with e or d, or a fraction
/// such as -9/2. Space around it is ignored. A comma is never accepted.
std::optional<double> parseNumber(QStringView text);

/// The same, and a decimal comma where it cannot be a thousands separator: 4,5 always, and 1,500 only
/// where the user's locale writes decimals so.
std::optional<double> parseTypedNumber(QStringView text);

/// A formula without variables, such as sqrt(2) or 0.85/2 + 0.03, with or without a spreadsheet's = before
/// it. A date, an accountant's (4.5) and numbers in a row such as "4 -1" are no formulas.
std::optional<double> parseTypedFormula(QStringView text);

} // namespace aitken

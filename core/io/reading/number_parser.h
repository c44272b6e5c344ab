#pragma once

#include <QStringView>

#include <optional>

// Both functions give finite values only.

namespace aitken {

/// One number: a sign (also the Unicode minus), a decimal point, an exponent with e or d, or a fraction
/// such as -9/2. Space around it is ignored. A comma is never accepted.
std::optional<double> parseNumber(QStringView text);

/// The same, and a decimal comma where it cannot be a thousands separator: 4,5 always, and 1,500 only
/// where the user's locale writes decimals so.
std::optional<double> parseTypedNumber(QStringView text);

} // namespace aitken

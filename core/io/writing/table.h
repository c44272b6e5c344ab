#pragma once

#include <QString>
#include <QStringList>

#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace aitken {

/// A number that is to be shown just so. Data files take its value.
struct Numeral {
    double value = 0;
    std::string text; ///< such as -0.5000 or 7/2
    bool operator==(const Numeral&) const = default;
};

/// A number (NaN where there is none), text, or a number with its spelling.
using TableCell = std::variant<double, QString, Numeral>;

/// Absent for text.
inline std::optional<double> numberIn(const TableCell& cell) {
    if (const auto* numeral = std::get_if<Numeral>(&cell))
        return numeral->value;
    const double* number = std::get_if<double>(&cell);
    return number ? std::optional(*number) : std::nullopt;
}

/// A view's data, ready for any writer.
struct Table {
    QStringList header; ///< empty for a bare grid
    std::vector<std::vector<TableCell>> rows;
};

} // namespace aitken

#pragma once

#include <QString>
#include <QStringList>

#include <variant>
#include <vector>

namespace aitken {

/// A number (NaN where there is none), or text.
using TableCell = std::variant<double, QString>;

/// A view's data, ready for any writer.
struct Table {
    QStringList header; ///< empty for a bare grid
    std::vector<std::vector<TableCell>> rows;
};

} // namespace aitken

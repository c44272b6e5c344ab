#pragma once

#include "core/io/reading/text/read_context.h"
#include "core/io/reading/text/table_body.h"

namespace aitken {

/// What numbers along a plate table's margins say of its nodes.
struct PlateCoordinates {
    std::optional<double> stepAcross;
    std::optional<double> stepUp;
};

/// Removes a row and a column of coordinates from the body, and moves `firstColumn` past the column.
/// Throws InputError for coordinates that are not evenly spaced.
PlateCoordinates takeCoordinates(const Grid& grid, TableBody& body, int& firstColumn, ReadContext& context);

} // namespace aitken

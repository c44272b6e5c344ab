#include "core/io/reading/text/vector_table.h"

#include "core/io/reading/text/cell_text.h"
#include "core/io/reading/text/system_table.h"
#include "core/io/reading/text/table_body.h"
#include "core/io/reading/text/text.h"

#include <algorithm>

namespace aitken {

ParsedSystem readVectorTable(std::string_view text, const Grid& grid, ReadContext& context) {
    const auto isOneNumber = [](const Grid::Row& row) { return isNumberInAnySpelling(row.text); };
    const auto isPair = [](const Grid::Row& row) { return row.count > 1; };
    std::vector<Grid::Row> pairs;
    std::ranges::copy_if(grid.rows, std::back_inserter(pairs), isPair);
    const bool mayBeOneColumn = grid.separator == Separator::Comma &&
                                std::ranges::all_of(pairs, isOneNumber) &&
                                std::ranges::count_if(grid.rows, isOneNumber) > 1;
    if (!mayBeOneColumn)
        return readSystemTable(grid, context);
    if (std::ssize(pairs) == std::ranges::count_if(grid.rows, isOneNumber) && countsRows(grid, pairs, 0))
        failAt(pairs.front().line, Message::tr("%1 is ambiguous: it may be an index and a value, or have a "
                                               "decimal comma. Give one column, with decimal points.")
                                       .arg(cited(pairs.front().text)));
    return readSystemTable(splitGrid(text, Separator::Tab), context);
}

} // namespace aitken

#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace aitken {

/// What stands between cells. Space means any run of spaces and tabs.
enum class Separator : char { Tab = '\t', Semicolon = ';', Comma = ',', Bar = '|', Space = ' ' };

/// A text cut into rows of cells, without their quotes and surrounding space. It points into the text.
struct Grid {
    struct Row {
        int line = 0;
        int first = 0; ///< index into `cells`
        int count = 0;
        std::string_view text;
    };

    Separator separator = Separator::Space;
    std::vector<Row> rows;
    std::vector<Row> comments; ///< these have no cells
    std::vector<std::string_view> cells;

    std::span<const std::string_view> cellsOf(const Row& row) const {
        return std::span(cells).subspan(row.first, row.count);
    }
    /// Empty past the end of the row.
    std::string_view cell(const Row& row, int column) const {
        return column < row.count ? cells[row.first + column] : std::string_view();
    }
};

/// Blank lines and ruled lines are left out. A | is a cell of its own unless it is the separator.
Grid splitGrid(std::string_view text, Separator separator);

/// The separator that a line such as "sep=;" names for Excel.
std::optional<Separator> declaredSeparator(std::string_view line);

/// The separator that best cuts the first lines into numbers.
Separator findSeparator(std::string_view text);

} // namespace aitken

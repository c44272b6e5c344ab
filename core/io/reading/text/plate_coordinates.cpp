#include "core/io/reading/text/cell_text.h"
#include "core/io/reading/text/table_body.h"
#include "core/io/reading/text/text.h"
#include "core/problem/formula/number_spelling.h"

#include <cmath>

namespace aitken {
namespace {

using Cells = std::vector<std::string_view>;

/// An outermost row or column, if its numbers only rise or only fall.
struct Margin {
    bool isFirst = true; ///< the top row or the left column
    double step = 0;
    bool isEven = true;
    bool hasGapFirst = false; ///< it starts with no number, as at the corner between two margins
    bool hasGapLast = false;
    bool isIdle = false; ///< no unknown lies beside it, so as temperatures it would change nothing
};

std::optional<Margin> marginOf(Cells cells, const Cells& beside, bool isFirst) {
    const auto isGap = [](std::string_view cell) { return cell != "?" && !isNumberInAnySpelling(cell); };
    Margin margin{.isFirst = isFirst, .hasGapFirst = isGap(cells.front()), .hasGapLast = isGap(cells.back())};
    if (margin.hasGapFirst && margin.hasGapLast)
        return std::nullopt;
    if (margin.hasGapFirst || margin.hasGapLast)
        cells.erase(margin.hasGapFirst ? cells.begin() : cells.end() - 1);
    Vector values;
    for (const std::string_view cell : cells) {
        const auto value =
            contains(cell, ',') ? parseWithMark(cell, DecimalMark::Comma) : parsePlainNumber(cell);
        if (!value)
            return std::nullopt;
        values.push_back(*value);
    }
    if (values.size() < 2)
        return std::nullopt;
    const double step = (values.back() - values.front()) / (sizeOf(values) - 1);
    for (int k = 1; k < sizeOf(values); ++k) {
        if (!((values[k] - values[k - 1]) * step > 0) || !std::isfinite(step))
            return std::nullopt;
        // 0, 0.33, 0.67, 1 is even.
        margin.isEven =
            margin.isEven && std::abs(values[k] - values.front() - k * step) <= 0.03 * std::abs(step);
    }
    margin.step = std::abs(step);
    margin.isIdle =
        std::ranges::none_of(beside, [](std::string_view cell) { return cell == "?" || cell.empty(); });
    return margin;
}

/// Of the first and the last row, or column.
std::optional<Margin> likelierMargin(auto cellsAt, int first, int last) {
    const auto front = marginOf(cellsAt(first), cellsAt(first + 1), true);
    const auto back = marginOf(cellsAt(last), cellsAt(last - 1), false);
    return back && (!front || (!front->hasGapFirst && !front->hasGapLast && !front->isIdle)) ? back : front;
}

} // namespace

PlateCoordinates takeCoordinates(const Grid& grid, TableBody& body, int& firstColumn, ReadContext& context) {
    const int height = sizeOf(body.rows);
    if (height < 3 || body.width - firstColumn < 3)
        return {};
    const auto row = [&](int k) {
        // With spaces between the cells, an empty corner leaves no trace.
        const int shift = grid.separator == Separator::Space && body.rows[k].count == body.width - 1 ? 1 : 0;
        Cells cells;
        for (int j = firstColumn; j < body.width; ++j)
            cells.push_back(j < shift ? "" : grid.cell(body.rows[k], j - shift));
        return cells;
    };
    const auto column = [&](int j) {
        Cells cells;
        for (int k = 0; k < height; ++k)
            cells.push_back(k == 0 || k == height - 1 ? row(k)[j - firstColumn] : grid.cell(body.rows[k], j));
        return cells;
    };
    auto across = likelierMargin(row, 0, height - 1);
    auto up = likelierMargin(column, firstColumn, body.width - 1);

    // Two margins that meet in a corner with no number are coordinates. One alone must be idle and even.
    const bool meet = across && up && (up->isFirst ? across->hasGapFirst : across->hasGapLast) &&
                      (across->isFirst ? up->hasGapFirst : up->hasGapLast) &&
                      ((across->isEven && up->isEven) || (across->isIdle && up->isIdle));
    for (std::optional<Margin>* margin : {&across, &up})
        if (*margin && !meet && !((*margin)->isIdle && (*margin)->isEven))
            margin->reset();
    if ((!across && !up) ||
        context.choices.choose({Interpretation::MarginIsCoordinates, Interpretation::MarginIsTemperatures}) ==
            Interpretation::MarginIsTemperatures)
        return {};

    const int line = (across && !across->isFirst ? body.rows.back() : body.rows.front()).line;
    if ((across && !across->isEven) || (up && !up->isEven))
        failAt(line,
               Message::tr("the coordinates around this plate are not evenly spaced, as its nodes must be. "
                           "Correct them, or remove them."));
    PlateCoordinates coordinates;
    if (across) {
        context.warnings.addAt(line,
                               Message::tr("this row is taken as the nodes' coordinates, in centimetres."));
        body.rows.erase(across->isFirst ? body.rows.begin() : body.rows.end() - 1);
        coordinates.stepAcross = across->step;
    }
    if (up) {
        context.warnings.add(Message::tr("Column %1 is taken as the nodes' coordinates, in centimetres.")
                                 .arg(up->isFirst ? ++firstColumn : body.width--));
        coordinates.stepUp = up->step;
    }
    return coordinates;
}

} // namespace aitken

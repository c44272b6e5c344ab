#include "core/io/reading/text/grid.h"

#include "core/base/vector.h"
#include "core/io/reading/text/cell_text.h"
#include "core/io/reading/text/file_limits.h"
#include "core/io/reading/text/matrix_builder.h"
#include "core/io/reading/text/text.h"

#include <utility>

namespace aitken {
namespace {

bool isRuledLine(std::string_view line) {
    return !line.empty() && line.find_first_not_of("-=+|: \t") == npos &&
           match(R"(---|===|\|-\||^(?=.*\|).*(--|:-|-:))", line);
}

std::string_view withoutMarkdownBold(std::string_view cell) {
    const bool isBold = cell.size() > 4 && cell.starts_with("**") && cell.ends_with("**") && cell[2] != '*';
    return isBold ? trimmed(cell.substr(2, cell.size() - 4)) : cell;
}

bool isComment(std::string_view line, Separator separator) {
    if (!line.starts_with('#'))
        return line.starts_with('%') || line.starts_with("//") || declaredSeparator(line);
    // Cells can start with # too: the heading of an index, a label such as #2, or a spreadsheet's #REF!.
    const char between = static_cast<char>(separator);
    const std::string_view first = line.substr(0, line.find(between));
    const bool isCell =
        isWholeNumber(first.substr(1)) || isMissingValue(first) ||
        (separator != Separator::Space && first.find_first_not_of('#') == std::string_view::npos);
    return first.size() == line.size() ? !isMissingValue(first) : !isCell;
}

class Splitter {
public:
    Splitter(std::string_view text, Separator separator)
        : text_(text), between_(static_cast<char>(separator)), grid_{.separator = separator} {}

    Grid split() {
        const auto separators =
            std::ranges::count_if(text_, [&](char c) { return c == between_ || c == '\n'; });
        grid_.cells.reserve(std::min<std::size_t>(separators + 1, maxDenseCells));
        for (; at_ < text_.size(); ++at_, ++line_) {
            const std::string_view whole = text_.substr(at_, text_.find('\n', at_) - at_);
            const std::string_view line = trimmed(whole);
            const Grid::Row row{.line = line_, .first = sizeOf(grid_.cells), .text = line};
            if (isComment(line, grid_.separator)) {
                grid_.comments.push_back(row);
                at_ += whole.size();
            } else if (isRuledLine(line) || (line.empty() && (between_ != '\t' || !contains(whole, '\t')))) {
                at_ += whole.size();
            } else {
                readRow(row);
            }
        }
        return std::move(grid_);
    }

private:
    char peek() const { return at_ < text_.size() ? text_[at_] : '\n'; }
    bool isPadding(char c) const { return c == ' ' || (c == '\t' && between_ != '\t'); }
    bool endsCell(char c) const {
        return c == between_ || c == '\n' || c == '|' || (c == '\t' && between_ == ' ');
    }
    void skipPadding() {
        while (isPadding(peek()))
            ++at_;
    }

    void readRow(Grid::Row row) {
        for (bool more = true; more;) {
            skipPadding();
            if (between_ == ' ' && peek() == '\n')
                break;
            if (sizeOf(grid_.cells) == maxDenseCells)
                failPastDenseLimit(line_);
            grid_.cells.push_back(takeCell());
            skipPadding();
            more = peek() != '\n';
            at_ += peek() == between_ ? 1 : 0;
        }
        row.count = sizeOf(grid_.cells) - row.first;
        // MATLAB users end rows with a semicolon.
        if (between_ != ';' && row.count > 0 && grid_.cells.back().ends_with(';'))
            grid_.cells.back() = trimmed(grid_.cells.back().substr(0, grid_.cells.back().size() - 1));
        grid_.rows.push_back(row);
    }

    std::string_view takeCell() {
        if (peek() == '|' && between_ != '|')
            return text_.substr(at_++, 1);
        if (peek() == '"')
            if (const auto quoted = takeQuoted())
                return *quoted;
        const std::size_t begin = at_;
        while (!endsCell(peek()))
            ++at_;
        return withoutMarkdownBold(trimmed(text_.substr(begin, at_ - begin)));
    }

    /// Nothing if the quotes do not enclose exactly one cell, in which case they are ordinary characters.
    std::optional<std::string_view> takeQuoted() {
        std::size_t close = text_.find('"', at_ + 1);
        while (close != std::string_view::npos && text_.substr(close).starts_with("\"\""))
            close = text_.find('"', close + 2);
        if (close == std::string_view::npos)
            return std::nullopt;
        const std::size_t open = std::exchange(at_, close + 1);
        if (between_ != ' ')
            skipPadding();
        if (!endsCell(peek())) {
            at_ = open;
            return std::nullopt;
        }
        const std::string_view inside = text_.substr(open + 1, close - open - 1);
        line_ += static_cast<int>(std::ranges::count(inside, '\n'));
        return trimmed(inside);
    }

    std::string_view text_;
    char between_;
    Grid grid_;
    std::size_t at_ = 0;
    int line_ = 1;
};

/// Whether the row is several cells of values, after a label if it has one.
bool isCleanRow(std::span<const std::string_view> cells, Separator separator) {
    int values = 0;
    for (std::size_t k = 0; k < cells.size(); ++k) {
        if (isNumberInAnySpelling(cells[k]) || isNodeMark(cells[k]))
            ++values;
        else if (!cells[k].empty() && !isBar(cells[k]) && (k > 0 || !isLabel(cells[k])))
            return false;
    }
    // A lone bar stands before b, and a lone number after a word is a title.
    if (separator == Separator::Bar)
        return values >= 3;
    return values >= (separator == Separator::Space || std::ranges::any_of(cells, isBar) ? 2 : 1) &&
           cells.size() >= 2;
}

/// Whole lines, enough of them to get past a long preamble.
std::string_view sampleOf(std::string_view text) {
    constexpr std::size_t bytes = 32'768;
    std::size_t end = bytes;
    for (int line = 0; line < 4 && end < text.size(); ++line)
        end = text.find('\n', end + 1);
    return text.substr(0, end);
}

} // namespace

Grid splitGrid(std::string_view text, Separator separator) {
    return Splitter(text, separator).split();
}

std::optional<Separator> declaredSeparator(std::string_view line) {
    if (skipPrefix(line, "sep=") && line.size() == 1 && contains(",;|", line.front()))
        return static_cast<Separator>(line.front());
    return std::nullopt;
}

Separator findSeparator(std::string_view text) {
    if (const auto declared = declaredSeparator(text.substr(0, text.find('\n'))))
        return *declared;
    // In order of trust: a comma may be a decimal mark, and a space may be padding.
    constexpr std::array candidates{Separator::Tab, Separator::Semicolon, Separator::Comma, Separator::Bar,
                                    Separator::Space};
    const std::string_view sample = sampleOf(text);
    std::array<std::ptrdiff_t, candidates.size()> cleanRows{};
    for (std::size_t k = 0; k < candidates.size(); ++k) {
        if (!contains(sample, static_cast<char>(candidates[k])) && candidates[k] != Separator::Space)
            continue;
        const Grid grid = splitGrid(sample, candidates[k]);
        cleanRows[k] = std::ranges::count_if(
            grid.rows, [&](const Grid::Row& row) { return isCleanRow(grid.cellsOf(row), candidates[k]); });
    }
    const std::ptrdiff_t most = std::ranges::max(cleanRows);
    for (std::size_t k = 0; k < candidates.size(); ++k)
        if (most > 0 ? 2 * cleanRows[k] > most : contains(sample, static_cast<char>(candidates[k])))
            return candidates[k];
    return Separator::Space;
}

} // namespace aitken

#include "core/io/reading/printout.h"

#include "core/io/reading/cell_text.h"
#include "core/io/reading/named_matrices.h"
#include "core/io/reading/number_spelling.h"
#include "core/io/reading/text.h"

#include <algorithm>
#include <deque>
#include <utility>

namespace aitken {
namespace {

/// The A of "A =", of "A:", or of "A = 4 1".
std::optional<std::string_view> nameIn(std::string_view line) {
    const std::size_t mark = line.find_first_of("=:");
    const std::string_view name = trimmed(line.substr(0, mark));
    const auto isNameCharacter = [](char c) { return isAsciiLetter(c) || isDigit(c) || c == '_'; };
    if (name.empty() || !isAsciiLetter(name.front()) || !std::ranges::all_of(name, isNameCharacter))
        return std::nullopt;
    const bool isAssigned = mark != std::string_view::npos && line[mark] == '=';
    return isAssigned || name == "A" || name == "b" ? std::optional(name) : std::nullopt;
}

/// The "3×3" or "3×3 double" that newer versions print after the name.
bool isShape(std::string_view text) {
    const std::string_view word = takeWord(text);
    constexpr std::string_view times = "×";
    const std::size_t at = word.find(times);
    return at != std::string_view::npos && isWholeNumber(word.substr(0, at)) &&
           isWholeNumber(word.substr(at + times.size())) && isOneOf(trimmed(text), {"", "double", "single"});
}

/// The "e+03" of "1.0e+03 *".
std::optional<std::string_view> scaleIn(std::string_view line) {
    if (!line.ends_with('*'))
        return std::nullopt;
    const std::string_view factor = trimmed(line.substr(0, line.size() - 1));
    const std::size_t exponent = factor.find_first_of("eE");
    if (exponent == std::string_view::npos || !parseDecimal(factor) ||
        parseDecimal(factor.substr(0, exponent)) != 1.0)
        return std::nullopt;
    return factor.substr(exponent);
}

/// The 7 of "Columns 7 through 9".
std::optional<std::string_view> firstColumnIn(std::string_view line) {
    if (line.ends_with(':'))
        line.remove_suffix(1);
    if (!isOneOf(takeWord(line), {"Column", "Columns"}))
        return std::nullopt;
    const std::string_view first = takeWord(line);
    return isWholeNumber(first) && isOneOf(takeWord(line), {"", "through", "and"}) ? std::optional(first)
                                                                                   : std::nullopt;
}

/// Words, as opposed to a row that starts with NaN or Inf.
bool isRemark(std::string_view line) {
    return letterLength(line) > 0 && !isDigit(line.back()) && !isMissingValue(takeWord(line));
}

/// One printed matrix. A wide one comes in blocks of columns, each of which continues the same rows.
class Section {
public:
    explicit Section(std::string_view name) : name_(name) {}

    bool isEmpty() const { return rows_.empty(); }
    void setScale(std::string_view exponent) { scale_ = exponent; }

    void startBlock(std::string_view firstColumn, int line) {
        const std::size_t width = rows_.empty() ? 0 : rows_.front().size();
        if (firstColumn != std::to_string(width + 1))
            failAt(line, Message::tr("this block starts at column %1, but %n column(s) came before it. Copy "
                                     "the whole printout.",
                                     nullptr, static_cast<long long>(width))
                             .arg(firstColumn));
        nextRow_ = 0;
    }

    void addRow(std::string_view text, int line) {
        if (nextRow_ == rows_.size())
            rows_.emplace_back();
        for (std::string_view word = takeWord(text); !word.empty(); word = takeWord(text)) {
            // A comma that ends a word separates; one inside it is refused as no number.
            if (word.size() > 1 && (word.ends_with(',') || word.ends_with(';')))
                word.remove_suffix(1);
            if (word != "|")
                rows_[nextRow_].emplace_back(word, line);
        }
        ++nextRow_;
    }

    void finish(std::vector<NamedMatrix>& matrices) const {
        MatrixText text;
        std::deque<std::string> scaled; // the exponent is appended, as multiplying would round twice
        for (const auto& row : rows_) {
            for (const auto& [word, line] : row)
                text.add(scale_.empty() ? word : scaled.emplace_back(std::string(word).append(scale_)), line);
            text.endRow();
        }
        if (text.isEmpty())
            return;
        ParsedMatrix matrix = text.matrix();
        if (matrix.rows > 1 || matrix.columns > 1)
            matrices.push_back({std::string(name_), std::move(matrix)});
    }

private:
    std::string_view name_;
    std::string_view scale_;
    std::vector<std::vector<std::pair<std::string_view, int>>> rows_;
    std::size_t nextRow_ = 0;
};

} // namespace

bool isPrintoutHeading(std::string_view line) {
    const auto name = nameIn(line);
    return (name && (line.ends_with('=') || *name == "b") && line.size() <= name->size() + 3 &&
            !isDigit(line.back())) ||
           (name && isShape(line.substr(line.find('=') + 1))) || scaleIn(line) || firstColumnIn(line);
}

ParsedSystem readPrintout(std::string_view text, Wanted wanted, Warnings& warnings) {
    std::vector<NamedMatrix> matrices;
    Section section("");
    for (Lines lines(text); lines.next();) {
        const std::string_view line = trimmed(lines.text());
        if (line.empty() || (section.isEmpty() && isShape(line)))
            continue;
        if (const auto name = nameIn(line)) {
            std::exchange(section, Section(*name)).finish(matrices);
            if (const std::size_t mark = line.find_first_of("=:");
                mark < line.size() - 1 && !isShape(line.substr(mark + 1)))
                section.addRow(line.substr(mark + 1), lines.number());
        } else if (const auto scale = scaleIn(line); scale && section.isEmpty()) {
            section.setScale(*scale);
            warnings.addAt(lines.number(),
                           Message::tr("the scale factor is applied, but such a printout rounds small "
                                       "entries badly. Print with format long to keep their digits."));
        } else if (const auto first = firstColumnIn(line)) {
            section.startBlock(*first, lines.number());
        } else if (contains(">%#", line.front()) || (section.isEmpty() && isRemark(line))) {
            warnings.skipped(lines.number(), line);
        } else {
            section.addRow(line, lines.number());
        }
    }
    section.finish(matrices);
    return chooseSystem(std::move(matrices), wanted, warnings);
}

} // namespace aitken

#include "core/io/reading/code/printout.h"

#include "core/io/reading/text/cell_text.h"
#include "core/io/reading/text/file_limits.h"
#include "core/io/reading/text/matrix_builder.h"
#include "core/problem/formula/number_spelling.h"

#include <algorithm>
#include <utility>

namespace aitken {
namespace {

std::string_view firstWord(std::string_view line) {
    return takeWord(line);
}

int wordCount(std::string_view line) {
    int count = 0;
    while (!takeWord(line).empty())
        ++count;
    return count;
}

/// MATLAB's "3×3 double", Julia's "3×3 Matrix{Int64}:" and "3-element Vector{Int64}:", or Octave's kinds.
bool isTypeLine(std::string_view line) {
    const std::string_view word = firstWord(line);
    const std::size_t digits = word.find_first_not_of("0123456789");
    return (digits > 0 && digits != npos &&
            (word.substr(digits).starts_with("×") || word.substr(digits) == "-element")) ||
           line == "Diagonal Matrix" || line.starts_with("Compressed Column Sparse");
}

/// The "e+03" of "1.0e+03 *".
std::optional<std::string_view> scaleIn(std::string_view line) {
    if (!line.ends_with('*'))
        return std::nullopt;
    const std::string_view factor = trimmed(line.substr(0, line.size() - 1));
    const std::size_t exponent = factor.find_first_of("eE");
    if (exponent == npos || !parseDecimal(factor) || parseDecimal(factor.substr(0, exponent)) != 1.0)
        return std::nullopt;
    return factor.substr(exponent);
}

/// The 7 of "Columns 7 through 9", or of R's "[,7] [,8]".
std::optional<long long> firstColumnIn(std::string_view line) {
    if (skipPrefix(line, "[,"))
        return parseCount(line.substr(0, line.find(']')));
    if (line.ends_with(':'))
        line.remove_suffix(1);
    if (!isOneOf(takeWord(line), {"Column", "Columns"}))
        return std::nullopt;
    const std::string_view first = takeWord(line);
    return isOneOf(takeWord(line), {"", "through", "and"}) ? parseCount(first) : std::nullopt;
}

/// The 2 of R's "[2,] 4 1", or with `close` as "] ", of "[2] 4 1".
std::optional<long long> labelIn(std::string_view line, std::string_view close) {
    const std::size_t end = line.substr(0, 12).find(close);
    const bool isLabelled =
        line.starts_with('[') && end != npos && !contains(line.substr(1), '[') && !contains(line, '=');
    return isLabelled ? parseCount(line.substr(1, end - 1)) : std::nullopt;
}

/// A sparse matrix's "(2,1) 4.5", or "(2, 1) -> 4.5".
struct Triplet {
    long long row;
    long long column;
    std::string_view value;
};
std::optional<Triplet> tripletIn(std::string_view line) {
    const std::size_t comma = line.substr(0, 12).find(',');
    const std::size_t close = line.substr(0, 24).find(')');
    if (!line.starts_with('(') || close == npos || comma > close)
        return std::nullopt;
    const auto row = parseCount(line.substr(1, comma - 1));
    const auto column = parseCount(trimmed(line.substr(comma + 1, close - comma - 1)));
    std::string_view value = trimmed(line.substr(close + 1));
    skipPrefix(value, "-> ");
    return row && column && wordCount(value) == 1 ? std::optional(Triplet{*row, *column, trimmed(value)})
                                                  : std::nullopt;
}

bool isEntry(std::string_view word) {
    if (word.ends_with(',') || word.ends_with(';'))
        word.remove_suffix(1);
    return parsePlainNumber(word.substr(0, word.find("//"))) || isMissingValue(word) ||
           isOneOf(word, {"⋅", "⋮"});
}

bool isCode(std::string_view line) {
    return line.find_first_of("=([{<") != npos || promptOf(line).length > 0;
}

bool isRow(std::string_view line) {
    return isEntry(firstWord(line)) && !isCode(line) &&
           std::ranges::count_if(line, isAsciiLetter) <=
               3 * std::ranges::count_if(line, isDigit) +
                   3 * wordCount(line) * (isMissingValue(firstWord(line)) ? 1 : 0);
}

/// Moves to the next line that holds anything.
bool nextFilled(Lines& lines) {
    while (lines.next())
        if (!trimmed(lines.text()).empty())
            return true;
    return false;
}

/// R prints the names of columns, if they have any, over rows that start with a label.
bool namesColumns(std::string_view line, Lines lines) {
    if (isEntry(firstWord(line)) || promptOf(line).length > 0 || line.find_first_of("=:(") != npos ||
        !lines.next())
        return false;
    std::string_view below = trimmed(lines.text());
    if (labelIn(below, ",]"))
        return !labelIn(line, ",]");
    return letterLength(takeWord(below)) > 0 && isRow(trimmed(below)) &&
           wordCount(below) == wordCount(line) && wordCount(line) > 1 &&
           !isRow(trimmed(line.substr(firstWord(line).size())));
}

/// A wide matrix comes in blocks of columns, each of which continues the same rows.
class PrintoutReader {
public:
    explicit PrintoutReader(Warnings& warnings) : warnings_(warnings) {}

    /// False if the line is no part of this array.
    bool take(std::string_view line, const Lines& lines, bool followsBlank) {
        const int number = lines.number();
        const bool isAtStart = blocks_.empty() && block_.isEmpty() && sparse_.entries.empty();
        if (const auto scale = scaleIn(line); scale && isAtStart) {
            scale_ = *scale;
            warnings_.addAt(number,
                            Message::tr("the scale factor is applied, but such a printout rounds small "
                                        "entries badly. Print with format long to keep their digits."));
        } else if (const auto first = firstColumnIn(line)) {
            return startBlock(*first, line, number);
        } else if (const auto triplet = tripletIn(line); triplet && block_.isEmpty()) {
            addTriplet(*triplet, number);
        } else if (const auto index = labelIn(line, "] ")) {
            if (*index != block_.count() + 1 || !(isAtStart || isList_))
                return false;
            isList_ = true;
            addEntries(line.substr(line.find(']') + 1), number);
        } else if (isList_ || !sparse_.entries.empty()) {
            return false;
        } else if (isTypeLine(line)) {
            return isAtStart;
        } else if (namesColumns(line, lines) && (isAtStart || isLabelled_)) {
            startNamedBlock(line);
        } else {
            return takeRow(line, number, followsBlank);
        }
        return true;
    }

    std::optional<Array> finish() {
        endBlock();
        if (!sparse_.entries.empty())
            return Array{std::move(sparse_)};
        if (blocks_.empty())
            return std::nullopt;
        Array array = blocks_.size() == 1 ? std::move(blocks_.front())
                                          : joined(std::move(blocks_), FillOrder::ByColumns);
        array.rank = array.count() == 1 ? Array::Rank::Scalar : Array::Rank::Table;
        if (sizeOf(names_) == array.matrix.columns)
            array.columnNames = std::move(names_);
        return array;
    }

private:
    bool takeRow(std::string_view line, int number, bool followsBlank) {
        const bool isAsWide = wordCount(line) == width_;
        // A row whose first entry is mistyped must be refused, and never taken for a remark.
        const bool isMistyped =
            isAsWide && !isCode(line) && isDigit(line.back()) && !contains("%#", line.front());
        if (labelIn(line, ",]") || (isLabelled_ && wordCount(line) == width_ + 1 && !isCode(line)))
            takeWord(line);
        else if (isLabelled_ || (followsBlank && !block_.isEmpty() && !isAsWide) ||
                 !(isRow(line) || isMistyped))
            return false;
        width_ = wordCount(line);
        addEntries(line, number);
        block_.endRow();
        return true;
    }

    void addEntries(std::string_view text, int line) {
        for (std::string_view word = takeWord(text); !word.empty(); word = takeWord(text)) {
            // A comma that ends a word separates; one inside it is refused as no number.
            if (word.size() > 1 && (word.ends_with(',') || word.ends_with(';')))
                word.remove_suffix(1);
            if (word != "|")
                block_.add(spelt(word), line);
        }
    }

    /// The exponent is appended, as multiplying would round twice. Julia prints ⋅ for 0, and 1//2.
    std::string spelt(std::string_view word) const {
        std::string text(word == "⋅" ? "0" : word);
        if (const std::size_t slashes = text.find("//"); slashes != npos)
            text.erase(slashes, 1);
        return text.append(scale_);
    }

    void addTriplet(const Triplet& triplet, int line) {
        const auto value = parsePlainNumber(spelt(triplet.value));
        if (!value)
            failNotANumber(line, triplet.value);
        if (std::min(triplet.row, triplet.column) < 1)
            failAt(line,
                   Message::tr("this sparse matrix counts its rows from 0. Print it as a dense one, or save "
                               "it as Matrix Market."));
        if (std::max(triplet.row, triplet.column) > maxDenseUnknowns + 1)
            failPastDenseLimit(line);
        sparse_.line = sparse_.entries.empty() ? line : sparse_.line;
        sparse_.rows = std::max(sparse_.rows, static_cast<int>(triplet.row));
        sparse_.columns = std::max(sparse_.columns, static_cast<int>(triplet.column));
        sparse_.entries.push_back(
            {static_cast<int>(triplet.row - 1), static_cast<int>(triplet.column - 1), *value});
    }

    void endBlock() {
        if (block_.isEmpty())
            return;
        blocks_.push_back({std::exchange(block_, {}).finish()});
        columns_ += blocks_.back().matrix.columns;
    }

    bool startBlock(long long first, std::string_view heading, int line) {
        endBlock();
        if (first == 1 && !blocks_.empty())
            return false;
        if (first != columns_ + 1)
            failAt(line,
                   Message::tr("this block starts at column %1, but %n column(s) came before it. Copy the "
                               "whole printout.",
                               nullptr, columns_)
                       .arg(first));
        isLabelled_ = heading.starts_with('[');
        width_ = isLabelled_ ? wordCount(heading) : 0;
        return true;
    }

    void startNamedBlock(std::string_view heading) {
        endBlock();
        isLabelled_ = true;
        width_ = wordCount(heading);
        for (std::string_view word = takeWord(heading); !word.empty(); word = takeWord(heading))
            names_.emplace_back(word);
    }

    Warnings& warnings_;
    std::vector<Array> blocks_;
    MatrixBuilder block_;
    ParsedMatrix sparse_;
    std::vector<std::string> names_;
    std::string_view scale_;
    int columns_ = 0; ///< of the finished blocks
    int width_ = 0;   ///< of the latest row
    bool isLabelled_ = false;
    bool isList_ = false;
};

} // namespace

std::optional<Heading> headingIn(std::string_view line) {
    const std::size_t mark = line.substr(0, 80).find_first_of("=:");
    std::string_view name = trimmed(line.substr(0, mark));
    const bool isAssigned = mark != npos && line[mark] == '=';
    if (mark != npos && !isAssigned && !isOneOf(firstWord(line), {"for", "if", "elif", "while"}))
        name = name.substr(name.find_last_of(' ') + 1);
    const auto isNameCharacter = [](char c) { return isAsciiLetter(c) || isDigit(c) || c == '_'; };
    if (name.empty() || !isAsciiLetter(name.front()) || !std::ranges::all_of(name, isNameCharacter) ||
        !(isAssigned || isOneOf(name, {"A", "b", "B", "x0"})))
        return std::nullopt;
    const std::string_view rest = mark == npos ? "" : trimmed(line.substr(mark + 1));
    const bool isNumbers = isRow(rest) && rest.find_first_of("*^;") == npos && !contains(rest, " - ") &&
                           !contains(rest, " + ") && !contains(rest, " / ") &&
                           rest.find_first_of("%#") == npos && (wordCount(rest) > 1 || !isAssigned);
    return rest.empty() || isTypeLine(rest) || isNumbers ? std::optional(Heading{name, rest}) : std::nullopt;
}

bool isPrintoutMark(std::string_view line) {
    return (isTypeLine(line) && !isDigit(line.back()) && (contains(line, '{') || !isDigit(line.front()))) ||
           scaleIn(line) || firstColumnIn(line) || (tripletIn(line) && !contains(line, '='));
}

bool startsPrintout(std::string_view text, Lines lines) {
    return isRow(text) || isTypeLine(text) || isPrintoutMark(text) || labelIn(text, ",]") ||
           labelIn(text, "] ") == 1 || namesColumns(text, lines);
}

std::optional<Array> takePrintout(std::string_view text, Lines& lines, Warnings& warnings) {
    PrintoutReader reader(warnings);
    reader.take(text, lines, false);
    for (Lines ahead = lines;
         nextFilled(ahead) && reader.take(trimmed(ahead.text()), ahead, ahead.number() > lines.number() + 1);)
        lines = ahead;
    return reader.finish();
}

} // namespace aitken

#include "core/io/reading/code/printout.h"

#include "core/io/reading/text/cell_text.h"
#include "core/io/reading/text/file_limits.h"
#include "core/io/reading/text/matrix_builder.h"
#include "core/problem/formula/number_spelling.h"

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
constexpr const char* typeLine = R"(^(?:\d+(?:×|-element(?!\S))|Diagonal Matrix$|Compressed Column Sparse))";
/// The "e+03" of "1.0e+03 *".
constexpr const char* scaleFactor = R"(^\+?1(?:\.0*)?([eE][-+]?\d+)\s*\*$)";
/// The 7 of "Columns 7 through 9", or of R's "[,7] [,8]".
constexpr const char* firstColumn =
    R"(^(?|\[,(\d+)(?:\]|$)|Columns?\s+(\d+)(?:\s*:?$|\s+(?:through|and)\b)))";
/// The 2 of R's "[2,] 4 1" and "[2] 4 1".
constexpr const char* rowLabel = R"(^\[(\d+),\][^[=]*$)";
constexpr const char* listLabel = R"(^\[(\d+)\] ([^[=]*)$)";
/// A sparse matrix's "(2,1) 4.5", or "(2, 1) -> 4.5".
constexpr const char* triplet = R"(^\((\d+),\s*(\d+)\s*\)\s*(?:-> \s*)?([^\s=]+)$)";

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

/// R prints the names of columns, if they have any, over rows that start with a label.
bool namesColumns(std::string_view line, Lines lines) {
    if (isEntry(firstWord(line)) || promptOf(line).length > 0 || line.find_first_of("=:(") != npos ||
        !lines.next())
        return false;
    std::string_view below = trimmed(lines.text());
    if (match(rowLabel, below))
        return !match(rowLabel, line);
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
        if (const Match scale = match(scaleFactor, line); scale && isAtStart) {
            scale_ = scale[1];
            warnings_.addAt(number,
                            Message::tr("the scale factor is applied, but such a printout rounds small "
                                        "entries badly. Print with format long to keep their digits."));
        } else if (const Match first = match(firstColumn, line)) {
            return startBlock(countIn(first[1]), line, number);
        } else if (const Match entry = match(triplet, line); entry && block_.isEmpty()) {
            addTriplet(countIn(entry[1]), countIn(entry[2]), entry[3], number);
        } else if (const Match list = match(listLabel, line)) {
            if (countIn(list[1]) != block_.count() + 1 || !(isAtStart || isList_))
                return false;
            isList_ = true;
            addEntries(list[2], number);
        } else if (isList_ || !sparse_.entries.empty()) {
            return false;
        } else if (match(typeLine, line)) {
            return isAtStart;
        } else if (namesColumns(line, lines) && (isAtStart || isLabelled_)) {
            endBlock();
            isLabelled_ = true;
            width_ = wordCount(line);
            while (!line.empty())
                names_.emplace_back(takeWord(line));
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
        if (match(rowLabel, line) || (isLabelled_ && wordCount(line) == width_ + 1 && !isCode(line)))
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

    void addTriplet(long long row, long long column, std::string_view text, int line) {
        const double value = numberAt(line, spelt(text));
        if (std::min(row, column) < 1)
            failAt(line,
                   Message::tr("this sparse matrix counts its rows from 0. Print it as a dense one, or save "
                               "it as Matrix Market."));
        if (std::max(row, column) > maxDenseUnknowns + 1)
            failPastDenseLimit(line);
        sparse_.line = sparse_.entries.empty() ? line : sparse_.line;
        sparse_.rows = std::max(sparse_.rows, static_cast<int>(row));
        sparse_.columns = std::max(sparse_.columns, static_cast<int>(column));
        sparse_.entries.push_back({static_cast<int>(row - 1), static_cast<int>(column - 1), value});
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
    const Match heading = match(R"(^(?|([A-Za-z]\w*)\s*(=)|(?:(?!(?:for|if|elif|while)\s)[^=:]{0,76} )?)"
                                R"(([AbB]|x0)\s*:|([AbB]|x0)$)\s*(.*))",
                                line);
    const std::string_view rest = heading[3];
    const bool isNumbers =
        isRow(rest) && !match("[*^;%#]| [-+/] ", rest) && (wordCount(rest) > 1 || heading[2].empty());
    if (heading && (rest.empty() || match(typeLine, rest) || isNumbers))
        return Heading{heading[1], rest};
    return std::nullopt;
}

bool isPrintoutMark(std::string_view line) {
    return (match(typeLine, line) && !isDigit(line.back()) &&
            (contains(line, '{') || !isDigit(line.front()))) ||
           match(scaleFactor, line) || match(firstColumn, line) || match(triplet, line);
}

bool startsPrintout(std::string_view text, Lines lines) {
    return isRow(text) || match(typeLine, text) || isPrintoutMark(text) || match(rowLabel, text) ||
           match(listLabel, text)[1] == "1" || namesColumns(text, lines);
}

std::optional<Array> takePrintout(std::string_view text, Lines& lines, Warnings& warnings) {
    PrintoutReader reader(warnings);
    reader.take(text, lines, false);
    for (Lines ahead = lines; ahead.nextFilled() &&
                              reader.take(trimmed(ahead.text()), ahead, ahead.number() > lines.number() + 1);)
        lines = ahead;
    return reader.finish();
}

} // namespace aitken

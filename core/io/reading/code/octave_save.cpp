#include "core/io/reading/code/octave_save.h"

#include "core/io/reading/text/cell_text.h"
#include "core/io/reading/text/file_limits.h"
#include "core/io/reading/text/named_matrices.h"
#include "core/io/reading/text/text.h"
#include "core/problem/formula/number_spelling.h"

namespace aitken {
namespace {

std::optional<std::string_view> fieldIn(std::string_view line, std::string_view key) {
    line = trimmed(line);
    if (!(skipPrefix(line, "# ") || skipPrefix(line, "% ")) || !skipPrefix(line, key) ||
        !skipPrefix(line, ":"))
        return std::nullopt;
    return trimmed(line);
}

/// One saved variable: its header, and the lines after that.
class SavedVariable {
public:
    explicit SavedVariable(Lines lines)
        : lines_(lines), line_(lines.number()), name_(fieldIn(lines.text(), "name").value_or("")) {
        for (Lines ahead = lines_;
             ahead.next() && trimmed(ahead.text()).find_first_of("#%") == 0 && !fieldIn(ahead.text(), "name");
             lines_ = ahead) {
            type_ = fieldIn(ahead.text(), "type").value_or(type_);
            for (const auto& [key, count] : {std::pair("rows", &rows_), std::pair("columns", &columns_),
                                             std::pair("nnz", &entries_), std::pair("ndims", &dimensions_)})
                *count = parseCount(fieldIn(ahead.text(), key).value_or("")).value_or(*count);
        }
        skipPrefix(type_, "global ");
    }

    /// Nothing unless it is a matrix of real numbers.
    std::optional<NamedMatrix> read(Warnings& warnings) {
        const bool isOurs = namesMatrixA(name_) || namesRightHandSide(name_);
        if (isOurs && contains(type_, "complex"))
            failAt(line_, Message::tr("%1 is complex, and only real systems are solved.").arg(cited(name_)));
        const bool isMatrix = type_.ends_with("matrix") && !contains(type_, "complex") &&
                              !contains(type_, "permutation") && dimensions_ <= 2;
        if (!isMatrix && isOurs && type_ != "scalar")
            failAt(line_, Message::tr("%1 is saved as %2, which is not read. Save it as a full matrix.")
                              .arg(cited(name_), cited(type_)));
        if (dimensions_ == 2) {
            rows_ = parseCount(nextWord()).value_or(0);
            columns_ = parseCount(nextWord()).value_or(0);
        }
        if (!isMatrix || rows_ == 0 || columns_ == 0 || name_.starts_with('<')) {
            warnings.skipped(line_, name_);
            return std::nullopt;
        }
        if (std::max(rows_, columns_) > maxUnknowns)
            failAt(line_, Message::tr("the system is past the limit of %n equation(s). Use a smaller one.",
                                      nullptr, maxUnknowns));
        return NamedMatrix{std::string(name_), numbers()};
    }

private:
    ParsedMatrix numbers() {
        ParsedMatrix matrix{
            .line = line_, .rows = static_cast<int>(rows_), .columns = static_cast<int>(columns_)};
        if (type_.starts_with("sparse")) {
            for (long long k = 0; k < entries_; ++k) {
                const int row = nextIndex(rows_);
                const int column = nextIndex(columns_);
                matrix.add(row, column, nextNumber(), {});
            }
        } else if (contains(type_, "diagonal")) {
            for (int k = 0; k < std::min(rows_, columns_); ++k)
                matrix.add(k, k, nextNumber(), {});
        } else {
            // With "ndims", the numbers come column by column.
            for (long long k = 0; k < rows_ * columns_; ++k)
                matrix.add(static_cast<int>(dimensions_ == 2 ? k % rows_ : k / columns_),
                           static_cast<int>(dimensions_ == 2 ? k / rows_ : k % columns_), nextNumber(), {});
        }
        if (!nextWordIfAny().empty())
            failAt(lines_.number(),
                   Message::tr("%1 has more numbers than its header says. Save it again.").arg(cited(name_)));
        return matrix;
    }

    std::string_view nextWordIfAny() {
        while (trimmed(rest_).empty() && lines_.next())
            rest_ = lines_.text();
        return trimmed(rest_).find_first_of("#%") == 0 ? std::string_view() : takeWord(rest_);
    }

    std::string_view nextWord() {
        const std::string_view word = nextWordIfAny();
        if (word.empty())
            failAt(line_,
                   Message::tr("%1 has fewer numbers than its header says, so the text seems cut short. Copy "
                               "all of it.")
                       .arg(cited(name_)));
        return word;
    }

    double nextNumber() {
        const std::string_view word = nextWord();
        const auto value = parseDecimal(word);
        if (!value)
            failNotANumber(lines_.number(), word);
        return *value;
    }

    int nextIndex(long long size) {
        const std::string_view word = nextWord();
        const long long index = parseCount(word).value_or(0);
        if (index < 1 || index > size)
            failAt(lines_.number(),
                   Message::tr("%1 is no row or column of this matrix. Save it again.").arg(cited(word)));
        return static_cast<int>(index - 1);
    }

    Lines lines_;
    std::string_view rest_; ///< of the current line
    int line_;
    std::string_view name_;
    std::string_view type_;
    long long rows_ = 0;
    long long columns_ = 0;
    long long entries_ = 0;
    long long dimensions_ = 0;
};

} // namespace

bool isOctaveSave(std::string_view text) {
    bool followsName = false;
    for (Lines lines(text.substr(0, 2000)); lines.next();
         followsName = fieldIn(lines.text(), "name").has_value())
        if (followsName && fieldIn(lines.text(), "type"))
            return true;
    return false;
}

ParsedSystem readOctaveSave(std::string_view text, ReadContext& context) {
    std::vector<NamedMatrix> matrices;
    for (Lines lines(text); lines.next();)
        if (fieldIn(lines.text(), "name"))
            if (auto matrix = SavedVariable(lines).read(context.warnings))
                matrices.push_back(std::move(*matrix));
    return chooseSystem(std::move(matrices), context);
}

} // namespace aitken

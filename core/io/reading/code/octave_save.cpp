#include "core/io/reading/code/source_code.h"
#include "core/io/reading/text/cell_text.h"
#include "core/io/reading/text/file_limits.h"
#include "core/io/reading/text/named_matrices.h"
#include "core/io/reading/text/text.h"
#include "core/problem/formula/number_spelling.h"

namespace aitken {
namespace {

/// One saved variable: the fields of its header, and the words after that.
struct SavedVariable {
    int line = 0;
    std::string_view name;
    std::map<std::string_view, std::string_view> fields;
    Lines lines; ///< at the last line of the header, and then of the words that have been taken
    std::string_view rest;

    /// Empty at the next header.
    std::string_view nextWordIfAny() {
        rest = trimmed(rest.empty() && lines.nextFilled() ? lines.text() : rest);
        return rest.starts_with('#') || rest.starts_with('%') ? std::string_view() : takeWord(rest);
    }

    std::string_view nextWord() {
        const std::string_view word = nextWordIfAny();
        if (word.empty())
            failAt(line,
                   Message::tr("%1 has fewer numbers than its header says, so the text seems cut short. Copy "
                               "all of it.")
                       .arg(cited(name)));
        return word;
    }

    long long nextIndex(long long size) {
        const std::string_view word = nextWord();
        if (countIn(word) < 1 || countIn(word) > size)
            failAt(lines.number(),
                   Message::tr("%1 is no row or column of this matrix. Save it again.").arg(cited(word)));
        return countIn(word) - 1;
    }

    /// Nothing unless it is a matrix of real numbers.
    std::optional<ParsedMatrix> read() {
        std::string_view type = fields["type"];
        skipPrefix(type, "global ");
        const long long dimensions = countIn(fields["ndims"]);
        const bool isOurs = namesMatrixA(name) || namesRightHandSide(name);
        if (isOurs && contains(type, "complex"))
            failAt(line, Message::tr("%1 is complex, and only real systems are solved.").arg(cited(name)));
        const bool isMatrix =
            type.ends_with("matrix") && !match("complex|permutation", type) && dimensions <= 2;
        if (!isMatrix && isOurs && type != "scalar")
            failAt(line, Message::tr("%1 is saved as %2, which is not read. Save it as a full matrix.")
                             .arg(cited(name), cited(type)));
        // With "ndims", the sizes are the first words, and the numbers come column by column.
        const long long rows = countIn(dimensions == 2 ? nextWord() : fields["rows"]);
        const long long columns = countIn(dimensions == 2 ? nextWord() : fields["columns"]);
        if (!isMatrix || rows == 0 || columns == 0 || name.starts_with('<'))
            return std::nullopt;
        if (std::max(rows, columns) > maxUnknowns)
            failAt(line, Message::tr("the system is past the limit of %n equation(s). Use a smaller one.",
                                     nullptr, maxUnknowns));
        ParsedMatrix matrix{line, static_cast<int>(rows), static_cast<int>(columns)};
        const bool isSparse = type.starts_with("sparse");
        const bool isDiagonal = contains(type, "diagonal");
        const auto count = isSparse     ? countIn(fields["nnz"])
                           : isDiagonal ? std::min(rows, columns)
                                        : rows * columns;
        for (long long k = 0; k < count; ++k) {
            const auto row = isSparse          ? nextIndex(rows)
                             : isDiagonal      ? k
                             : dimensions == 2 ? k % rows
                                               : k / columns;
            const auto column = isSparse          ? nextIndex(columns)
                                : isDiagonal      ? k
                                : dimensions == 2 ? k / rows
                                                  : k % columns;
            const std::string_view word = nextWord();
            matrix.add(static_cast<int>(row), static_cast<int>(column), numberAt(lines.number(), word), {});
        }
        if (!nextWordIfAny().empty())
            failAt(lines.number(),
                   Message::tr("%1 has more numbers than its header says. Save it again.").arg(cited(name)));
        return matrix;
    }
};

} // namespace

bool isOctaveSave(std::string_view text) {
    return match(R"((?m)^\h*[#%] name:.*\n\h*[#%] type:)", text.substr(0, 2000)).isFound;
}

ParsedSystem readOctaveSave(std::string_view text, ReadContext& context) {
    std::vector<SavedVariable> saved;
    for (Lines lines(text); lines.next();) {
        const std::string_view line = trimmed(lines.text());
        if (!line.starts_with('#') && !line.starts_with('%'))
            continue;
        if (const Match field = match(R"(^. (\w+):\s*(.*))", line); field[1] == "name") {
            saved.push_back({lines.number(), field[2], {}, lines});
        } else if (!saved.empty() && saved.back().lines.number() + 1 == lines.number()) {
            saved.back().fields[field[1]] = field[2];
            saved.back().lines = lines;
        }
    }
    std::vector<NamedMatrix> matrices;
    for (SavedVariable& variable : saved)
        if (auto matrix = variable.read())
            matrices.push_back({std::string(variable.name), std::move(*matrix)});
        else
            context.warnings.skipped(variable.line, variable.name);
    return chooseSystem(std::move(matrices), context);
}

} // namespace aitken

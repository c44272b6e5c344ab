#include "core/io/code/source_code.h"

#include "core/io/code/array_parser.h"
#include "core/io/code/clause.h"
#include "core/io/code/makers.h"
#include "core/io/code/printout.h"
#include "core/io/reading/file_limits.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace aitken {
namespace {

class Script {
public:
    Script(std::string_view text, Wanted wanted, Warnings& warnings)
        : text_(text), dialect_(dialectOf(text)), wanted_(wanted), warnings_(warnings), variables_(warnings),
          hasZeros_(contains(text, "zeros(")) {}

    ParsedSystem read() {
        for (Lines lines(text_); lines.next();) {
            const Prompt prompt = promptOf(lines.text());
            const std::string_view line = trimmed(lines.text().substr(prompt.length));
            if (line.empty())
                continue;
            const bool isTyped = prompt.length > 0 && !prompt.isOutput;
            if (isTyped) {
                variables_.allowReplacing();
                shown_.clear();
                isConsole_ = true;
            }
            isOutput_ = isConsole_ && !isTyped;
            if (isTyped || !readPrintout(line, lines))
                readStatements(line, lines);
        }
        return variables_.system(wanted_);
    }

private:
    std::string keyOf(std::string_view name) const {
        if (!dialect_.ignoresCase)
            return std::string(name);
        return lowerCase(name) == "a" ? "A" : lowerCase(name);
    }

    bool readPrintout(std::string_view line, Lines& lines) {
        if (const auto heading = headingIn(line)) {
            shown_ = heading->name;
            if (heading->rest.empty())
                return true;
            line = heading->rest;
        }
        if (!startsPrintout(line, lines))
            return false;
        const Statement statement{line, lines.number()};
        if (auto array = takePrintout(line, lines, warnings_))
            variables_.assign(std::exchange(shown_, {}), std::move(*array), Source::Printed, statement);
        return true;
    }

    /// Leaves `lines` at the last line that they take.
    void readStatements(std::string_view line, Lines& lines) {
        Tokenizer tokens(text_.substr(line.data() - text_.data()), dialect_, lines.number());
        for (bool declares = false; !tokens.peek().endsLine();) {
            if (readDefinition(tokens))
                continue;
            const Tokenizer start = tokens;
            const Clause clause = takeClause(tokens, declares);
            declares = clause.isDeclaration && clause.end.is(",");
            if (clause.isControl)
                variables_.enterControl();
            if (!clause.statement.text.empty() && !readClause(clause, start))
                warnings_.skipped(clause.statement.line, clause.statement.text);
            if (!declares)
                sharedSizes_.reset();
        }
        while (lines.number() < tokens.peek().line && lines.next()) {
        }
    }

    /// C's "#define N 3" and Fortran's "data A /4, 1, 1, 3/", which assign with no sign.
    bool readDefinition(Tokenizer& tokens) {
        Tokenizer ahead = tokens;
        const bool isMacro = ahead.skip("#");
        const Token word = ahead.take();
        const Token name = ahead.take();
        const bool isData =
            dialect_.ignoresCase && (lowerCase(word.text) == "data" || word.is(",")) && ahead.skip("/");
        if (!name.isName() ||
            !(isMacro ? word.text == "define" && ahead.peek().kind == Token::Kind::Number : isData))
            return false;
        ArrayParser parser = parserOf(ahead);
        std::optional<Array> value = isMacro ? parser.expression() : parser.list("/");
        tokens = ahead;
        if (value)
            store(keyOf(name.text), std::move(*value), {tokens.textSince(word), word.line},
                  parser.wasByColumns());
        return true;
    }

    ArrayParser parserOf(Tokenizer& tokens, bool wantsVector = false) {
        const auto lookup = [this](std::string_view name) {
            std::optional<Array> value = variables_.valueOf(keyOf(name));
            isCopy_ |= value && value->rank != Array::Rank::Scalar;
            return value;
        };
        return {tokens, lookup, wantsVector};
    }

    /// False if nothing was taken from it.
    bool readClause(const Clause& clause, Tokenizer start) {
        if (clause.targets.empty())
            return !clause.assigns && !clause.isControl && readBare(clause, start);
        const Clause::Target& target = clause.targets.back();
        const std::string name = keyOf(target.name);
        shown_ = name;
        if (clause.isDeclaration && clause.targets.size() == 1 && (clause.value || !clause.assigns))
            return readDeclaration(clause, start);
        if (clause.value && (target.after.peek().depthChange() > 0 ? readPart(clause)
                                                                   : readValue(name, clause, *clause.value)))
            return true;
        for (const Clause::Target& changed : clause.targets)
            variables_.markComputed(keyOf(changed.name), clause.statement);
        return false;
    }

    /// An array with no name, or a statement that shows a variable: A, disp(A) or print(A).
    bool readBare(const Clause& clause, Tokenizer start) {
        Tokenizer ahead = start;
        const Token first = ahead.take();
        const bool prints =
            isOneOf(first.text, {"print", "println", "disp", "display", "show", "MatrixForm"}) &&
            ahead.take().depthChange() > 0;
        const Token name = prints ? ahead.take() : first;
        if (!prints || ahead.take().depthChange() < 0)
            if (name.isName() && ahead.peek().text.data() == clause.end.text.data()) {
                shown_ = keyOf(name.text);
                return isConsole_ || prints;
            }
        if (first.isName() && !prints && ahead.skip(":")) // Maxima's A: matrix(…)
            if (readValue(keyOf(first.text), clause, ahead))
                return true;
        // Outside a console, only a heading names what follows it.
        const std::string target = isOutput_ || !variables_.isMentioned(shown_) ? shown_ : "";
        shown_.clear();
        if (readValue(target, clause, start))
            return true;
        if (!dialect_.symbols.empty() &&
            contains(clause.statement.text, ") -> ")) // R's assignment to the right
            variables_.markDamaged(
                keyOf(clause.statement.text.substr(clause.statement.text.rfind(' ') + 1)), clause.statement,
                atLine(first.line,
                       Message::tr(
                           "an assignment with -> is not read. Put the name first, as in A <- matrix(…).")));
        else if (clause.statement.text.find_first_of("[{") != npos)
            variables_.markComputed({}, clause.statement);
        return false;
    }

    /// False if it is a computation.
    bool readValue(const std::string& name, const Clause& clause, Tokenizer tokens) {
        tokens.skipLineEnds();
        isCopy_ = false;
        ArrayParser parser = parserOf(tokens, namesRightHandSide(name) || wanted_ == Wanted::RightHandSide);
        try {
            std::optional<Array> value = parser.expression();
            if (!value || tokens.peek().text.data() != clause.end.text.data() || (name.empty() && isCopy_))
                return false;
            const bool isSetting = value->rank == Array::Rank::Scalar && !isOneOf(name, {"n", "N"});
            store(name, std::move(*value), clause.statement, parser.wasByColumns());
            if (isSetting)
                warnings_.skipped(clause.statement.line, clause.statement.text);
        } catch (const InputError& error) {
            variables_.markDamaged(name, clause.statement, error.what());
            warnings_.skipped(clause.statement.line, clause.statement.text);
        }
        return true;
    }

    void store(const std::string& name, Array value, const Statement& statement, bool wasByColumns) {
        // C and Fortran may give a declared matrix its numbers as one list.
        if (const auto declared = dialect_.types.empty() || value.rank != Array::Rank::List
                                      ? std::nullopt
                                      : variables_.valueOf(name);
            declared && declared->isBlank && !declared->matrix.isVector()) {
            wasByColumns = dialect_.order == FillOrder::ByColumns;
            if (value.count() == 1 && value.matrix.entries.empty()) // = {0}
                return;
            value =
                reshaped(std::move(value), declared->matrix.rows, declared->matrix.columns, dialect_.order);
        }
        if (wasByColumns)
            warnings_.addAt(statement.line,
                            Message::tr("the numbers of this matrix are read column by column, as "
                                        "its language has them."));
        const Source source = isOutput_ ? Source::Printed : Source::Written;
        variables_.assign(name, std::move(value), std::exchange(isCopy_, false) ? Source::Copied : source,
                          statement);
    }

    /// The numbers in (1, 2), [1][2] or [[1, 2]]. A colon gives an absent one. Nothing for anything else.
    std::optional<std::vector<std::optional<int>>> takeIndices(Tokenizer& tokens) {
        std::vector<std::optional<int>> indices;
        while (tokens.skip("(") || tokens.skip("[")) {
            const bool isDoubled = tokens.skip("[");
            do {
                if (tokens.skip(":") || tokens.peek().is(",") || tokens.peek().is("]")) {
                    indices.emplace_back();
                    continue;
                }
                const bool isSimple = tokens.peek().isName() || tokens.peek().kind == Token::Kind::Number;
                Tokenizer one(tokens.take().text, dialect_);
                const auto index = isSimple ? parserOf(one).expression() : std::nullopt;
                const double value =
                    index && index->rank == Array::Rank::Scalar ? index->values().front() : -1;
                if (value < 0 || value > maxDenseUnknowns + 1 || value != std::trunc(value))
                    return std::nullopt;
                indices.emplace_back(static_cast<int>(value));
            } while (tokens.skip(","));
            if (tokens.take().depthChange() >= 0 || (isDoubled && !tokens.skip("]")))
                return std::nullopt;
        }
        return indices;
    }

    bool readPart(const Clause& clause) {
        Tokenizer tokens = clause.targets.front().after;
        auto indices = takeIndices(tokens);
        // Where nothing shows the language, A[1][1] may count from 0. Julia's A[1, 1] follows a zeros( ).
        const bool isInDoubt =
            dialect_.signs.empty() && clause.targets.front().after.peek().is("[") && !hasZeros_;
        if (!indices || !clause.value || isInDoubt)
            return false;
        for (std::optional<int>& index : *indices)
            if (index && (*index -= dialect_.firstIndex) < 0)
                return false;
        tokens = *clause.value;
        try {
            const auto value = parserOf(tokens, true).expression();
            return value && tokens.peek().text.data() == clause.end.text.data() &&
                   variables_.assignPart(keyOf(clause.targets.front().name), {*indices}, *value,
                                         clause.statement);
        } catch (const InputError&) {
            return false;
        }
    }

    bool readDeclaration(const Clause& clause, Tokenizer start) {
        for (; start.peek().text.data() < clause.end.text.data() && !start.peek().is("=");)
            if (lowerCase(start.take().text) == "dimension" && start.peek().is("("))
                sharedSizes_ = start;
        const Clause::Target& target = clause.targets.front();
        const std::string name = keyOf(target.name);
        Tokenizer after = target.after;
        Tokenizer shared = sharedSizes_.value_or(after);
        const auto sizes = takeIndices(after.peek().depthChange() > 0 ? after : shared);
        if (sizes && !sizes->empty() && sizes->size() <= 2 && sizes->front() > 0 && sizes->back() > 0) {
            const bool isList = sizes->size() == 1;
            Array blank{.matrix = {.line = clause.statement.line,
                                   .rows = isList ? 1 : sizes->front().value_or(1),
                                   .columns = sizes->back().value_or(1)},
                        .rank = isList ? Array::Rank::List : Array::Rank::Table,
                        .isBlank = true,
                        .isDeclared = true};
            variables_.assign(name, std::move(blank), Source::Written, clause.statement);
        }
        // C++ needs no sign before the braces.
        if (!clause.value && !after.peek().is("{"))
            return true;
        if (readValue(name, clause, clause.value.value_or(after)))
            return true;
        variables_.markComputed(name, clause.statement);
        return false;
    }

    std::string_view text_;
    const Dialect& dialect_;
    Wanted wanted_;
    Warnings& warnings_;
    Variables variables_;
    bool hasZeros_;
    std::string shown_;                    ///< the variable that an array printed now would be the value of
    std::optional<Tokenizer> sharedSizes_; ///< Fortran's dimension(…), which holds for a whole declaration
    bool isConsole_ = false;
    bool isOutput_ = false; ///< the line was printed by the console
    bool isCopy_ = false;   ///< the expression has used another array
};

} // namespace

ParsedSystem readSourceCode(std::string_view text, Wanted wanted, Warnings& warnings) {
    return Script(text, wanted, warnings).read();
}

} // namespace aitken

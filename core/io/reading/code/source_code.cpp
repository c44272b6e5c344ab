#include "core/io/reading/code/source_code.h"

#include "core/io/reading/code/array_parser.h"
#include "core/io/reading/code/printout.h"
#include "core/io/reading/code/side_effects.h"
#include "core/io/reading/text/file_limits.h"
#include "core/problem/formula/number_spelling.h"

#include <cmath>
#include <utility>

namespace aitken {
namespace {

/// NumPy gives an array the type of the numbers that it is made from.
bool makesIntegers(const Array& value, std::string_view text, const Dialect& dialect) {
    if (text.size() > 100'000) // nobody goes on to change entries of that
        return value.isWhole();
    return !dialect.commaEndsStatement && contains(text, '(') && !match("(?i)float", text) &&
           (value.holdsIntegers || match("(?i)int", text) ||
            (!value.isBlank && value.isWhole() && !match(R"(\d[./eE])", text)));
}

class Program {
public:
    Program(std::string_view text, ReadContext& context)
        : text_(text), dialect_(dialectOf(text)), context_(context), variables_(context),
          effects_(text, dialect_, variables_), hasZeros_(contains(text, "zeros(")),
          isFixedForm_(dialect_.ignoresCase && !match(R"((?m)^[^Cc*!\s\d])", text)) {}

    ParsedSystem read() {
        for (Lines lines(text_); lines.next();) {
            const Prompt prompt = promptOf(lines.text());
            const std::string_view line = trimmed(lines.text().substr(prompt.length));
            if (line.empty() || (isFixedForm_ && contains("Cc*", lines.text().front())))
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
        return variables_.system([this](std::string_view name) { return effects_.isUsed(name); });
    }

private:
    std::string keyOf(std::string_view name) const { return dialect_.keyOf(name); }
    void skip(const CodeStatement& statement) { context_.warnings.skipped(statement.line, statement.text); }

    bool readPrintout(std::string_view line, Lines& lines) {
        if (const auto heading = headingIn(line)) {
            shown_ = heading->name;
            if (heading->rest.empty())
                return true;
            line = heading->rest;
        }
        if (!startsPrintout(line, lines))
            return false;
        const CodeStatement statement{line, lines.number()};
        const std::string name = std::exchange(shown_, {});
        try {
            if (auto array = takePrintout(line, lines, context_.warnings))
                variables_.assign(name, std::move(*array), Source::Printed, statement);
        } catch (const InputError& error) {
            // A run that has diverged prints NaN, which is no fault of A or b.
            if (name.empty() ? !isConsole_ : namesMatrixA(name) || namesRightHandSide(name))
                throw;
            variables_.markDamaged(name, statement, error.what());
            skip(statement);
            for (Lines ahead = lines; ahead.nextFilled() && startsPrintout(trimmed(ahead.text()), ahead);)
                lines = ahead;
        }
        return true;
    }

    /// Leaves `lines` at the last line that they take.
    void readStatements(std::string_view line, Lines& lines) {
        Tokenizer tokens(text_.substr(line.data() - text_.data()), dialect_, lines.number());
        if (!tokens.peek().endsLine() && !tokens.peek().is("{"))
            effects_.beginLine(line.data() - lines.text().data());
        for (bool declares = false; !tokens.peek().endsLine();) {
            if (!effects_.isInUncalledFunction() && readDefinition(tokens))
                continue;
            const Tokenizer start = tokens;
            const Clause clause = takeClause(tokens, declares);
            if (!declares)
                declaresIntegers_ = clause.isDeclaration &&
                                    !match("(?i)^(dim|[^=]*(double|real|float))", clause.statement.text);
            declares = clause.isDeclaration && clause.end.is(",");
            effects_.take(clause, start);
            if (!clause.statement.text.empty() &&
                (effects_.isInUncalledFunction() || !readClause(clause, start)))
                skip(clause.statement);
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
        if (!name.isName() || !(isMacro ? word.text == "define" && ahead.peek().isNumber() : isData))
            return false;
        ArrayParser parser(ahead, variables_);
        std::optional<Array> value = isMacro ? parser.expression() : parser.list("/");
        tokens = parser.tokens;
        if (value)
            store(keyOf(name.text), std::move(*value), {tokens.textSince(word), word.line}, parser);
        return true;
    }

    /// False if nothing was taken from it.
    bool readClause(const Clause& clause, Tokenizer start) {
        if (clause.targets.empty())
            return !clause.assigns && !clause.isControl && readBare(clause, start);
        const Clause::Target& target = clause.targets.back();
        const std::string& name = target.name;
        shown_ = name;
        if (clause.isDeclaration && clause.targets.size() == 1 && (clause.value || !clause.assigns))
            return readDeclaration(clause, start);
        if (clause.value && !effects_.isInBranch() &&
            (target.after.peek().depthChange() > 0
                 ? readPart(clause, *clause.value)
                 : readValue(name, clause, *clause.value) || readFilledStart(name, clause, *clause.value)))
            return true;
        for (const Clause::Target& changed : clause.targets)
            variables_.markComputed(changed.name, clause.statement);
        return false;
    }

    /// x0 = zeros(size(b)) and ones(n, 1) need no size.
    bool readFilledStart(const std::string& name, const Clause& clause, Tokenizer tokens) {
        const std::string_view path = tokens.take().text;
        const auto maker = makerNamed(path.substr(0, path.rfind("_like")), dialect_);
        tokens.skipGroup();
        if (!(namesStart(name) || name == "x") || (maker != Maker::Zeros && maker != Maker::Ones) ||
            !clause.endsAt(tokens) || !clause.targets[0].after.peek().is("="))
            return false;
        variables_.assign(name, *Array::filled(1, 1, maker == Maker::Ones ? 1 : 0, clause.statement.line),
                          Source::Written, clause.statement);
        return true;
    }

    /// An array with no name, or a statement that shows a variable: A, disp(A) or print(A).
    bool readBare(const Clause& clause, Tokenizer tokens) {
        const std::string_view text = clause.statement.text;
        if (const Match shown = match(R"(^(?:(print|println|disp|display|show|MatrixForm) *[([] *)?)"
                                      R"(([A-Za-z_\x80-\xff][\w.\x80-\xff]*)(?(1) *[)\]])$)",
                                      text)) {
            shown_ = keyOf(shown[2]);
            return isConsole_ || !shown[1].empty();
        }
        if (Tokenizer ahead = tokens; ahead.take().isName() && ahead.skip(":")) // Maxima's A: matrix(…)
            if (readValue(keyOf(tokens.peek().text), clause, ahead))
                return true;
        // Outside a console, only a heading names what follows it.
        const std::string shown = std::exchange(shown_, {});
        if (readValue(isOutput_ || !variables_.isMentioned(shown) ? shown : "", clause, tokens))
            return true;
        const Message arrow =
            Message::tr("an assignment with -> is not read. Put the name first, as in A <- matrix(…).");
        if (const Match target = match(R"((?s)->>?\s*([\w.]*)(?!.*->))", text);
            target && !dialect_.functions.empty())
            variables_.markDamaged(keyOf(target[1]), clause.statement, atLine(clause.statement.line, arrow));
        else if (text.find_first_of("[{") != npos)
            variables_.markComputed({}, clause.statement);
        return false;
    }

    /// False if it is a computation.
    bool readValue(const std::string& name, const Clause& clause, Tokenizer tokens) {
        tokens.skipLineEnds();
        ArrayParser parser(tokens, variables_, namesRightHandSide(name) || context_.wantsVector());
        try {
            std::optional<Array> value = parser.expression();
            if (!value || !clause.endsAt(parser.tokens) || (name.empty() && parser.isCopy))
                return false;
            const bool isSetting = value->isScalar() && !isOneOf(name, {"n", "N"});
            store(name, std::move(*value), clause.statement, parser);
            if (isSetting)
                skip(clause.statement);
        } catch (const InputError& error) {
            variables_.markDamaged(name, clause.statement, error.what());
            skip(clause.statement);
        }
        return true;
    }

    void store(const std::string& name, Array value, const CodeStatement& statement,
               const ArrayParser& parser) {
        const auto declared = dialect_.types.empty() ? std::nullopt : variables_.valueOf(name);
        // Fortran gives a number to every entry.
        if (declared && !declared->isScalar() && dialect_.flattensLists && value.isScalar()) {
            const auto filled = Array::filled(declared->matrix.rows, declared->matrix.columns,
                                              value.values()[0], statement.line);
            if (!filled || !declared->isDeclared)
                return variables_.markComputed(name, statement);
            value = *filled;
        }
        // C and Fortran may give a declared matrix its numbers as one list.
        const bool fills =
            declared && declared->isBlank && !declared->matrix.isVector() && value.rank == Array::Rank::List;
        if (fills && value.count() == 1 && value.matrix.entries.empty()) // = {0}
            return;
        if (fills)
            value =
                reshaped(std::move(value), declared->matrix.rows, declared->matrix.columns, dialect_.order);
        if (fills ? dialect_.order == FillOrder::ByColumns : parser.wasByColumns)
            context_.warnings.addAt(statement.line,
                                    Message::tr("the numbers of this matrix are read column by column, as "
                                                "its language has them."));
        value.holdsIntegers =
            dialect_.types.empty()
                ? makesIntegers(value, statement.text, dialect_)
                : declaresIntegers_ || (variables_.find(name) && variables_.find(name)->holdsIntegers);
        if (value.holdsIntegers && !value.isWhole())
            return variables_.markComputed(name, statement);
        const Source source = parser.isCopy ? Source::Copied : isOutput_ ? Source::Printed : Source::Written;
        variables_.assign(name, std::move(value), source, statement);
    }

    /// The numbers in (1, 2), [1][2] or [[1, 2]]. A colon gives an absent one. Nothing for anything else.
    std::optional<Indices> takeIndices(Tokenizer& tokens) {
        Indices indices;
        while (tokens.skip("(") || tokens.skip("[")) {
            const bool isDoubled = tokens.skip("[");
            do {
                if (tokens.skip(":") || tokens.peek().isOneOf({",", "]"})) {
                    indices.emplace_back();
                    continue;
                }
                const Token word = tokens.take();
                const auto index = word.isName() ? variables_.valueOf(keyOf(word.text)) : std::nullopt;
                const double value =
                    index && index->isScalar() ? index->values()[0] : parseDecimal(word.text).value_or(-1);
                if (value < 0 || value > maxDenseUnknowns + 1 || value != std::trunc(value))
                    return std::nullopt;
                indices.emplace_back(static_cast<int>(value));
            } while (tokens.skip(","));
            if (tokens.take().depthChange() >= 0 || (isDoubled && !tokens.skip("]")))
                return std::nullopt;
        }
        return indices;
    }

    bool readPart(const Clause& clause, const Tokenizer& value) {
        auto [name, tokens] = clause.targets.front();
        // Where nothing shows the language, A[1][1] may count from 0. Julia's A[1, 1] follows a zeros( ).
        const bool isInDoubt = dialect_.signs.empty() && tokens.peek().is("[") && !hasZeros_;
        // MATLAB's ones(3) is a square, down whose columns one index runs.
        const bool isSquare = dialect_.linesAreRows && tokens.peek().is("(") &&
                              variables_.rankOf(name) == Array::Rank::List && variables_.find(name)->isBlank;
        auto indices = takeIndices(tokens);
        if (!indices || isInDoubt || hasOwnBounds_ || (isSquare && indices->size() == 1))
            return false;
        for (std::optional<int>& index : *indices)
            if (index && (*index -= dialect_.firstIndex) < 0)
                return false;
        try {
            ArrayParser parser(value, variables_, true);
            const auto part = parser.expression();
            return part && clause.endsAt(parser.tokens) &&
                   variables_.assignPart(name, *indices, *part, clause.statement);
        } catch (const InputError&) {
            return false;
        }
    }

    bool readDeclaration(const Clause& clause, Tokenizer start) {
        while (clause.holds(start) && !start.peek().is("="))
            if (lowerCase(start.take().text) == "dimension" && start.peek().is("("))
                sharedSizes_ = start;
        auto [name, after] = clause.targets.front();
        Tokenizer shared = sharedSizes_.value_or(after);
        const auto sizes = takeIndices(after.peek().depthChange() > 0 ? after : shared);
        if (sizes && !sizes->empty() && sizes->size() <= 2 && sizes->front() > 0 && sizes->back() > 0) {
            const bool isList = sizes->size() == 1;
            Array blank{.matrix = {.line = clause.statement.line,
                                   .rows = isList ? 1 : sizes->front().value_or(1),
                                   .columns = sizes->back().value_or(1)},
                        .rank = isList ? Array::Rank::List : Array::Rank::Table,
                        .isBlank = true,
                        .isDeclared = true,
                        .holdsIntegers = declaresIntegers_};
            variables_.assign(name, std::move(blank), Source::Written, clause.statement);
        }
        hasOwnBounds_ |= !sizes && dialect_.flattensLists;
        // C++ needs no sign before the braces.
        if ((!clause.value && !after.peek().is("{")) || readValue(name, clause, clause.value.value_or(after)))
            return true;
        variables_.markComputed(name, clause.statement);
        return false;
    }

    std::string_view text_;
    const Dialect& dialect_;
    ReadContext& context_;
    Variables variables_;
    SideEffects effects_;
    bool hasZeros_;
    bool isFixedForm_;  ///< old Fortran keeps its first column for labels, and for the C or * of a comment
    std::string shown_; ///< the variable that an array printed now would be the value of
    std::optional<Tokenizer> sharedSizes_; ///< Fortran's dimension(…), which holds for a whole declaration
    bool declaresIntegers_ = false;
    bool hasOwnBounds_ = false; ///< an array may be declared as A(0:2), and count from elsewhere
    bool isConsole_ = false;
    bool isOutput_ = false; ///< the line was printed by the console
};

} // namespace

ParsedSystem readSourceCode(std::string_view text, ReadContext& context) {
    return Program(text, context).read();
}

} // namespace aitken

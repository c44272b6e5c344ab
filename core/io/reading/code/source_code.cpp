#include "core/io/reading/code/source_code.h"

#include "core/io/reading/code/array_parser.h"
#include "core/io/reading/code/clause.h"
#include "core/io/reading/code/makers.h"
#include "core/io/reading/code/printout.h"
#include "core/io/reading/code/side_effects.h"
#include "core/io/reading/text/file_limits.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace aitken {
namespace {

/// Old Fortran keeps its first column for labels, and for the C or * of a comment.
bool isFixedForm(std::string_view text) {
    for (Lines lines(text); lines.next();)
        if (!lines.text().empty() && !contains("Cc*! \t0123456789", lines.text().front()))
            return false;
    return true;
}

/// NumPy gives an array the type of the numbers that it is made from.
bool makesIntegers(const Array& value, std::string_view statement, const Dialect& dialect) {
    if (statement.size() > 100'000) // nobody goes on to change entries of that
        return holdsWholeNumbers(value);
    const std::string text = lowerCase(statement);
    if (dialect.commaEndsStatement || !contains(text, '(') || contains(text, "float"))
        return false;
    const auto isReal = [](char first, char second) { return isDigit(first) && contains("./e", second); };
    return value.holdsIntegers || contains(text, "int") ||
           (!value.isBlank && holdsWholeNumbers(value) &&
            std::ranges::adjacent_find(text, isReal) == text.end());
}

class Program {
public:
    Program(std::string_view text, ReadContext& context)
        : text_(text), dialect_(dialectOf(text)), context_(context), variables_(context),
          effects_(text, dialect_, variables_), hasZeros_(contains(text, "zeros(")),
          isFixedForm_(dialect_.ignoresCase && isFixedForm(text)) {}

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
            context_.warnings.skipped(statement.line, statement.text);
            for (Lines ahead = lines; ahead.next() && (trimmed(ahead.text()).empty() ||
                                                       startsPrintout(trimmed(ahead.text()), ahead));)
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
            if (const std::string head = lowerCase(clause.statement.text.substr(
                    0, std::min<std::size_t>(clause.statement.text.find('='), 80)));
                !declares)
                declaresIntegers_ = clause.isDeclaration && !contains(head, "double") &&
                                    !contains(head, "real") && !contains(head, "float") &&
                                    !head.starts_with("dim");
            declares = clause.isDeclaration && clause.end.is(",");
            effects_.take(clause, start);
            if (!clause.statement.text.empty() &&
                (effects_.isInUncalledFunction() || !readClause(clause, start)))
                context_.warnings.skipped(clause.statement.line, clause.statement.text);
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
        if (clause.value && !effects_.isInBranch() &&
            (target.after.peek().depthChange() > 0 ? readPart(clause)
                                                   : readValue(name, clause, *clause.value)))
            return true;
        if (clause.value && !effects_.isInBranch() && readFilledStart(name, clause))
            return true;
        for (const Clause::Target& changed : clause.targets)
            variables_.markComputed(keyOf(changed.name), clause.statement);
        return false;
    }

    /// x0 = zeros(size(b)) and ones(n, 1) need no size.
    bool readFilledStart(const std::string& name, const Clause& clause) {
        Tokenizer tokens = *clause.value;
        const std::string_view path = tokens.take().text;
        const Maker* const maker = makerNamed(path.substr(0, path.rfind("_like")), dialect_);
        tokens.skipGroup();
        if (!(namesStart(name) || name == "x") || maker == nullptr ||
            (*maker != Maker::Zeros && *maker != Maker::Ones) ||
            tokens.peek().text.data() != clause.end.text.data() || !clause.targets[0].after.peek().is("="))
            return false;
        variables_.assign(name, *Array::filled(1, 1, *maker == Maker::Ones ? 1 : 0, clause.statement.line),
                          Source::Written, clause.statement);
        return true;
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
        if (const std::size_t arrow = clause.statement.text.rfind("->");
            arrow != npos && !dialect_.functions.empty())
            variables_.markDamaged(
                keyOf(Tokenizer(clause.statement.text.substr(clause.statement.text.rfind('>') + 1), dialect_)
                          .peek()
                          .text),
                clause.statement,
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
        ArrayParser parser = parserOf(tokens, namesRightHandSide(name) || context_.wantsVector());
        try {
            std::optional<Array> value = parser.expression();
            if (!value || tokens.peek().text.data() != clause.end.text.data() || (name.empty() && isCopy_))
                return false;
            const bool isSetting = value->rank == Array::Rank::Scalar && !isOneOf(name, {"n", "N"});
            store(name, std::move(*value), clause.statement, parser.wasByColumns());
            if (isSetting)
                context_.warnings.skipped(clause.statement.line, clause.statement.text);
        } catch (const InputError& error) {
            variables_.markDamaged(name, clause.statement, error.what());
            context_.warnings.skipped(clause.statement.line, clause.statement.text);
        }
        return true;
    }

    void store(const std::string& name, Array value, const CodeStatement& statement, bool wasByColumns) {
        // Fortran gives a number to every entry.
        if (const auto whole = dialect_.flattensLists && value.rank == Array::Rank::Scalar
                                   ? variables_.valueOf(name)
                                   : std::nullopt;
            whole && whole->rank != Array::Rank::Scalar) {
            const auto filled =
                Array::filled(whole->matrix.rows, whole->matrix.columns, value.values()[0], statement.line);
            if (!filled || !whole->isDeclared)
                return variables_.markComputed(name, statement);
            value = *filled;
        }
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
            context_.warnings.addAt(statement.line,
                                    Message::tr("the numbers of this matrix are read column by column, as "
                                                "its language has them."));
        value.holdsIntegers =
            dialect_.types.empty()
                ? makesIntegers(value, statement.text, dialect_)
                : declaresIntegers_ || (variables_.find(name) && variables_.find(name)->holdsIntegers);
        if (value.holdsIntegers && !holdsWholeNumbers(value))
            return variables_.markComputed(name, statement);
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
        // MATLAB's ones(3) is a square, down whose columns one index runs.
        const Array* const whole = variables_.find(keyOf(clause.targets.front().name));
        const bool isSquare = dialect_.linesAreRows && clause.targets.front().after.peek().is("(") &&
                              whole != nullptr && whole->isBlank && whole->rank == Array::Rank::List;
        if (!indices || !clause.value || isInDoubt || hasOwnBounds_ || (isSquare && indices->size() == 1))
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
                        .isDeclared = true,
                        .holdsIntegers = declaresIntegers_};
            variables_.assign(name, std::move(blank), Source::Written, clause.statement);
        }
        hasOwnBounds_ |= !sizes && dialect_.flattensLists;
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
    ReadContext& context_;
    Variables variables_;
    SideEffects effects_;
    bool hasZeros_;
    bool isFixedForm_;
    std::string shown_;                    ///< the variable that an array printed now would be the value of
    std::optional<Tokenizer> sharedSizes_; ///< Fortran's dimension(…), which holds for a whole declaration
    bool declaresIntegers_ = false;
    bool hasOwnBounds_ = false; ///< an array may be declared as A(0:2), and count from elsewhere
    bool isConsole_ = false;
    bool isOutput_ = false; ///< the line was printed by the console
    bool isCopy_ = false;   ///< the expression has used another array
};

} // namespace

ParsedSystem readSourceCode(std::string_view text, ReadContext& context) {
    return Program(text, context).read();
}

} // namespace aitken

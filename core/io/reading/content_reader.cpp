#include "core/io/reading/content_reader.h"

#include "core/io/reading/code/source_code.h"
#include "core/io/reading/text/equations.h"
#include "core/io/reading/text/file_limits.h"
#include "core/io/reading/text/links.h"
#include "core/io/reading/text/text.h"
#include "core/io/reading/text/typed_problems.h"
#include "core/io/reading/text_format.h"
#include "core/problem/rules/typed_rule.h"
#include "core/problem/sheet.h"
#include "core/problem/typed_equation.h"
#include "core/problem/typed_iteration.h"
#include "core/problem/typed_sequence.h"

namespace aitken {
namespace {

Problem problemOfRule(std::string_view text, bool hasB, ReadContext& context) {
    if (hasB)
        throw InputError(Message::tr("A rule gives its own right-hand side. Leave the separate one out."));
    Problem problem = withRule(Problem::of(LinearSystem()), std::string(trimmed(text)));
    checkCells(problem);
    for (const std::string& remark : problem.rule->remarks)
        context.warnings.add(remark);
    return problem;
}

/// Each kind is tried in its turn, unless another is asked for. Lines that are all linear are a system,
/// unless they say that they are to be stepped.
ParsedProblem problemOfScript(std::string_view text, std::optional<ProblemKind> kind,
                              std::optional<ParsedMatrix> b, ReadContext& context) {
    const bool isStepped =
        kind == ProblemKind::Iteration || kind == ProblemKind::Sequence || kind == ProblemKind::Equation;
    if (const int limit = isStepped ? maxTypedBytes : maxEquationBytes; std::ssize(text) > limit)
        throw InputError(
            Message::tr("The formulas are past the limit of %1 MB. Save a large system as Matrix Market.")
                .arg(limit / 1'000'000));
    if (!isStepped && isRule(text))
        return {problemOfRule(text, b.has_value(), context)};
    Script script = readScript(text);
    if (kind ? kind == ProblemKind::Sequence : definesSequence(script))
        return {sequenceOf(script, text, context)};
    if (kind ? kind == ProblemKind::Equation : definesEquation(script))
        return equationOf(script, text, context);
    if (!isStepped)
        if (auto system =
                readEquations(script, kind ? Recurrences::AreSolved : Recurrences::AreLeft, context)) {
            context.warnings.add(script.remarks);
            return assembleProblem(std::move(*system), std::move(b), context);
        }
    return iterationOf(script, text, context);
}

/// A refusal quotes its line, which the user of a file does not have in front of them.
ParsedProblem readMathematics(std::string_view text, std::optional<ProblemKind> kind,
                              std::optional<ParsedMatrix> b, ReadContext& context) {
    try {
        return problemOfScript(text, kind, std::move(b), context);
    } catch (const LineError& error) {
        Lines lines(text);
        while (lines.number() < error.line && lines.next()) {
        }
        if (contains(error.what(), cited(lines.text())))
            throw;
        throw InputError(Message::tr("%1 The line is %2.", "%1 is whole sentences")
                             .arg(error.what(), cited(lines.text())));
    }
}

Problem readColumn(const std::string& text, ReadContext& context) {
    const ParsedMatrix column = readVector(text, context);
    if (std::max(column.rows, column.columns) > maxListedTerms)
        throw InputError(Message::tr("The list is past the limit of %1 terms.").arg(maxListedTerms));
    Vector terms(std::max(column.rows, column.columns));
    for (const MatrixEntry& entry : column.entries)
        terms[entry.row + entry.column] += entry.value;
    return sequenceOf(terms);
}

/// A formula or a list, or else lines that a program has printed.
Problem readTerms(const std::string& text, bool isMathematics, ReadContext& context) {
    const ReadContext before = context;
    try {
        return isMathematics || (contains(text, "limit") && contains(text, '='))
                   ? readMathematics(text, ProblemKind::Sequence, std::nullopt, context).problem
                   : readColumn(text, context);
    } catch (const InputError&) {
        context = before;
        if (const auto terms = readPrintedTerms(text, context.warnings))
            return sequenceOf(*terms);
        throw;
    }
}

} // namespace

ReadContext contextFor(ReadOptions options, bool hasB) {
    const Wanted wanted = !options.kind ? Wanted::Anything
                          : options.kind == ProblemKind::Eigenproblem || options.kind == ProblemKind::Chain
                              ? Wanted::MatrixAlone
                          : options.kind == ProblemKind::Sequence ? Wanted::Terms
                                                                  : Wanted::System;
    // A matrix that comes with a separate b, or needs none, is square, with all its rows.
    if (hasB || wanted == Wanted::MatrixAlone)
        options.preferred.insert({Interpretation::FirstRowIsEquation, Interpretation::LastRowIsEquation});
    return {wanted, Choices(std::move(options))};
}

ParsedProblem readProblem(std::string decoded, std::optional<ProblemKind> kind, std::optional<ParsedMatrix> b,
                          ReadContext& context) {
    std::string text = plainText(std::move(decoded));
    if (!b && holdsLinks(text))
        return {readLinks(text, context.warnings)};
    text = withNamesBeforeRows(std::move(text));
    if (b) {
        kind = kind.value_or(ProblemKind::System);
        checkTakesRightHandSide(*kind);
    }
    const TextFormat format = formatOf(text);
    if (kind == ProblemKind::Sequence)
        return {readTerms(text, format == TextFormat::Mathematics, context)};
    // An equation's interval, such as [1, 2], looks like code.
    const bool isEquation = format == TextFormat::SourceCode && !kind && text.size() < Formula::maxLength &&
                            std::ranges::count(text, '[') == 1 && definesEquation(text);
    if (kind == ProblemKind::Iteration || kind == ProblemKind::Equation ||
        format == TextFormat::Mathematics || isEquation || isRule(text))
        return readMathematics(text, kind, std::move(b), context);
    auto content = readNumbers(text, format, context);
    Plate* plate = std::get_if<Plate>(&content);
    if (plate == nullptr)
        return assembleProblem(std::get<ParsedSystem>(std::move(content)), std::move(b), context);
    if (b)
        checkTakesRightHandSide(ProblemKind::Plate);
    return {Problem::of(std::move(*plate))};
}

ParsedMatrix readVector(std::string decoded, ReadContext& context) {
    const std::string text = plainText(std::move(decoded));
    const TextFormat format = formatOf(text);
    ParsedSystem parsed = format != TextFormat::Mathematics
                              ? std::get<ParsedSystem>(readNumbers(text, format, context))
                              : ParsedSystem{.mayBeTransposed = false};
    if (!parsed.mayBeTransposed || !parsed.a.isVector())
        failAt(parsed.a.line,
               context.wanted == Wanted::Terms
                   ? Message::tr("this is a table, but a sequence is one row or one column of numbers.")
                   : Message::tr("this is a matrix or a system, but a right-hand side is one row or one "
                                 "column of numbers. Keep b alone in this file."));
    return std::move(parsed.a);
}

void checkTakesRightHandSide(ProblemKind kind) {
    if (kind == ProblemKind::Plate)
        throw InputError(Message::tr("This is a plate, whose right-hand side comes from its temperatures. "
                                     "Leave the separate right-hand side out."));
    if (kind != ProblemKind::System)
        throw InputError(
            Message::tr("Only a system of equations has a right-hand side. Leave the separate one out."));
}

} // namespace aitken

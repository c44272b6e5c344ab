#include "core/io/reading/text/typed_problems.h"

#include "core/base/number_text.h"
#include "core/io/reading/text/file_limits.h"
#include "core/io/reading/text/text.h"
#include "core/methods/root_methods.h"
#include "core/problem/formula/number_spelling.h"
#include "core/problem/typed_iteration.h"
#include "core/problem/typed_sequence.h"

#include <QRegularExpression>

namespace aitken {
namespace {

/// A text stays as it is typed, with its comments, unless it has markup or lines that are not the problem's.
bool staysAsTyped(std::string_view text, const Script& script) {
    return text.find_first_of("\\$") == npos &&
           std::ranges::all_of(script.remarks, &std::string_view::empty, &Remark::skipped);
}

/// The start decides which root or fixed point is found, so without one no word about it may be skipped.
void refuseWordsOnStart(Script& script, ReadContext& context) {
    for (const auto& [line, place] : script.places)
        refuseWords({line, place.source}, "x0 = 2", context.choices.unusedLines(), script.remarks);
    for (const Statement& words : script.prose)
        if (formula::numberPointedAt(words.right) || formula::picksRoot(words.right))
            refuseWords(words, "x0 = 2", context.choices.unusedLines(), script.remarks);
}

Problem soundSequence(std::string text) {
    Problem problem = Problem::ofSequence(std::move(text));
    if (!problem.sequence()->rule)
        throw InputError(problem.sequence()->fault);
    return problem;
}

/// Whether a column of numbers goes up by one from each line to the next.
bool countsLines(const std::vector<Vector>& rows, int column) {
    for (int row = 1; row < sizeOf(rows); ++row)
        if (rows[row][column] != rows[row - 1][column] + 1)
            return false;
    return true;
}

} // namespace

ParsedProblem iterationOf(Script& script, std::string_view text, ReadContext& context) {
    IterationText read = readIteration(script, context.choices.unusedLines());
    if (read.start.empty())
        refuseWordsOnStart(script, context);
    context.warnings.add(script.remarks);
    Problem problem = Problem::ofIteration(
        read.isWhole && staysAsTyped(text, script) ? std::string(trimmed(text)) : read.text);
    if (!problem.iteration()->map)
        throw InputError(problem.iteration()->fault);
    if (!read.start.empty())
        problem.start = {.kind = StartKind::List, .values = std::move(read.start)};
    return {std::move(problem), methodAskedBy(read.map.marks)};
}

ParsedProblem equationOf(Script& script, std::string_view text, ReadContext& context) {
    const EquationText read = readEquation(script, context.choices.unusedLines());
    if (read.starts.empty())
        refuseWordsOnStart(script, context);
    context.warnings.add(script.remarks);
    const Vector starts = read.starts.empty() ? usualStarts(read.f) : read.starts;
    Problem problem = Problem::ofEquation(
        read.isWhole && staysAsTyped(text, script) ? std::string(trimmed(text)) : read.text);
    problem.start = {.kind = StartKind::List, .values = starts};
    // A root is asked for in an interval, and a tangent could lead out of it.
    return {std::move(problem), read.isBracketed ? std::optional(MethodKind::Bisection) : std::nullopt};
}

Problem sequenceOf(Script& script, std::string_view text, ReadContext& context) {
    const SequenceText read = readSequence(script, context.choices.unusedLines());
    context.warnings.add(script.remarks);
    return soundSequence(staysAsTyped(text, script) ? std::string(trimmed(text)) : read.text);
}

Problem sequenceOf(const Vector& terms) {
    std::string text;
    for (const double term : terms)
        text += exactText(term) + '\n';
    return soundSequence(std::move(text));
}

std::optional<Vector> readPrintedTerms(std::string_view text, Warnings& warnings) {
    static const QRegularExpression number(
        R"((?:(?<![\p{L}\d])[-+])?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)"); // Step-1 counts up
    if (text.size() > maxTypedBytes)
        return std::nullopt;
    std::vector<Vector> rows;
    QString pattern;
    std::vector<std::pair<int, std::string_view>> headings;
    for (Lines lines(text); lines.next();) {
        const QString line = QString::fromStdString(std::string(trimmed(lines.text())));
        Vector row;
        for (const QRegularExpressionMatch& match : number.globalMatch(line))
            row.push_back(parseDecimal(match.captured().toStdString()).value_or(noValue));
        const QString words = QString(line).replace(number, "#").remove(u' ').remove(u'\t');
        if (row.empty() && rows.empty() && !line.isEmpty())
            headings.emplace_back(lines.number(), trimmed(lines.text()));
        if (row.empty() && (rows.empty() || line.isEmpty()))
            continue;
        // A comma between digits might be a decimal one.
        if ((!rows.empty() && words != pattern) || (words.contains("#,#") && !line.contains(u'.')))
            return std::nullopt;
        pattern = words;
        rows.push_back(std::move(row));
    }
    std::vector<int> columns;
    for (int column = 0; rows.size() >= 3 && column < sizeOf(rows.front()); ++column)
        if (!countsLines(rows, column) &&
            std::ranges::any_of(rows, [&](const Vector& row) { return row[column] != rows[0][column]; }))
            columns.push_back(column);
    if (columns.empty())
        return std::nullopt;
    for (const auto& [line, heading] : headings)
        warnings.skipped(line, heading);
    if (columns.size() > 1)
        warnings.add(Message::tr("Each line holds several numbers. The terms are taken from number %1 on "
                                 "each, the first that is no counter.")
                         .arg(columns.front() + 1));
    Vector terms;
    for (const Vector& row : rows)
        terms.push_back(row[columns.front()]);
    return terms;
}

} // namespace aitken

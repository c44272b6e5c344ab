#include "core/io/reading/typed_problems.h"

#include "core/base/number_text.h"
#include "core/io/reading/equation_text.h"
#include "core/io/reading/latex_markup.h"
#include "core/io/reading/text.h"
#include "core/problem/typed_iteration.h"
#include "core/problem/typed_sequence.h"

#include <QRegularExpression>

namespace aitken {
namespace {

constexpr std::size_t longestTypedText = 5'000'000; // bytes

QString wideOf(std::string_view text) {
    return QString::fromUtf8(text.data(), std::ssize(text));
}

/// LaTeX's braces only group, and are dropped with its markup. After a function they are its brackets.
std::string withArgumentsBracketed(std::string_view text) {
    static const QRegularExpression call(
        R"((\\(?:sqrt|exp|ln|log|(?:arc)?(?:sin|cos|tan|cot|sec|csc)h?)(?:\^\d)? *)(\{(?:[^{}]++|(?2))*\}))");
    QString latex = wideOf(text).replace(R"(\sqrt[3])", R"(\cbrt\sqrt)");
    if (latex.contains(R"(\sqrt[)"))
        throw InputError(Message::tr("Write a higher root as a power, such as x^(1/4)."));
    for (int depth = 0; depth < Formula::maxDepth && latex.contains(call); ++depth)
        latex.replace(call, R"(\1(\2))");
    return latex.replace(R"(\cbrt\sqrt)", " cbrt").toStdString();
}

/// Without LaTeX, the names of libraries, titles and labels. Each formula stays on its line.
std::string inFormulaLanguage(std::string_view text, Warnings& warnings) {
    static const QRegularExpression foreign(
        R"(\b(?:np|numpy|math|Math|std)(?:\.|::)|\.(?=[*^/])|[&\x01-\x04])");
    static const QRegularExpression command(R"(\\(?=[a-z]))");
    static const QRegularExpression atZero(R"((?<=\p{L}|\p{L}\d)(?:\^\{?\(0\)\}?|[(\[]0[)\]])(?= *=))");
    QString plain =
        wideOf(contains(text, '\\') || contains(text, '$') ? withoutLatexMarkup(withArgumentsBracketed(text))
                                                           : std::string(text));
    plain.remove(foreign).replace(command, " ").replace(atZero, "0").replace("←", "=").replace("<-", "=");
    const std::string bytes = plain.toStdString();
    std::string lines;
    int number = 1;
    for (const EquationText& equation : splitEquations(bytes, warnings)) {
        lines += equation.line > number ? std::string(equation.line - number, '\n')
                 : lines.empty()        ? ""
                                        : "; ";
        lines += equation.text;
        number = equation.line;
    }
    return lines;
}

/// Without those of the lines that `isDropped` names, and without blank ones.
template <class Predicate>
std::string withLinesKept(std::string_view text, Predicate isDropped) {
    std::string kept;
    for (const TypedLine& typed : typedLinesOf(text))
        if (!isDropped(typed))
            kept += (kept.empty() ? "" : "\n") + typed.text;
    return kept;
}

bool isInFormulaLanguage(std::string_view text) {
    try {
        readIterationText(text);
        return true;
    } catch (const InputError&) {
        return false;
    }
}

void checkTypedLength(std::string_view text) {
    if (text.size() > longestTypedText)
        throw InputError(Message::tr("The text is too long for an iteration or a sequence."));
}

/// Whether a column of numbers goes up by one from each line to the next.
bool countsLines(const std::vector<Vector>& rows, int column) {
    for (int row = 1; row < sizeOf(rows); ++row)
        if (rows[row][column] != rows[row - 1][column] + 1)
            return false;
    return true;
}

} // namespace

bool looksLikeIteration(std::string_view text) {
    try {
        checkTypedLength(text);
        Warnings ignored;
        const std::vector<TypedLine> lines = typedLinesOf(inFormulaLanguage(text, ignored));
        return !lines.empty() && std::ranges::all_of(lines, [](const TypedLine& line) {
            return definitionIn(line).has_value();
        });
    } catch (const InputError&) {
        return false;
    }
}

bool looksLikeSequenceFormula(std::string_view text) {
    try {
        Warnings ignored;
        return text.size() < std::size_t{maxDefinitions} * Formula::maxLength && contains(text, '=') &&
               definesSequence(inFormulaLanguage(text, ignored));
    } catch (const InputError&) {
        return false;
    }
}

Problem readIteration(std::string_view text, Warnings& warnings) {
    checkTypedLength(text);
    const bool isAsTyped = isInFormulaLanguage(text);
    const std::string lines = isAsTyped ? std::string(text) : inFormulaLanguage(text, warnings);
    const IterationText read = readIterationText(lines);
    const auto givesStart = [&](const TypedLine& typed) {
        const Definition definition = *definitionIn(typed);
        const bool isNumber = definition.formula.find_first_not_of("0123456789.,+-/ ") == npos;
        return definition.isPlain() && std::ranges::any_of(read.starts, [&](const auto& start) {
                   const std::string& name = read.map.variables[start.first];
                   return start.second.line == typed.line &&
                          (definition.name == name + '0' || (definition.name == name && isNumber));
               });
    };
    Problem problem = Problem::ofIteration(
        isAsTyped && read.starts.empty() ? std::string(trimmed(text)) : withLinesKept(lines, givesStart));
    if (!problem.iteration()->map)
        throw InputError(problem.iteration()->fault);
    if (!read.starts.empty())
        problem.start = {.kind = StartKind::List, .values = Vector(read.map.size())};
    for (const auto& [unknown, start] : read.starts)
        problem.start.values[unknown] = start.value;
    if (!read.starts.empty() && sizeOf(read.starts) < read.map.size())
        warnings.add(Message::tr("The unknowns whose start is not given start from 0."));
    for (const TypedLine& typed : typedLinesOf(lines))
        if (const Definition definition = *definitionIn(typed);
            definition.arguments.size() == 1 && definition.name == "f")
            warnings.add(Message::tr(
                "f is taken as the g of x = g(x). To solve f(x) = 0, first rearrange it into that form."));
    return problem;
}

Problem readTypedSequence(std::string_view text, Warnings& warnings) {
    checkTypedLength(text);
    Problem problem = Problem::ofSequence(std::string(trimmed(text)));
    if (!problem.sequence()->rule && contains(text, '=')) {
        const std::string lines = inFormulaLanguage(text, warnings);
        if (const TypedSequence typed(lines); !typed.rule) // which still counts the lines as the text does
            throw InputError(typed.fault);
        problem = Problem::ofSequence(withLinesKept(lines, [](const TypedLine&) { return false; }));
    }
    if (!problem.sequence()->rule)
        throw InputError(problem.sequence()->fault);
    return problem;
}

Problem sequenceOf(const Vector& terms) {
    std::string text;
    for (const double term : terms)
        text += exactText(term) + '\n';
    Problem problem = Problem::ofSequence(std::move(text));
    if (!problem.sequence()->rule)
        throw InputError(problem.sequence()->fault);
    return problem;
}

std::optional<Vector> readPrintedTerms(std::string_view text, Warnings& warnings) {
    static const QRegularExpression number(R"([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)");
    checkTypedLength(text);
    std::vector<Vector> rows;
    QString pattern;
    std::vector<std::pair<int, std::string_view>> headings;
    for (Lines lines(text); lines.next();) {
        const QString line = wideOf(trimmed(lines.text()));
        Vector row;
        for (const QRegularExpressionMatch& match : number.globalMatch(line))
            row.push_back(match.captured().toDouble());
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

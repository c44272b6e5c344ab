#include "core/io/document/parts.h"
#include "core/io/report/json_report.h"
#include "core/io/report/problem_text.h"
#include "core/io/report/typography.h"
#include "core/io/report/verdict.h"
#include "core/kinds/iteration/fixed_point_iteration.h"
#include "core/kinds/iteration/iteration_run.h"
#include "core/kinds/iteration/typed_sweep.h"
#include "core/problem/typed_equation.h"

namespace aitken {
namespace {

/// A text that comes to read as f(x) = 0 makes it that, as it would in a file.
Problem retypedIteration(const Problem& open, std::string text) {
    if (definesEquation(text) && !definesEquation(open.iteration()->text))
        return {Problem::ofEquation(std::move(text)).subject,
                open.start.values.size() > 2 ? Start() : open.start};
    Problem problem{Problem::ofIteration(std::move(text)).subject, open.start};
    if (const auto& map = problem.iteration()->map; map && problem.start.kind == StartKind::List)
        problem.start.values.resize(map->size(),
                                    problem.start.values.empty() ? 0 : problem.start.values.back());
    return problem;
}

std::vector<Constant> constantsOfIteration(const Problem& problem) {
    const auto& map = problem.iteration()->map;
    return map ? constantsNamed(std::span(map->variables).subspan(map->size())) : std::vector<Constant>();
}

ProblemText iterationText(const Problem& problem) {
    const TypedIteration& typed = *problem.iteration();
    if (!typed.map)
        return {fromUtf8(typed.fault), fromUtf8(typed.text).split(u'\n')};
    const FixedPointMap& map = *typed.map;
    ProblemText text{
        fromUtf8(Message::tr("This was read as an iteration of %n unknown(s).", nullptr, map.size()).arg())};
    for (int k = 0; k < sizeOf(map.variables); ++k)
        text.lines += fromUtf8(map.variables[k]) + " = " +
                      (k < map.size() ? fromUtf8(map.rules[k].text)
                                      : displayNumber(map.constants[k - map.size()], ProblemText::digits));
    if (problem.start.kind == StartKind::List)
        text.lines += startLine(problem);
    return text;
}

QString outlookText(const Diagnosis& diagnosis, const Settings& settings) {
    const auto& outlook = std::any_cast<const FixedPointOutlook&>(diagnosis.outlook);
    using Kind = FixedPointOutlook::Kind;
    const bool isZero = outlook.kind == Kind::Superlinear;
    const Vector& x = outlook.fixedPoint;
    const QString point = x.size() == 1 ? displayNumber(x[0], 7) : u'(' + listOfNumbers(x, 5) + u')';
    const bool isSlope = std::isfinite(outlook.slope) && effectiveOmega(settings) == 1 &&
                         splittingOf(settings) != Splitting::Symmetric;
    const QString size = isZero ? QStringLiteral("0") : displayRadius(diagnosis.spectrum.radius);
    const QString evidence =
        isSlope ? "g′ = " + QString(outlook.slope < 0 && !isZero ? "−" : "") + size
        : std::isfinite(outlook.slope)
            ? VerdictText::tr("g′ = %1, and the sweep's ρ = %2").arg(displayNumber(outlook.slope), size)
            : VerdictText::tr("the sweep's ρ = %1").arg(size);
    if (outlook.isMissed)
        return VerdictText::tr(
                   "The fixed point %1 attracts what is near it, since there %2, but the plain sweeps from "
                   "this start do not reach it.")
            .arg(point, evidence);
    switch (outlook.kind) {
    case Kind::NotFound:
        return VerdictText::tr("No fixed point was found from this start, so nothing is known beforehand.");
    case Kind::NoDerivative:
        return VerdictText::tr(
                   "%1 is a fixed point, but g has no derivative there to tell whether it attracts.")
            .arg(point);
    case Kind::Superlinear:
        return VerdictText::tr(
                   "The fixed point %1 attracts faster than linearly: there %2. That holds only nearby.")
            .arg(point, evidence);
    case Kind::Attracts:
        return VerdictText::tr("The fixed point %1 attracts: there %2. That holds only nearby.")
            .arg(point, evidence);
    case Kind::Repels:
        return VerdictText::tr("The fixed point %1 repels: there %2. That holds only nearby.")
            .arg(point, evidence);
    case Kind::Neutral:
        break;
    }
    return VerdictText::
        tr("At the fixed point %1 the derivative has the size 1, which does not tell whether it attracts.")
            .arg(point);
}

QString departureText(const Ending& ending, const Results& results) {
    if (ending.kind != Ending::Kind::LeftDomain)
        return {};
    const Run& run = results.judgedRun();
    const FixedPointMap& map = *run.setup.source.iteration()->map;
    Vector x = handedOn(*run.last, run.history);
    const Departure found = sweepTyped(map, run.settings, x).value_or(Departure{0, map.withConstants(x)});
    QStringList values;
    for (int unknown = 0; unknown < map.size(); ++unknown)
        if (map.rules[found.unknown].formula.uses(unknown))
            values += fromUtf8(map.variables[unknown]) + " = " + displayNumber(found.values[unknown], 5);
    const QString formula = fromUtf8(map.variables[found.unknown] + " = " + map.rules[found.unknown].text);
    return (values.isEmpty() ? VerdictText::tr("Sweep %1 leaves the domain: %2 has no real value.")
                                   .arg(displayCount(run.sweeps() + 1), formula)
                             : VerdictText::tr("Sweep %1 leaves the domain: %2 has no real value at %3.")
                                   .arg(displayCount(run.sweeps() + 1), formula, values.join(", ")));
}

QString warningText(Warning warning, const Results& results) {
    if (warning == Warning::NoFixedPoint)
        return VerdictText::tr(
            "No fixed point was found near it: g(x) − x is small there, but does not reach zero.");
    if (warning != Warning::OtherSweep)
        return {};
    return results.run->iteration().askedMethod() == MethodKind::Jacobi
               ? VerdictText::tr(
                     "The formulas' marks ask for old values throughout, as Jacobi takes them, and the "
                     "method is another.")
               : VerdictText::tr(
                     "The formulas' marks ask for each new value at once, as Gauss-Seidel takes it, and "
                     "the method is another.");
}

void reportFixedPoint(const Diagnosis& diagnosis, QJsonObject& object) {
    object["fixed_point"] =
        jsonNumbers(std::any_cast<const FixedPointOutlook&>(diagnosis.outlook).fixedPoint);
}

} // namespace

extern const KindInfo iterationKind{
    .name = "iteration",
    .label = Label::tr("Iteration x = g(x)"),
    .isLinear = false,
    .isNonlinear = true,
    .termsAreGiven = false,
    .first =
        [] {
            return Problem{Problem::ofIteration("x = cos(x)").subject, {.value = 1}};
        },
    .roughSize =
        [](const Problem& problem) {
            return problem.iteration()->map ? problem.iteration()->map->size() : 0;
        },
    .text = [](const Problem& problem) -> const TypedText* { return problem.iteration(); },
    .retyped = retypedIteration,
    .constants = constantsOfIteration,
    .missingName = nullptr,
    .toDocument = typedToJson,
    .fromDocument = [](const JsonValue& value) { return Problem::ofIteration(value.text()); },
    .suits = [](const MethodInfo& method) { return method.relaxes(); },
    .setUp = setUpIteration,
    .remedies = remediesOfIteration,
    .otherReading = nullptr,
    .follow = nullptr,
    .warning = nullptr,
    .writtenOut = iterationText,
    .outlookText = outlookText,
    .endingText = departureText,
    .answerText = nullptr,
    .warningText = warningText,
    .troubleText = Label(),
    .reportRun = nullptr,
    .reportDiagnosis = reportFixedPoint};

} // namespace aitken

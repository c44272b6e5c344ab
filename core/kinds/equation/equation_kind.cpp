#include "core/base/input_error.h"
#include "core/io/document/parts.h"
#include "core/io/report/json_report.h"
#include "core/io/report/problem_text.h"
#include "core/io/report/typography.h"
#include "core/kinds/equation/equation_text.h"
#include "core/kinds/equation/root_iteration.h"
#include "core/problem/typed_iteration.h"
#include "core/run/scouting.h"
#include "core/run/setting_rules.h"

namespace aitken {
namespace {

/// A text that comes to read as x = g(x) makes it that, as it would in a file.
Problem retypedEquation(const Problem& open, std::string text) {
    if (const Problem iteration = Problem::ofIteration(text);
        iteration.iteration()->map && !definesEquation(text) && definesEquation(open.equation()->text))
        return kindOf(iteration).retyped({iteration.subject, open.start}, std::move(text));
    return {Problem::ofEquation(std::move(text)).subject, open.start};
}

std::vector<Constant> constantsOfEquation(const Problem& problem) {
    const auto& f = problem.equation()->f;
    return f ? constantsNamed(std::span(f->variables).subspan(1)) : std::vector<Constant>();
}

Setup setUpEquation(const Problem& problem, const Settings& settings, const Cancellation& cancellation) {
    const auto typed = problem.shared<TypedEquation>();
    if (!typed->f)
        throw InputError(typed->fault);
    Setup setup{makeRootIteration(typed, problem.start, {}), problem.start, problem};
    // Where the run leads comes first, and then the starts, and the middle of the nearest change of sign.
    Vector guesses = setup.iteration->startsOf({.method = MethodKind::Secant});
    for (const Settings& tried : {Settings{.method = MethodKind::Bisection}, settings})
        if (const std::optional<Run> run = scout(setup, tried, {0}, cancellation);
            run && (run->converged() || run->settings.method == MethodKind::FalsePosition))
            guesses.insert(guesses.begin(), run->last->answer()[0]);
    setup.iteration = makeRootIteration(typed, problem.start, guesses);
    return setup;
}

std::vector<Remedy> remediesOfEquation(const Setup& setup, const Settings& settings, Patience,
                                       const Cancellation& cancellation) {
    Candidates groups{{{RemedyKind::UseAccelerator, withAcceleration(settings, Acceleration::Steffensen)}},
                      {}};
    for (const auto& method : choices<MethodKind>())
        if (method.value != settings.method && infoOf(method.value).requirement == Requirement::Equation)
            groups[1].push_back({RemedyKind::ChangeMethod, withMethod(settings, method.value)});
    return bestOf(groups, setup, settings, cancellation);
}

ProblemText equationText(const Problem& problem) {
    const TypedEquation& typed = *problem.equation();
    if (!typed.f)
        return {fromUtf8(typed.fault), fromUtf8(typed.text).split(u'\n')};
    const RootFunction& f = *typed.f;
    ProblemText text{
        fromUtf8(
            Message::tr("This was read as an equation in %1, whose root is sought.").arg(f.variables[0])),
        {fromUtf8(f.text) + " = 0"}};
    for (int k = 1; k < sizeOf(f.variables); ++k)
        text.lines +=
            fromUtf8(f.variables[k]) + " = " + displayNumber(f.constants[k - 1], ProblemText::digits);
    if (problem.start.kind == StartKind::List)
        text.lines += startLine(problem);
    return text;
}

void reportRoot(const Diagnosis& diagnosis, QJsonObject& object) {
    const auto& outlook = std::any_cast<const RootOutlook&>(diagnosis.outlook);
    object["root"] = jsonNumber(outlook.root);
    object["multiplicity"] = jsonNumber(std::isnan(outlook.root) ? noValue : outlook.multiplicity);
}

} // namespace

extern const KindInfo equationKind{
    .name = "equation",
    .label = Label::tr("Equation f(x) = 0"),
    .isLinear = false,
    .isNonlinear = true,
    .termsAreGiven = false,
    .first =
        [] {
            return Problem{Problem::ofEquation("x^3 - 2x - 5 = 0").subject,
                           {.kind = StartKind::List, .values = {3, 1}}};
        },
    .roughSize = [](const Problem&) { return 1; },
    .text = [](const Problem& problem) -> const TypedText* { return problem.equation(); },
    .retyped = retypedEquation,
    .constants = constantsOfEquation,
    .missingName = nullptr,
    .toDocument = typedToJson,
    .fromDocument = [](const JsonValue& value) { return Problem::ofEquation(value.text()); },
    .suits = [](const MethodInfo& method) { return method.requirement == Requirement::Equation; },
    .setUp = setUpEquation,
    .remedies = remediesOfEquation,
    .otherReading = nullptr,
    .follow = nullptr,
    .warning = nullptr,
    .writtenOut = equationText,
    .outlookText = rootOutlookText,
    .endingText = rootEndingText,
    .answerText = rootText,
    .warningText = rootWarningText,
    .troubleText = Label(),
    .reportRun = nullptr,
    .reportDiagnosis = reportRoot};

} // namespace aitken

#include "core/run/parameter.h"

#include "core/base/input_error.h"
#include "core/base/number_text.h"
#include "core/problem/formula/number_spelling.h"
#include "core/problem/matrix/structure.h"
#include "core/run/preparation.h"
#include "core/run/setting_rules.h"

#include <cmath>

namespace aitken {
namespace {

/// From zero to about twice the value.
Interval usualRange(double value, bool isSize) {
    if (isSize)
        return {std::min(value, 2.0), std::max(2 * value, value + 4)};
    if (value == 0)
        return {-1, 1};
    const double size = std::min(std::abs(value), 1e300);
    const double unit = std::pow(10, std::floor(std::log10(2 * size)));
    const double end = size >= 0.25 && size < 1
                           ? 1
                           : *parseDecimal(roundedText(std::ceil(2 * size / unit - 1e-9) * unit, 2));
    return value > 0 ? Interval{0, end} : Interval{-end, 0};
}

Parameter parameterOf(const Study& study, const Constant& constant, double value) {
    const auto given = study.ranges.find(constant.name);
    return {constant.name,
            given != study.ranges.end() ? given->second
                                        : constant.bounds.value_or(usualRange(value, constant.isSize)),
            constant.isSize, 1, constant.label};
}

} // namespace

Vector Parameter::evenValues(int count) const {
    Vector values;
    for (int place = 0; place < count; ++place) {
        const double value = std::lerp(range.lower, range.upper, place / std::max(count - 1.0, 1.0));
        // 0.30000000000000004 is meant as 0.3.
        values.push_back(isSize                                     ? std::round(value)
                         : std::abs(value) < 1e-13 * range.length() ? 0
                                                                    : *parseDecimal(roundedText(value, 14)));
    }
    values.erase(std::unique(values.begin(), values.end()), values.end());
    return values;
}

double Parameter::tidied(double value) const {
    const double grain = isSize ? 1 : std::pow(10, std::round(std::log10(range.length())) - 3);
    return *parseDecimal(roundedText(std::round(value / grain) * grain, 14)) + 0.0;
}

Parameter omegaParameter() {
    return {.range = omegaRange};
}

Parameter shiftParameter(const Problem& problem) {
    Interval discs; // Gershgorin's
    if (const LinearSystem* sheet = problem.sheet())
        sheet->a.forEachRow([&](int, const Stripe& row) {
            discs = {std::fmin(discs.lower, row.diagonal - offDiagonalWeight(row)),
                     std::fmax(discs.upper, row.diagonal + offDiagonalWeight(row))};
        });
    return {.range = discs.length() > 0 && std::isfinite(discs.length()) ? discs : Interval{-1, 1},
            .label = "s",
            .isShift = true};
}

std::vector<Parameter> slidersOf(const Study& study) {
    std::vector<Parameter> sliders;
    for (const Constant& constant : kindOf(study.problem).constants(study.problem))
        if (const auto value = valueIn(definitionsOf(study.problem), constant.name))
            sliders.push_back(parameterOf(study, constant, *value));
    return sliders;
}

std::optional<Parameter> constantOf(const Study& study, const std::string& name) {
    for (const Constant& constant : kindOf(study.problem).constants(study.problem))
        if (constant.name == name)
            return parameterOf(study, constant, valueIn(definitionsOf(study.problem), name).value_or(0));
    const std::vector<Parameter> sliders = slidersOf(study);
    return sliders.empty() ? std::nullopt : std::optional(sliders.front());
}

double valueOf(const Study& study, const Parameter& parameter) {
    return parameter.isShift ? study.settings.shift
           : parameter.isOmega()
               ? effectiveOmega(study.settings)
               : valueIn(definitionsOf(study.problem), parameter.constant).value_or(noValue);
}

Study withValue(Study study, const Parameter& parameter, double value) {
    Problem& problem = study.problem;
    if (parameter.isOmega())
        study.settings = withOmega(study.settings, value);
    else if (parameter.isShift)
        study.settings.shift = value;
    else if (value != valueOf(study, parameter))
        problem =
            kindOf(problem).retyped(problem, withValueIn(definitionsOf(problem), parameter.constant, value));
    return study;
}

Problem withConstants(const Problem& problem, const std::map<std::string, double>& values) {
    const std::vector<Constant> constants = kindOf(problem).constants(problem);
    std::string text = definitionsOf(problem);
    for (const auto& [name, value] : values) {
        if (std::ranges::count(constants, name, &Constant::name) == 0) {
            std::string list;
            for (const Constant& constant : constants)
                list += (list.empty() ? "" : ", ") + constant.name;
            throw InputError(
                constants.empty()
                    ? Message::tr("There is no constant “%1”, since this problem has none.").arg(name)
                    : Message::tr("There is no constant “%1”. Choose one of %2.").arg(name, list));
        }
        text = withValueIn(std::move(text), name, value);
    }
    return values.empty() ? problem : kindOf(problem).retyped(problem, std::move(text));
}

} // namespace aitken

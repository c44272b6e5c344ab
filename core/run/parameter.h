#pragma once

#include "core/study/study.h"

namespace aitken {

/// A number that a slider, a scan or an animation can move: ω, the shift, or a constant of the problem.
struct Parameter {
    std::string constant; ///< empty for ω and the shift
    Interval range;
    bool isSize = false;
    double unit = 1;   ///< of ω
    std::string label; ///< in place of the constant's name, if it has one
    bool isShift = false;
    bool operator==(const Parameter&) const = default;

    bool isOmega() const { return constant.empty() && !isShift; }
    std::string symbol() const { return isOmega() ? "ω" : label.empty() ? constant : label; }
    /// For ω, whose range depends on the method and the matrix. A constant stays as it is.
    Parameter inUnitsOf(double size) const {
        return isOmega() ? Parameter{.range = {range.lower * size, range.upper * size}, .unit = size} : *this;
    }
    /// So many across the range, or fewer if they must be whole.
    Vector evenValues(int count) const;
    /// The nearest that can be read at a glance: a whole number, or one of about a thousand in the range.
    double tidied(double value) const;
};

Parameter omegaParameter();
/// Its range holds every eigenvalue, and no shift at all.
Parameter shiftParameter(const Problem& problem);
/// The constants that have sliders: all but those that are formulas of others.
std::vector<Parameter> slidersOf(const Study& study);
/// That one, or else the first that has a slider.
std::optional<Parameter> constantOf(const Study& study, const std::string& name);

double valueOf(const Study& study, const Parameter& parameter);
/// The method takes its relaxed form for ω. A value at which the problem is undefined leaves it with that
/// fault.
Study withValue(Study study, const Parameter& parameter, double value);
/// Throws InputError for a name that is none of its constants.
Problem withConstants(const Problem& problem, const std::map<std::string, double>& values);

} // namespace aitken

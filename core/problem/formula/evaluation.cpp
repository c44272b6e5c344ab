#include "core/problem/formula/formula.h"

#include <cfloat>
#include <cmath>
#include <optional>

namespace aitken {
namespace {

using Terms = std::vector<Formula::Term>;
using TermKind = Formula::Term::Kind;

enum class Poles { LookedPast, Undefined };

/// Whether finite operands gave an infinity by being too large. At a pole, as of 1/x, ln x or atanh x, an
/// operand is 0 or all are small.
template <class T>
bool isOverflow(TermKind kind, const T& first, const T& second) {
    return first != 0 && second != 0 && (kind == TermKind::Operation || abs(first) > 1);
}

/// The place of its other operand, or of its only one.
template <class T>
int secondOperand(const Formula::Term& term, const VectorOf<T>& at) {
    return term.kind == TermKind::Function                        ? term.first
           : term.kind == TermKind::Choice && at[term.first] == 0 ? term.third
                                                                  : term.second;
}

/// Valid until this thread evaluates another formula.
template <class T>
const VectorOf<T>& valuesOfTerms(const Terms& terms, std::span<const T> values,
                                 Poles poles = Poles::LookedPast) {
    thread_local VectorOf<T> results;
    results.resize(terms.size());
    const auto valueOf = [&, at = results.data()](const Formula::Term& term) -> T {
        switch (term.kind) {
        case TermKind::Variable:
            return values[term.first];
        case TermKind::Function:
            return term.function.value(at[term.first]);
        case TermKind::Operation:
            return term.operation.value(at[term.first], at[term.second]);
        case TermKind::Choice:
            return isnan(at[term.first]) ? T(noValue) : at[at[term.first] != 0 ? term.second : term.third];
        case TermKind::Number:
            break;
        }
        if constexpr (std::is_same_v<T, Wide>)
            return formula::widened(term.number);
        return term.number;
    };
    for (int place = 0; place < sizeOf(terms); ++place) {
        const Formula::Term& term = terms[place];
        results[place] = valueOf(term);
        if (poles == Poles::Undefined && !isfinite(results[place]) && term.kind != TermKind::Variable &&
            !isOverflow(term.kind, results[term.first], results[secondOperand(term, results)]))
            results[place] = noValue;
    }
    return results;
}

template <class T>
T slopeOfFormula(const Terms& terms, std::span<const T> values, int variable) {
    const VectorOf<T>& at = valuesOfTerms(terms, values);
    // Absent for a term that does not hold the variable. That is not a slope of 0: √(x²) has a corner.
    std::vector<std::optional<T>> slopes;
    const auto slopeOf = [&](const Formula::Term& term) -> std::optional<T> {
        if (term.kind == TermKind::Variable && term.first == variable)
            return T(1);
        if (term.kind == TermKind::Function && slopes[term.first])
            return term.function.slope(at[term.first]) * *slopes[term.first];
        if (term.kind == TermKind::Operation && (slopes[term.first] || slopes[term.second]))
            return term.operation.slope(at[term.first], at[term.second], slopes[term.first].value_or(0),
                                        slopes[term.second].value_or(0));
        if (term.kind == TermKind::Choice)
            return slopes[secondOperand(term, at)];
        return std::nullopt;
    };
    slopes.reserve(terms.size());
    for (const Formula::Term& term : terms)
        slopes.push_back(slopeOf(term));
    return isfinite(at.back()) ? slopes.back().value_or(0) : T(noValue);
}

/// Wilkinson's running bound: each term passes its operands' errors on by its slopes, and adds one rounding.
template <class T>
double roundingOfFormula(const Terms& terms, std::span<const T> values) {
    const VectorOf<T>& at = valuesOfTerms(terms, values);
    thread_local VectorOf<T> errors;
    errors.resize(terms.size());
    // Where there is no slope, as by the exponent of (−1)ⁿ, the operand can only be meant exactly.
    const auto passedOn = [](const T& error, auto change) -> T {
        const T size = error == 0 ? error : abs(change());
        return isnan(size) ? T(0) : size;
    };
    // What has overflowed is at least the largest number, and so leaves 1/x within 1/largest of 0.
    const auto least = [](const T& value) {
        return isfinite(value) ? value : T(value > 0 ? DBL_MAX : -DBL_MAX);
    };
    const auto errorOf = [&](const Formula::Term& term, const T& value) -> T {
        const T own = unitRoundoff<T> * abs(value);
        if (term.kind == TermKind::Variable || !isfinite(value))
            return 0;
        if (term.kind == TermKind::Number)
            return term.number == std::floor(term.number) && std::abs(term.number) < 1e15 ? T(0) : own;
        const int other = secondOperand(term, at);
        if (term.kind == TermKind::Choice)
            return errors[other];
        const T a = least(at[term.first]);
        const T b = least(at[other]);
        const T& da = errors[term.first];
        const T& db = errors[other];
        const bool isOfOne = term.kind == TermKind::Function;
        const T overflow = a == at[term.first] && b == at[other]
                               ? T(0)
                               : abs(value - (isOfOne ? term.function.value(a) : term.operation.value(a, b)));
        if (isOfOne)
            return own + overflow + passedOn(da, [&] { return term.function.slope(a) * da; });
        return own + overflow + passedOn(da, [&] { return term.operation.slope(a, b, da, T(0)); }) +
               passedOn(db, [&] { return term.operation.slope(a, b, T(0), db); });
    };
    for (int place = 0; place < sizeOf(terms); ++place)
        errors[place] = errorOf(terms[place], at[place]);
    return isfinite(at.back()) ? static_cast<double>(errors.back()) : HUGE_VAL;
}

} // namespace

double Formula::operator()(std::span<const double> values) const {
    return valuesOfTerms(terms_, values).back();
}

Wide Formula::operator()(std::span<const Wide> values) const {
    return valuesOfTerms(terms_, values).back();
}

double Formula::strictly(std::span<const double> values) const {
    return valuesOfTerms(terms_, values, Poles::Undefined).back();
}

Wide Formula::strictly(std::span<const Wide> values) const {
    return valuesOfTerms(terms_, values, Poles::Undefined).back();
}

double Formula::slope(std::span<const double> values, int variable) const {
    return slopeOfFormula(terms_, values, variable);
}

Wide Formula::slope(std::span<const Wide> values, int variable) const {
    return slopeOfFormula(terms_, values, variable);
}

double Formula::rounding(std::span<const double> values) const {
    return roundingOfFormula(terms_, values);
}

double Formula::rounding(std::span<const Wide> values) const {
    return roundingOfFormula(terms_, values);
}

bool Formula::overflowsAt(std::span<const double> values) const {
    const Vector& at = valuesOfTerms(terms_, values);
    // Down from the root, to the term that made the first value which is not finite.
    for (int place = sizeOf(terms_) - 1; !std::isfinite(at[place]);) {
        const Term& term = terms_[place];
        if (term.kind == TermKind::Variable)
            return true;
        const int other = secondOperand(term, at);
        if (std::isfinite(at[term.first]) && std::isfinite(at[other]))
            return std::isinf(at[place]) && isOverflow(term.kind, at[term.first], at[other]);
        place = std::isfinite(at[term.first]) ? other : term.first;
    }
    return false;
}

} // namespace aitken

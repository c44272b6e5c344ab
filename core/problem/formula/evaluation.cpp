#include "core/problem/formula/formula.h"

#include <cmath>
#include <optional>

namespace aitken {

const Vector& Formula::valuesOfTerms(std::span<const double> values) const {
    thread_local Vector results;
    results.resize(terms_.size());
    const auto valueOf = [&, at = results.data()](const Term& term) {
        switch (term.kind) {
        case Term::Kind::Variable:
            return values[term.first];
        case Term::Kind::Function:
            return term.function.value(at[term.first]);
        case Term::Kind::Operation:
            return term.operation.value(at[term.first], at[term.second]);
        case Term::Kind::Choice:
            return std::isnan(at[term.first]) ? noValue : at[at[term.first] != 0 ? term.second : term.third];
        case Term::Kind::Number:
            break;
        }
        return term.number;
    };
    for (int term = 0; term < sizeOf(terms_); ++term)
        results[term] = valueOf(terms_[term]);
    return results;
}

double Formula::operator()(std::span<const double> values) const {
    return valuesOfTerms(values).back();
}

double Formula::slope(std::span<const double> values, int variable) const {
    const Vector& at = valuesOfTerms(values);
    // Absent for a term that does not hold the variable. That is not a slope of 0: √(x²) has a corner.
    std::vector<std::optional<double>> slopes;
    const auto slopeOf = [&](const Term& term) -> std::optional<double> {
        if (term.kind == Term::Kind::Variable && term.first == variable)
            return 1;
        if (term.kind == Term::Kind::Function && slopes[term.first])
            return term.function.slope(at[term.first]) * *slopes[term.first];
        if (term.kind == Term::Kind::Operation && (slopes[term.first] || slopes[term.second]))
            return term.operation.slope(at[term.first], at[term.second], slopes[term.first].value_or(0),
                                        slopes[term.second].value_or(0));
        if (term.kind == Term::Kind::Choice)
            return slopes[at[term.first] != 0 ? term.second : term.third];
        return std::nullopt;
    };
    slopes.reserve(terms_.size());
    for (const Term& term : terms_)
        slopes.push_back(slopeOf(term));
    return std::isfinite(at.back()) ? slopes.back().value_or(0) : noValue;
}

bool Formula::overflowsAt(std::span<const double> values) const {
    const Vector& at = valuesOfTerms(values);
    // Down from the root, to the term that made the first value which is not finite.
    for (int place = sizeOf(terms_) - 1; !std::isfinite(at[place]);) {
        const Term& term = terms_[place];
        if (term.kind == Term::Kind::Variable)
            return true;
        const int other = term.kind == Term::Kind::Function                        ? term.first
                          : term.kind == Term::Kind::Choice && at[term.first] == 0 ? term.third
                                                                                   : term.second;
        // At a pole, as of 1/x, ln x or atanh x, an operand is 0 or all are small.
        if (std::isfinite(at[term.first]) && std::isfinite(at[other]))
            return std::isinf(at[place]) && at[term.first] != 0 && at[other] != 0 &&
                   (term.kind == Term::Kind::Operation || std::abs(at[term.first]) > 1);
        place = std::isfinite(at[term.first]) ? other : term.first;
    }
    return false;
}

} // namespace aitken

#include "core/problem/formula/linear_form.h"

namespace aitken {
namespace {

using TreeTerm = Formula::Term;

LinearTerm productOf(const LinearTerm& a, const LinearTerm& b) {
    return {.above = a.above * b.above, .below = a.below * b.below};
}

LinearTerm quotientOf(const LinearTerm& a, const LinearTerm& b) {
    return {.above = a.above * b.below, .below = a.below * b.above};
}

/// Nothing if a variable is in it.
std::optional<LinearTerm> constantOf(const TreeTerm& term,
                                     std::span<const std::optional<LinearTerm>> earlier) {
    if (term.kind == TreeTerm::Kind::Number)
        return LinearTerm{.above = term.number};
    if (term.kind == TreeTerm::Kind::Variable || !earlier[term.first])
        return std::nullopt;
    const LinearTerm& a = *earlier[term.first];
    if (term.kind == TreeTerm::Kind::Function)
        return term.function == formula::negation ? productOf(a, {.above = -1})
                                                  : LinearTerm{.above = term.function.value(a.value())};
    const auto& b = earlier[term.kind == TreeTerm::Kind::Choice && a.value() == 0 ? term.third : term.second];
    if (!b || term.kind == TreeTerm::Kind::Choice)
        return b;
    return term.operation == formula::times ? productOf(a, *b)
           : term.operation == formula::over
               ? quotientOf(a, *b)
               : LinearTerm{.above = term.operation.value(a.value(), b->value())};
}

} // namespace

bool addLinearTerms(const Formula& formula, double sign, std::vector<LinearTerm>& terms) {
    const std::span<const TreeTerm> tree = formula.terms();
    thread_local std::vector<std::optional<LinearTerm>> constants; // these two keep their memory
    thread_local std::vector<std::pair<int, LinearTerm>> parts;
    constants.clear();
    for (const TreeTerm& term : tree)
        constants.push_back(constantOf(term, constants));

    // Down from the root, each part with the factor that it has gathered.
    parts.assign({{sizeOf(tree) - 1, {.above = sign}}});
    while (!parts.empty()) {
        const auto [place, factor] = parts.back();
        parts.pop_back();
        const TreeTerm& term = tree[place];
        const auto is = [&](const formula::Operation& operation) { return term.operation == operation; };
        if (constants[place]) {
            terms.push_back(productOf(factor, *constants[place]));
        } else if (term.kind == TreeTerm::Kind::Variable) {
            terms.push_back({term.first, factor.above, factor.below});
        } else if (term.function == formula::negation) {
            parts.emplace_back(term.first, productOf(factor, {.above = -1}));
        } else if (is(formula::plus) || is(formula::minus)) {
            parts.emplace_back(term.second, productOf(factor, {.above = is(formula::plus) ? 1.0 : -1.0}));
            parts.emplace_back(term.first, factor);
        } else if (is(formula::times) && constants[term.first]) {
            parts.emplace_back(term.second, productOf(factor, *constants[term.first]));
        } else if ((is(formula::times) || is(formula::over)) && constants[term.second]) {
            parts.emplace_back(
                term.first, (is(formula::times) ? productOf : quotientOf)(factor, *constants[term.second]));
        } else {
            return false;
        }
    }
    return true;
}

} // namespace aitken

#include "core/problem/problem.h"

#include "core/base/input_error.h"
#include "core/base/number_text.h"
#include "core/problem/typed_equation.h"
#include "core/problem/typed_iteration.h"
#include "core/problem/typed_sequence.h"

#include <random>

namespace aitken {

Vector startVector(const Start& start, int unknowns) {
    if (start.kind == StartKind::List) {
        if (sizeOf(start.values) != unknowns)
            throw InputError(Message::tr("The start has %n value(s), but the number of unknowns is %1. Give "
                                         "one value, or one for each.",
                                         nullptr, sizeOf(start.values))
                                 .arg(unknowns));
        return start.values;
    }
    Vector x(unknowns, start.value);
    if (start.kind == StartKind::Formula) {
        const Formula formula(start.formula, std::array<std::string, 2>{"i", "n"});
        for (int i = 1; i <= unknowns; ++i)
            if (!std::isfinite(x[i - 1] = formula.strictly(std::array<double, 2>{1.0 * i, 1.0 * unknowns})))
                throw InputError(Message::tr("The start has no value at i = %1.").arg(i));
    } else if (start.kind == StartKind::Noise) {
        // The engine is the same in every standard library; the distributions are not.
        std::mt19937 engine(start.seed);
        for (double& value : x)
            value *= 2 * (static_cast<double>(engine()) / std::mt19937::max()) - 1;
    }
    return x;
}

Problem Problem::of(LinearSystem system) {
    return {std::make_shared<const LinearSystem>(std::move(system))};
}

Problem Problem::of(Plate plate) {
    return {std::make_shared<const Plate>(std::move(plate))};
}

Problem Problem::ofIteration(std::string text) {
    return {std::make_shared<const TypedIteration>(std::move(text))};
}

Problem Problem::ofSequence(std::string text) {
    return {std::make_shared<const TypedSequence>(std::move(text))};
}

Problem Problem::of(Eigenproblem eigenproblem) {
    eigenproblem.sheet.b.assign(eigenproblem.sheet.size(), 0);
    return {std::make_shared<const Eigenproblem>(std::move(eigenproblem)), {StartKind::Automatic, 1}};
}

Problem Problem::ofEquation(std::string text) {
    return {std::make_shared<const TypedEquation>(std::move(text)), {.value = 1}};
}

Problem Problem::of(MarkovChain chain, double damping) {
    chain.sheet.b.assign(chain.sheet.size(), 0);
    return {.subject = std::make_shared<const MarkovChain>(std::move(chain)),
            .start = {StartKind::Automatic, 1},
            .constants = "damping = " + exactText(damping)};
}

void Problem::setSheet(LinearSystem numbers) {
    rule.reset();
    if (chain())
        subject = of(MarkovChain{std::move(numbers)}, 1).subject;
    else
        subject = (eigenproblem() ? of(Eigenproblem{std::move(numbers)}) : of(std::move(numbers))).subject;
}

template <>
std::span<const Named<StartKind>> choices() {
    static constexpr auto all =
        std::to_array<Named<StartKind>>({{StartKind::Constant, "constant", Label::tr("Constant")},
                                         {StartKind::Noise, "noise", Label::tr("Noise")},
                                         {StartKind::List, "list", Label::tr("List")},
                                         {StartKind::Formula, "formula", Label::tr("Formula in i")},
                                         {StartKind::Automatic, "automatic", Label::tr("Automatic")}});
    return all;
}

} // namespace aitken

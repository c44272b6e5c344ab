#include "core/problem/problem.h"

#include "core/base/input_error.h"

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
    if (start.kind == StartKind::Noise) {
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

const LinearSystem* Problem::system() const {
    const auto* held = std::get_if<std::shared_ptr<const LinearSystem>>(&subject);
    return held ? held->get() : nullptr;
}

const Plate* Problem::plate() const {
    const auto* held = std::get_if<std::shared_ptr<const Plate>>(&subject);
    return held ? held->get() : nullptr;
}

template <>
std::span<const Named<StartKind>> choices() {
    static constexpr auto all =
        std::to_array<Named<StartKind>>({{StartKind::Constant, "constant", Label::tr("Constant")},
                                         {StartKind::Noise, "noise", Label::tr("Noise")},
                                         {StartKind::List, "list", Label::tr("List")}});
    return all;
}

} // namespace aitken

#include "core/problem/model.h"

#include "core/base/input_error.h"
#include "core/problem/plate/plate_assembly.h"
#include "core/problem/sheet.h"

#include <cmath>

namespace aitken {

std::string Model::nameOf(int unknown) const {
    return grid ? grid->nameOfNode(grid->nodeOf[unknown]) : system->nameOf(unknown);
}

Model makeModel(const Problem& problem) {
    if (const Plate* plate = problem.plate())
        return makeModel(std::make_shared<const PlateGrid>(discretise(*plate)));
    for (const auto& [cell, text] : problem.typed)
        if (!std::isfinite(valueAt(problem, cell)))
            throw InputError(describeBadCell(problem, cell));
    const LinearSystem& system = *problem.system();
    system.a.forEachRow([&](int i, const Stripe& row) { // a document's null has no typed text
        const auto check = [&](int column, double value) {
            if (!std::isfinite(value))
                throw InputError(describeBadCell(problem, {i, column}));
        };
        check(i, row.diagonal);
        for (int k = 0; k < sizeOf(row.offsets); ++k)
            check(i + row.offsets[k], row.values[k]);
        check(system.size(), system.b[i]);
    });
    return {std::get<std::shared_ptr<const LinearSystem>>(problem.subject), nullptr};
}

Model makeModel(std::shared_ptr<const PlateGrid> grid) {
    auto system = std::make_shared<const LinearSystem>(assemble(*grid));
    return {std::move(system), std::move(grid)};
}

} // namespace aitken

#include "core/problem/model.h"

#include "core/base/input_error.h"
#include "core/problem/plate/plate_assembly.h"
#include "core/problem/sheet.h"

namespace aitken {

std::string Model::nameOf(int unknown) const {
    return grid ? grid->nameOfNode(grid->nodeOf[unknown]) : system->nameOf(unknown);
}

Model makeModel(const Problem& problem) {
    if (const Plate* plate = problem.plate())
        return makeModel(std::make_shared<const PlateGrid>(discretise(*plate)));
    if (!problem.system())
        throw InputError(
            Message::tr("This needs a system of equations or a plate, and the problem is neither."));
    checkCells(problem);
    return {problem.shared<LinearSystem>(), nullptr};
}

Model makeModel(std::shared_ptr<const PlateGrid> grid) {
    auto system = std::make_shared<const LinearSystem>(assemble(*grid));
    return {std::move(system), std::move(grid)};
}

} // namespace aitken

#include "core/analysis/grid_error.h"

#include <algorithm>
#include <cmath>

namespace aitken {

bool hasExactSolution(const Model& model) {
    return model.grid && model.grid->formulas->exact;
}

Vector gridErrors(const Analysis& analysis, const Cancellation& cancellation) {
    if (!hasExactSolution(analysis.model()))
        return {};
    const PlateGrid& grid = *analysis.model().grid;
    Vector errors = analysis.reference(cancellation).x;
    for (int unknown = 0; unknown < sizeOf(errors); ++unknown) {
        const int node = grid.nodeOf[unknown];
        errors[unknown] =
            grid.isBeyondRim(node) ? 0 : errors[unknown] - grid.formulas->exact->at(grid.position(node));
    }
    return errors;
}

std::optional<double> gridError(const Analysis& analysis, const Cancellation& cancellation) {
    const Vector errors = gridErrors(analysis, cancellation);
    if (errors.empty())
        return std::nullopt;
    return std::abs(std::ranges::max(errors, {}, [](double error) { return std::abs(error); }));
}

} // namespace aitken

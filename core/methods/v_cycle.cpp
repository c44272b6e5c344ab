#include "core/methods/v_cycle.h"

#include "core/problem/matrix/structure.h"

namespace aitken {

void checkCycle(const std::vector<CycleGrid>& grids, bool isLastSingular) {
    for (int level = 0; level + 1 < sizeOf(grids); ++level)
        if (const auto row = firstZeroOnDiagonal(grids[level].model.system->a))
            throw InputError(
                Message::tr("Row %1 of level %2 has a zero on the diagonal, and the smoother divides by it.")
                    .arg(*row + 1, level + 1));
    if (isLastSingular)
        throw InputError(Message::tr("The matrix of level %1 is singular, so the cycle cannot solve it.")
                             .arg(grids.size()));
}

double workOfCycle(const std::vector<CycleGrid>& grids, const Settings& settings) {
    const SparseMatrix& last = grids.back().model.system->a;
    double cost = (2.0 * kernels::reachOf(last) + 1) * last.size();
    for (int level = sizeOf(grids) - 2; level >= 0; --level) {
        cost *= settings.cycle == CycleShape::W && level + 2 < sizeOf(grids) ? 2 : 1;
        cost += (settings.smoothing[0] + settings.smoothing[1] + 1.0) *
                static_cast<double>(grids[level].model.system->a.entryCount());
        for (const kernels::RowGroup& group : grids[level].interpolation.groups)
            cost += 2.0 * group.count * (group.endWeight - group.firstWeight);
    }
    return cost / static_cast<double>(grids.front().model.system->a.entryCount());
}

template <>
std::span<const Named<StageKind>> choices() {
    static constexpr auto all =
        std::to_array<Named<StageKind>>({{StageKind::Smooth, "smooth", Label::tr("Smooth")},
                                         {StageKind::Restrict, "restrict", Label::tr("Restrict")},
                                         {StageKind::Solve, "solve", Label::tr("Solve")},
                                         {StageKind::Correct, "correct", Label::tr("Correct")}});
    return all;
}

extern const MethodInfo vCycleInfo{.name = "v-cycle",
                                   .label = Label::tr("V-cycle"),
                                   .splitting = Splitting::Other,
                                   .requirement = Requirement::AnyMatrix,
                                   .usesOmega = true,
                                   .usesCycle = true,
                                   .factory = MethodInfo::Factory::of<VCycle>()};

} // namespace aitken

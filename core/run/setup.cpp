#include "core/run/setup.h"

#include "core/analysis/linear_iteration.h"
#include "core/base/invariant.h"
#include "core/kinds/kind.h"

namespace aitken {

Setup makeSetup(const Problem& problem, const Settings& settings, const Cancellation& cancellation) {
    return kindOf(problem).setUp(problem, settings, cancellation);
}

Setup setUpLinear(const Problem& problem, const Settings&, const Cancellation&) {
    return {makeLinearIteration(makeModel(problem)), problem.start};
}

const Analysis& Setup::analysis() const {
    AITKEN_INVARIANT(iteration && iteration->linear());
    return *iteration->linear();
}

} // namespace aitken

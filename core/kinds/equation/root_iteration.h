#pragma once

#include "core/analysis/iteration.h"
#include "core/methods/root_methods.h"
#include "core/run/history.h"

namespace aitken {

/// What is found beforehand of an equation and a method.
struct RootOutlook {
    double root = noValue; ///< that errors are measured from
    double multiplicity = 1;
    bool isMissed = false; ///< the plain method reaches no root from its start
};

/// Errors are measured from the root that the first of the guesses leads to which leads to any.
std::shared_ptr<const Iteration> makeRootIteration(std::shared_ptr<const TypedEquation> typed,
                                                   const Start& start, const Vector& guesses);

/// Calls `visit(step, stepper, result)` for each step of a run that has traced its unknown, with the points
/// that it used.
template <class Visit>
void forEachStep(const RootFunction& f, const Iteration& iteration, const Settings& settings,
                 const History& history, int last, Visit visit) {
    RootStepper<double> stepper(f, settings.method, iteration.startsOf(settings));
    for (int step = 1; step <= last; ++step) {
        const int order = history.record(step - 1).endsCycle ? history.orderCount() - 1 : 0;
        const double result = stepper.step(history.trace(step - 1, order, 0).value);
        visit(step, stepper, result);
    }
}

} // namespace aitken

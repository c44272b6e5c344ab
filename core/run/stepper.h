#pragma once

#include "core/analysis/iteration.h"
#include "core/run/history.h"

namespace aitken {

struct AcceleratorSetup;

/// An iteration and an accelerator at work, in whichever precision. It never decides to stop.
class Stepper {
public:
    virtual ~Stepper() = default;
    virtual std::unique_ptr<Stepper> clone() const = 0;
    /// A small copy, whose estimates are exact again after `recoverySweeps`.
    virtual std::unique_ptr<Stepper> checkpoint() const = 0;
    virtual int recoverySweeps() const = 0;
    virtual std::size_t bytes() const = 0;

    virtual void advance() = 0;
    virtual int sweep() const = 0;
    virtual double work() const = 0;
    virtual bool endsCycle() const = 0;

    virtual bool wasFed() const = 0;
    virtual double weight() const = 0;
    virtual bool hasBrokenDown() const = 0;
    /// Whether every formula has a value where the next sweep would need one.
    virtual bool canGoOn() const = 0;
    /// Asked where the residual is not finite: whether the iterate has grown too large.
    virtual bool hasOverflowed() const = 0;
    virtual std::vector<Level> levels() const = 0;
    virtual Sample measure(int order) const = 0;
    virtual Trace trace(int order, int unknown) const = 0;
    /// Empty until the order has its first term.
    virtual Vector values(int order) const = 0;
    /// The same without a copy, in double precision; otherwise null.
    virtual const Vector* doubleValues(int order) const = 0;
    /// The same in full, in 100 digits; otherwise empty.
    virtual VectorOf<Wide> wideValues(int order) const = 0;
    /// Frees the method's own vectors. Only the sweep and the values may be asked for afterwards.
    virtual void retire() = 0;
};

/// Errors are measured if `measuresError` is set and the iteration has a solution. It must outlive the
/// stepper.
std::unique_ptr<Stepper> makeStepper(const Iteration& iteration, AnyIterationMap map,
                                     const AcceleratorSetup& setup, bool measuresError, bool measuresEnergy,
                                     const Cancellation& cancellation);

} // namespace aitken

#pragma once

#include "core/extrapolation/level.h"
#include "core/extrapolation/sequence.h"
#include "core/methods/iteration_map.h"
#include "core/study/settings.h"

namespace aitken {

/// An order's newest term and the one before it; each is null until it exists.
template <class T>
struct Estimate {
    const VectorOf<T>* x = nullptr;
    const VectorOf<T>* previous = nullptr;
    Ratio ratio;
    std::optional<StepNorms> norms; ///< if they were taken as x was written

    static Estimate newestOf(const Sequence<T>& terms, Ratio ratio = {}) {
        if (terms.length() == 0)
            return {.ratio = ratio};
        return {&terms[0], terms.length() > 1 ? &terms[1] : nullptr, ratio, terms.newest().norms};
    }
};

/// Owns a run's iterates: it has the map take steps, and offers estimates of the solution.
template <class T>
class Accelerator {
public:
    virtual ~Accelerator() = default;
    virtual std::unique_ptr<Accelerator> clone() const = 0;

    /// Spends exactly one sweep.
    virtual void advance(IterationMap<T>& map) = 0;

    /// One for each order, from 0. An accelerator that rewrites every iterate has order 0 alone.
    virtual std::vector<Level> levels() const { return {Level{}}; }
    virtual Estimate<T> estimate(int order) const = 0;

    /// Multiplications per unknown in the last advance, beyond the sweep.
    virtual double extraWork() const = 0;
    /// The vectors that a clone copies.
    virtual int storedVectors() const = 0;
    /// Whether the last sweep gave the orders above 0 a new term. With a stride, most do not.
    virtual bool wasFed() const { return true; }
    /// By which it lengthened the last step; NaN unless it `hasWeight`.
    virtual double weight() const { return noValue; }
    /// Whether the next sweep starts afresh from the newest estimate.
    virtual bool endsCycle() const { return false; }

    /// Drops whatever `recoverySweeps` further sweeps will bring back exactly. Replays are faster and
    /// checkpoints smaller for it.
    virtual void forget() {}
    virtual int recoverySweeps() const { return 0; }
};

struct AcceleratorSetup {
    Settings settings; ///< with the stride chosen
    const Vector& start;
    double sweepCost = 1;                 ///< multiplications per unknown in one sweep
    std::vector<WideComplex> eigenvalues; ///< largest first, conjugates together; only if it asks for them
    Interval bounds;                      ///< on the eigenvalues; only if it asks for them
    int firstIndex = 1;                   ///< the n of the start, for formulas in n
};

/// What an accelerator needs of an iteration beyond its steps.
enum class Knowledge { Nothing, Eigenvalues, Bounds, Operators, KnownSequences };

struct AcceleratorInfo {
    using Factory = ScalarFactory<Accelerator, AcceleratorSetup>;

    std::string_view name; ///< in documents and on the command line
    Label label;
    int maxOrder = 0;           ///< 0 if it has no order
    bool isLadder = false;      ///< it can watch the plain run, and offers every order up to its own
    bool usesRatio = false;     ///< it sums geometric series with a measured ratio, as Aitken's formula does
    bool hasWeight = false;     ///< it lengthens each step by a factor of its own choosing
    bool hasFixedCycle = false; ///< it is a ladder that decides for itself when to restart
    Knowledge needs = Knowledge::Nothing;
    /// Fills in the settings that it decides itself; may be null.
    void (*complete)(Settings&) = nullptr;
    Factory factory;
};

const AcceleratorInfo& infoOf(Acceleration kind);

} // namespace aitken

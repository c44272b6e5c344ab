#pragma once

#include "core/analysis/answer_check.h"
#include "core/analysis/diagnosis.h"
#include "core/methods/iteration_map.h"
#include "core/problem/problem_kind.h"

namespace aitken {

/// What a kind of problem offers to the run, the accelerators, replay and the general views. It is immutable,
/// and any thread may ask it anything.
class Iteration {
public:
    virtual ~Iteration() = default;

    virtual ProblemKind kind() const = 0;
    virtual int size() const = 0;
    virtual std::string nameOf(int unknown) const = 0;
    /// The multiplications in one sweep, which is the unit of work.
    virtual double sweepCost() const { return size(); }

    /// The unknown that a table follows, until the user chooses one.
    virtual int leadingUnknown() const { return 0; }
    /// Whether the new value of an unknown comes from a column of the sheet, and not from a row.
    virtual bool readsColumns() const { return false; }
    /// The method that the problem's own text asks for, if it does.
    virtual std::optional<MethodKind> askedMethod() const { return std::nullopt; }

    /// The points that a method sets out from, where it has its own use for the user's start. The last is
    /// iterate 0.
    virtual Vector startsOf(const Settings& /*settings*/) const { return {}; }

    /// The index n of its start, where its iterates are the terms of a sequence.
    virtual int firstIndex() const { return 1; }
    /// Of one that has only so many steps.
    virtual std::optional<int> lastSweep() const { return std::nullopt; }

    /// The step and the residual, in the settings' precision. Throws InputError if no step can be taken.
    virtual AnyIterationMap makeMap(const Settings& settings, const Cancellation& cancellation) const = 0;
    /// What residuals are relative to, in a run from this start. It is above zero.
    virtual double residualScale(const Vector& start, VectorNorm kind) const = 0;
    /// The size of the terms that cancel in the residual at x, and so of its rounding error.
    virtual double residualTerms(const Vector& x) const = 0;

    /// Whether the answer is right, by other means than its residual.
    virtual Accuracy check(const Answer& answer, const Cancellation& cancellation) const = 0;

    // The linearisation, which a kind need not have.

    /// The eigenvalues of G′ at the solution.
    virtual Spectrum spectrum(const Settings& /*settings*/, const Cancellation& /*cancellation*/) const {
        return {};
    }
    /// Their largest modulus, more quickly and more roughly.
    virtual double roughRadius(const Settings& settings, const Cancellation& cancellation) const {
        return spectrum(settings, cancellation).radius;
    }
    /// The eigenvalues, as exactly as the settings' precision can use them.
    virtual std::vector<WideComplex> eigenvalues(const Settings& settings,
                                                 const Cancellation& cancellation) const;
    /// Holds their real parts, also of those that were not found.
    virtual Interval eigenvalueBounds(const Settings& settings, const Cancellation& cancellation) const;
    /// What the plain iteration will do.
    virtual Diagnosis diagnose(const Settings& settings, const Cancellation& cancellation) const;

    // The solution found by other means, which a kind need not have. Each lives as long as the iteration.

    virtual const Reference* reference(const Cancellation& /*cancellation*/) const { return nullptr; }
    /// Whether that is so quickly had that every answer can be checked against it.
    virtual bool canAffordReference(const Cancellation& /*cancellation*/) const { return true; }
    virtual const WideReference* wideReference(const Cancellation& /*cancellation*/) const { return nullptr; }

    /// For what only makes sense of A x = b. Null for any other kind.
    virtual const Analysis* linear() const { return nullptr; }

protected:
    /// Largest modulus first, with conjugates together.
    static Spectrum wholeSpectrum(std::vector<Complex> values);

    /// Of the eigenvalues that were found.
    static Interval realRangeOf(const Spectrum& spectrum);
};

} // namespace aitken

#pragma once

#include "core/base/scalar.h"
#include "core/kernels/follower.h"
#include "core/problem/model.h"
#include "core/study/settings.h"

namespace aitken {

/// The numbers of one step x ← x + α p of steepest descent or conjugate gradients, where z = P⁻¹ r.
struct Descent {
    double weighted = 0;  ///< rᵀz
    double curvature = 0; ///< pᵀA p
    double alpha = 0;
    double beta = 0; ///< the next p is z + β p
};

/// One step of an iteration for A x = b.
template <class T>
class Method {
public:
    virtual ~Method() = default;
    virtual std::unique_ptr<Method> clone() const = 0;

    /// Writes the iterate after `from` into `to`, a different vector of the same size. A method that is not
    /// stationary must be given its own last result, and the same b.
    virtual void sweep(const VectorOf<T>& from, VectorOf<T>& to, const VectorOf<T>& b) = 0;
    /// The same, with work that reads the result.
    virtual void sweepWith(const kernels::Follower& follower, const VectorOf<T>& from, VectorOf<T>& to,
                           const VectorOf<T>& b) {
        sweep(from, to, b);
        follower.catchUp(sizeOf(to));
    }

    /// Whether the last step showed that A does not meet the requirement. It then left x as it was.
    virtual bool hasBrokenDown() const { return false; }

    /// Absent unless the last step was one.
    virtual std::optional<Descent> lastDescent() const { return std::nullopt; }

    /// The multiplications in the last step, over those in one Gauss-Seidel sweep.
    virtual double work() const { return 1; }

    /// The vectors that a clone copies.
    virtual int storedVectors() const { return 0; }
};

struct MethodSetup {
    Model model;
    double omega = 1;
    Ordering ordering = Ordering::Natural;
    Settings sweep; ///< for what only some methods take
};

/// How a sweep treats A = L + D + U. The theory, the written-out arithmetic and the marking all follow from
/// this, and the tests hold each method's sweep to what it declares.
enum class Splitting {
    None,      ///< its steps are not one fixed sweep
    AllAtOnce, ///< (D/ω) Δx = r: every unknown from the old values of the others
    Forward,   ///< (D/ω + L) Δx = r: each new value is used at once
    Symmetric, ///< a pass forward, and then one backward
    Other      ///< B Δx = r with some other B, so that only its M tells of it
};

/// What a method asks of the problem. One for A x = b that has no splitting must converge whenever this is
/// met.
enum class Requirement { AnyMatrix, NonzeroDiagonal, Definite, Plate, Eigenproblem, Sequence, Equation };

struct MethodInfo {
    using Factory = ScalarFactory<Method, MethodSetup>;

    std::string_view name; ///< in documents and on the command line
    Label label;
    Label abbreviation; ///< where room is short; absent if the label will do
    Splitting splitting = Splitting::None;
    Requirement requirement = Requirement::NonzeroDiagonal;
    bool usesOmega = false;
    bool usesPreconditioner = false;
    bool usesCycle = false;
    bool doubleOnly = false;
    bool isErratic = false; ///< its errors follow no pattern, as those of bisection do not
    Factory factory;        ///< only of a method for A x = b

    /// Whether each step is x ← M x + c with one fixed M.
    bool isStationary() const { return splitting != Splitting::None; }
    bool solvesSystems() const {
        return requirement == Requirement::AnyMatrix || requirement == Requirement::NonzeroDiagonal ||
               requirement == Requirement::Definite || requirement == Requirement::Plate;
    }
    /// Whether its steps follow one fixed rule, so that their pattern can be extrapolated.
    bool canBeAccelerated() const { return isStationary() || (!solvesSystems() && !isErratic); }
    /// Whether it solves the equations one at a time, each for its own unknown, or else in blocks.
    bool relaxes() const { return isStationary() && splitting != Splitting::Other; }
    /// Whether its steps are called sweeps.
    bool sweeps() const { return isStationary() && !usesCycle; }
};

const MethodInfo& infoOf(MethodKind kind);
inline Splitting splittingOf(const Settings& settings) {
    const MethodInfo& info = infoOf(settings.method);
    return info.relaxes() && settings.block != 1 ? Splitting::Other : info.splitting;
}
/// Whether it relaxes one unknown at a time, as the theory of L, D and U and the arithmetic by hand assume.
inline bool isPointwise(const Settings& settings) {
    return infoOf(settings.method).relaxes() && settings.block == 1;
}
/// Whether it updates the unknowns one after another, so that their order matters.
bool usesOrdering(const Settings& settings);
/// Only those that decide the method's step. The rest have their defaults.
Settings stepSettings(const Settings& settings);
/// The method that has this splitting and takes an ω.
MethodKind relaxationWith(Splitting splitting);
/// The method itself if it takes an ω, and otherwise its nearest relative that does.
MethodKind relaxedForm(MethodKind kind);
/// The first method that asks this of a problem.
MethodKind methodRequiring(Requirement requirement);

/// 1 for a method that takes no ω.
double effectiveOmega(const Settings& settings);

/// Throws InputError if a factorisation that the method needs breaks down.
template <class T>
std::unique_ptr<Method<T>> makeMethod(const Model& model, const Settings& settings) {
    return infoOf(settings.method)
        .factory.make<T>({model, effectiveOmega(settings), settings.ordering, stepSettings(settings)});
}

} // namespace aitken

#pragma once

#include "core/base/scalar.h"
#include "core/problem/model.h"
#include "core/study/settings.h"

namespace aitken {

/// One step of an iteration for A x = b.
template <class T>
class Method {
public:
    virtual ~Method() = default;
    virtual std::unique_ptr<Method> clone() const = 0;

    /// Writes the iterate after `from` into `to`, a different vector of the same size. A method that is not
    /// stationary must be given its own last result, and the same b.
    virtual void sweep(const VectorOf<T>& from, VectorOf<T>& to, const VectorOf<T>& b) = 0;

    /// The multiplications in one step, over those in one Gauss-Seidel sweep.
    virtual double work() const { return 1; }

    /// The vectors that a clone copies.
    virtual int storedVectors() const { return 0; }
};

struct MethodSetup {
    Model model;
    double omega = 1;
    Ordering ordering = Ordering::Natural;
};

/// What a method asks of the problem.
enum class Requirement { NonzeroDiagonal, Definite, Plate };

struct MethodInfo {
    using Factory = ScalarFactory<Method, MethodSetup>;

    MethodKind kind{};
    Requirement requirement = Requirement::NonzeroDiagonal;
    bool stationary = true; ///< each step is x ← M x + c with one fixed M, so it can be accelerated
    bool usesOmega = false;
    bool usesOrdering = false;
    bool doubleOnly = false;
    Factory factory;
};

const MethodInfo& infoOf(MethodKind kind);

/// 1 for a method that takes no ω.
double effectiveOmega(const Settings& settings);

template <class T>
std::unique_ptr<Method<T>> makeMethod(const Model& model, const Settings& settings) {
    return infoOf(settings.method).factory.make<T>({model, effectiveOmega(settings), settings.ordering});
}

} // namespace aitken

#pragma once

#include "core/analysis/answer_check.h"
#include "core/base/lazy.h"
#include "core/base/wide.h"
#include "core/problem/model.h"
#include "core/study/settings.h"

namespace aitken {

enum class Definiteness { Definite, Indefinite, Unsymmetric, Unknown };

struct Structure {
    bool strictlyDominant = false;
    Definiteness definiteness = Definiteness::Unsymmetric; ///< definite of either sign

    /// Symmetric with a diagonal of one sign, so that Jacobi's eigenvalues are real.
    bool symmetric() const { return definiteness != Definiteness::Unsymmetric; }
};

/// The eigenvalues μ of Jacobi's matrix for a symmetric system, from which Young's theory gives SOR's.
struct JacobiModes {
    Vector values; ///< descending: all, the leading ones, or none if they could not be found
    bool complete = false;
    double lowest = noValue; ///< an estimate from below, unless they are complete
    Vector smoothest;        ///< roughly the eigenvector of the largest, if the matrix is definite
};

struct BestOmega {
    double omega = 1;
    double radius = noValue; ///< at that ω, as the diagnosis gives it
    bool converges = false;  ///< by the same diagnosis
    bool isEstimate = false;
    bool isRuledOut = false; ///< theory shows that no ω converges
};

/// P⁻¹A in the coordinates in which it is diagonal, for a definite A and a preconditioner P.
struct Eigenbasis {
    Vector values;             ///< ascending; none if they could not be found
    std::vector<Vector> duals; ///< the part of a residual r along each is duals[k] · r
};

class Analysis;

/// The diagonal blocks of a reducible matrix. The eigenvalues of its sweep are those of theirs.
struct Decomposition {
    std::vector<std::shared_ptr<const Analysis>>
        blocks;      ///< of several unknowns, each in the order of the sweep
    int singles = 0; ///< blocks of one unknown
};

/// Up to this size, doubtful eigenvalues are found again with 100 digits.
inline constexpr int maxWideSize = 10;

/// What is known of one model whatever the settings. Each fact is computed when first asked for, and any
/// thread may ask.
class Analysis {
public:
    explicit Analysis(Model model) : model_(std::move(model)) {}

    const Model& model() const { return model_; }
    const LinearSystem& system() const { return *model_.system; }
    int size() const { return model_.size(); }

    const Reference& reference(const Cancellation& cancellation) const;
    /// Whether the reference takes so little time that every answer can be checked against it.
    bool canAffordReference(const Cancellation& cancellation) const;
    /// To 100 digits; empty if singular.
    const WideReference& wideReference(const Cancellation& cancellation) const;
    /// False also if it is too large to tell.
    bool isSingular(const Cancellation& cancellation) const;
    const Structure& structure(const Cancellation& cancellation) const;
    const JacobiModes& jacobiModes(const Cancellation& cancellation) const;
    /// The first of those values, which on a plate is had in a tenth of the time. NaN if it cannot be found.
    double largestJacobiValue(const Cancellation& cancellation) const;
    /// Whether the matrix is symmetric and consistently ordered when visited in this order.
    bool obeysYoung(Ordering ordering, const Cancellation& cancellation) const;
    /// A system whose sweeps have the same eigenvalues as this one's, and are less sensitive to rounding;
    /// this one, if none is known.
    const Analysis& forEigenvalues(const Cancellation& cancellation) const;

    /// Of a consistently ordered matrix whose aᵢⱼ and aⱼᵢ have opposite signs: the symmetric one whose Jacobi
    /// eigenvalues, times i, are this one's. Otherwise null.
    const Analysis* symmetricTwin(const Cancellation& cancellation) const;

    /// Null if the matrix is irreducible, or has too many large blocks to take one by one.
    const Decomposition* decomposition(Ordering ordering, const Cancellation& cancellation) const;
    /// Where `findBestOmega` keeps its result.
    const Lazy<BestOmega>& bestOmega(const Settings& s) const {
        return bestOmegas_[{s.method, s.ordering, s.block, s.smoother, s.smoothing, s.levels, s.cycle}];
    }

    // Both need a definite matrix.
    /// The least and the greatest eigenvalue of P⁻¹A. NaN if they are too costly.
    const Interval& extremes(Preconditioner preconditioner, const Cancellation& cancellation) const;
    const Eigenbasis& eigenbasis(Preconditioner preconditioner, const Cancellation& cancellation) const;

private:
    /// The equations in an order with no zero on the diagonal, and their blocks.
    struct BlockForm {
        std::shared_ptr<const LinearSystem> system; ///< null if there is no such order, and so it is singular
        std::vector<Block> blocks;
    };
    const BlockForm& blockForm(const Cancellation& cancellation) const;

    Model model_;
    Lazy<BlockForm> blockForm_;
    Lazy<bool> canAffordReference_;
    LazyMap<Ordering, std::optional<Decomposition>> decompositions_;
    LazyMap<std::tuple<MethodKind, Ordering, std::optional<int>, Smoother, std::array<int, 2>,
                       std::optional<int>, CycleShape>,
            BestOmega>
        bestOmegas_;
    LazyMap<Preconditioner, Interval> extremes_;
    LazyMap<Preconditioner, Eigenbasis> eigenbases_;
    Lazy<Reference> reference_;
    Lazy<WideReference> wideReference_;
    Lazy<Structure> structure_;
    Lazy<JacobiModes> jacobiModes_;
    Lazy<double> largestJacobiValue_;
    Lazy<bool> consistentlyOrdered_;
    Lazy<bool> twoColoured_;
    Lazy<std::shared_ptr<const Analysis>> balanced_;
    Lazy<std::shared_ptr<const Analysis>> twin_;
};

} // namespace aitken

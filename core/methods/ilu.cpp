#include "core/kernels/residual.h"
#include "core/methods/incomplete_lu.h"
#include "core/methods/method.h"

namespace aitken {
namespace {

/// x ← x + ω (L U)⁻¹ (b − A x).
template <class T>
class Ilu final : public Method<T> {
public:
    explicit Ilu(const MethodSetup& setup)
        : system_(setup.model.system), omega_(setup.omega),
          factors_(std::make_shared<const IncompleteLu<T>>(system_->a, false)) {}
    std::unique_ptr<Method<T>> clone() const override { return std::make_unique<Ilu>(*this); }
    /// The first step pays for the factors, which of a full matrix are the whole elimination.
    double work() const override {
        return 2 + (steps_ == 1 ? factors_->cost() / static_cast<double>(system_->a.entryCount()) : 0);
    }

    void sweep(const VectorOf<T>& from, VectorOf<T>& to, const VectorOf<T>& b) override {
        multiply(system_->a, from, to);
        setSum(to, b, T(-1), to);
        factors_->solve(to);
        setSum(to, from, omega_, to);
        ++steps_;
    }

private:
    std::shared_ptr<const LinearSystem> system_;
    T omega_;
    std::shared_ptr<const IncompleteLu<T>> factors_;
    long long steps_ = 0;
};

} // namespace

extern const MethodInfo iluInfo{.name = "ilu",
                                .label = Label::tr("ILU(0)"),
                                .splitting = Splitting::Other,
                                .requirement = Requirement::AnyMatrix,
                                .usesOmega = true,
                                .factory = MethodInfo::Factory::of<Ilu>()};

} // namespace aitken

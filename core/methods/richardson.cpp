#include "core/kernels/residual.h"
#include "core/methods/method.h"

namespace aitken {
namespace {

/// x ← x + ω (b − A x). Its ω has the units of 1/A.
template <class T>
class Richardson final : public Method<T> {
public:
    explicit Richardson(const MethodSetup& setup) : system_(setup.model.system), omega_(setup.omega) {}
    std::unique_ptr<Method<T>> clone() const override { return std::make_unique<Richardson>(*this); }

    void sweep(const VectorOf<T>& from, VectorOf<T>& to, const VectorOf<T>& b) override {
        multiply(system_->a, from, to);
        setSum(to, b, T(-1), to);
        setSum(to, from, omega_, to);
    }

private:
    std::shared_ptr<const LinearSystem> system_;
    T omega_;
};

} // namespace

extern const MethodInfo richardsonInfo{.name = "richardson",
                                       .label = Label::tr("Richardson"),
                                       .splitting = Splitting::Other,
                                       .requirement = Requirement::AnyMatrix,
                                       .usesOmega = true,
                                       .factory = MethodInfo::Factory::of<Richardson>()};

} // namespace aitken

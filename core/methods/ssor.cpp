#include "core/methods/relaxation.h"

namespace aitken {
namespace {

/// Symmetric SOR: a sweep forward and one back. For a definite matrix its eigenvalues are real at every ω.
template <class T>
class Ssor final : public Method<T> {
public:
    explicit Ssor(MethodSetup setup) : setup_(std::move(setup)) {}
    std::unique_ptr<Method<T>> clone() const override { return std::make_unique<Ssor>(*this); }
    double work() const override { return 2; }

    void sweep(const VectorOf<T>& from, VectorOf<T>& to, const VectorOf<T>& b) override {
        to = from;
        relaxInTurn(setup_, Direction::Forward, to, b);
        relaxInTurn(setup_, Direction::Backward, to, b);
    }

private:
    MethodSetup setup_;
};

} // namespace

extern const MethodInfo ssorInfo{.kind = MethodKind::Ssor,
                                 .usesOmega = true,
                                 .usesOrdering = true,
                                 .factory = MethodInfo::Factory::of<Ssor>()};

} // namespace aitken

#include "core/methods/relaxer.h"

namespace aitken {
namespace {

/// Symmetric SOR: a sweep forward and one back. For a definite matrix its eigenvalues are real at every ω.
template <class T>
class Ssor final : public Method<T> {
public:
    explicit Ssor(MethodSetup setup) : relaxer_(std::move(setup)) {}
    std::unique_ptr<Method<T>> clone() const override { return std::make_unique<Ssor>(*this); }
    double work() const override { return 2 * relaxer_.work(); }

    void sweep(const VectorOf<T>& from, VectorOf<T>& to, const VectorOf<T>& b) override {
        relaxer_.inTurn(Direction::Forward, from, to, b);
        relaxer_.inTurn(Direction::Backward, to, to, b);
    }

private:
    Relaxer<T> relaxer_;
};

} // namespace

extern const MethodInfo ssorInfo{.name = "ssor",
                                 .label = Label::tr("SSOR"),
                                 .splitting = Splitting::Symmetric,
                                 .usesOmega = true,
                                 .factory = MethodInfo::Factory::of<Ssor>()};

} // namespace aitken

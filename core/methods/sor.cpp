#include "core/methods/relaxer.h"

namespace aitken {
namespace {

/// Successive over-relaxation. Gauss-Seidel is the case ω = 1.
template <class T>
class Sor final : public Method<T> {
public:
    explicit Sor(MethodSetup setup) : relaxer_(std::move(setup)) {}
    std::unique_ptr<Method<T>> clone() const override { return std::make_unique<Sor>(*this); }
    double work() const override { return relaxer_.work(); }

    void sweep(const VectorOf<T>& from, VectorOf<T>& to, const VectorOf<T>& b) override {
        sweepWith({}, from, to, b);
    }
    void sweepWith(const kernels::Follower& follower, const VectorOf<T>& from, VectorOf<T>& to,
                   const VectorOf<T>& b) override {
        relaxer_.inTurn(Direction::Forward, from, to, b, follower);
    }

private:
    Relaxer<T> relaxer_;
};

} // namespace

extern const MethodInfo gaussSeidelInfo{.name = "gauss-seidel",
                                        .label = Label::tr("Gauss-Seidel"),
                                        .splitting = Splitting::Forward,
                                        .factory = MethodInfo::Factory::of<Sor>()};
extern const MethodInfo sorInfo{.name = "sor",
                                .label = Label::tr("SOR"),
                                .splitting = Splitting::Forward,
                                .usesOmega = true,
                                .factory = MethodInfo::Factory::of<Sor>()};

} // namespace aitken

#include "core/methods/relaxer.h"

namespace aitken {
namespace {

/// Every unknown is found from the old values of the others. With ω ≠ 1 this is weighted Jacobi.
template <class T>
class Jacobi final : public Method<T> {
public:
    explicit Jacobi(MethodSetup setup) : relaxer_(std::move(setup)) {}
    std::unique_ptr<Method<T>> clone() const override { return std::make_unique<Jacobi>(*this); }
    double work() const override { return relaxer_.work(); }

    void sweep(const VectorOf<T>& from, VectorOf<T>& to, const VectorOf<T>& b) override {
        sweepWith({}, from, to, b);
    }
    void sweepWith(const kernels::Follower& follower, const VectorOf<T>& from, VectorOf<T>& to,
                   const VectorOf<T>& b) override {
        relaxer_.atOnce(from, to, b, follower);
    }

private:
    Relaxer<T> relaxer_;
};

} // namespace

extern const MethodInfo jacobiInfo{.name = "jacobi",
                                   .label = Label::tr("Jacobi"),
                                   .splitting = Splitting::AllAtOnce,
                                   .usesOmega = true,
                                   .factory = MethodInfo::Factory::of<Jacobi>()};

} // namespace aitken

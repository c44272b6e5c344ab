#include "core/kernels/residual.h"
#include "core/methods/method.h"

namespace aitken {
namespace {

/// Goes along the residual r, which is the way down the energy ½ xᵀA x − bᵀx, to the lowest point on that
/// line: x ← x + (rᵀr / rᵀA r) r. The same formula serves a negative definite matrix.
template <class T>
class SteepestDescent final : public Method<T> {
public:
    explicit SteepestDescent(const MethodSetup& setup) : system_(setup.model.system) {}

    std::unique_ptr<Method<T>> clone() const override { return std::make_unique<SteepestDescent>(*this); }
    bool hasBrokenDown() const override { return hasBrokenDown_; }
    std::optional<Descent> lastDescent() const override { return last_; }
    double work() const override {
        return 2 + 4.0 * system_->size() / static_cast<double>(system_->a.entryCount());
    }

    void sweep(const VectorOf<T>& from, VectorOf<T>& to, const VectorOf<T>& b) override {
        VectorOf<T> direction = residual(system_->a, from, b);
        const T length = static_cast<T>(norm(direction));
        last_.reset();
        if (length == 0) {
            to = from;
            return;
        }
        divide(direction, length); // so that no square leaves the range
        multiply(system_->a, direction, to);
        const T curvature = dot(direction, to);
        // A definite matrix curves the same way as its diagonal in every direction.
        hasBrokenDown_ = !(system_->a.stripe(0).diagonal > 0 ? curvature > 0 : curvature < 0);
        setSum(to, from, hasBrokenDown_ ? T(0) : length / curvature, direction);
        if (!hasBrokenDown_)
            last_ = {static_cast<double>(length * length), static_cast<double>(curvature * length * length),
                     static_cast<double>(1 / curvature)};
    }

private:
    std::shared_ptr<const LinearSystem> system_;
    bool hasBrokenDown_ = false;
    std::optional<Descent> last_;
};

} // namespace

extern const MethodInfo steepestDescentInfo{.name = "steepest-descent",
                                            .label = Label::tr("Steepest descent"),
                                            .requirement = Requirement::Definite,
                                            .factory = MethodInfo::Factory::of<SteepestDescent>()};

} // namespace aitken

#include "core/methods/multigrid.h"

#include "core/base/input_error.h"
#include "core/kernels/residual.h"
#include "core/methods/method.h"
#include "core/methods/multigrid/hierarchy.h"

namespace aitken {
namespace {

/// Conjugate gradients, preconditioned by one V-cycle a step. The cycle removes most of the error at every
/// wavelength, and conjugate gradients removes the few modes that an awkward shape hides from it.
class Multigrid final : public Method<double> {
public:
    Multigrid(const Model& model, const Cancellation& cancellation)
        : hierarchy_(std::make_shared<const Hierarchy>(model, cancellation)) {
        const SparseMatrix& a = hierarchy_->matrix();
        work_ = 1 + static_cast<double>(hierarchy_->cycleCost() + 5LL * a.size()) /
                        static_cast<double>(a.entryCount());
    }
    Multigrid(const Multigrid& other)
        : hierarchy_(other.hierarchy_), work_(other.work_), search_(other.search_) {}
    Multigrid& operator=(const Multigrid&) = delete;
    ~Multigrid() override = default;

    std::unique_ptr<Method<double>> clone() const override { return std::make_unique<Multigrid>(*this); }
    int storedVectors() const override { return 2; }
    double work() const override { return work_; }

    void sweep(const Vector& from, Vector& to, const Vector& b) override {
        if (!advance(from, to, b))
            to = from;
    }

private:
    /// Its vectors are in units of the first residual's length, so that their products stay in range.
    struct Search {
        Vector residual;
        Vector direction;
        double scale = 0;
        double energy = 0; ///< ⟨r, cycle(r)⟩ at the last step: nearly the squared A-norm of the error
        double firstEnergy = 0;

        /// Far below rounding, the updated residual no longer follows the true one.
        bool needsRestart() const { return !(energy > 1e-38 * firstEnergy); }
    };

    /// False if there is no step to take. `to` serves as scratch until the step is known.
    bool advance(const Vector& from, Vector& to, const Vector& b) {
        if (search_.needsRestart() && !begin(from, b))
            return false;
        hierarchy_->cycle(search_.residual, to, workspace_);
        const double energy = dot(search_.residual, to);
        if (search_.energy == 0) {
            search_.firstEnergy = energy;
            search_.direction = to;
        } else {
            setSum(search_.direction, to, energy / search_.energy, search_.direction);
        }
        multiply(hierarchy_->matrix(), search_.direction, to);
        const double step = energy / dot(search_.direction, to);
        if (!(step > 0 && isfinite(step))) {
            search_.energy = 0;
            return false;
        }
        search_.energy = energy;
        addScaled(search_.residual, -step, to);
        setSum(to, from, step * search_.scale, search_.direction);
        return true;
    }

    /// False if x solves the system already.
    bool begin(const Vector& x, const Vector& b) {
        search_.residual = residual(hierarchy_->matrix(), x, b);
        search_.scale = norm(search_.residual);
        search_.energy = 0;
        if (search_.scale == 0)
            return false;
        divide(search_.residual, search_.scale);
        return true;
    }

    std::shared_ptr<const Hierarchy> hierarchy_;
    double work_ = 0;
    Search search_;
    Hierarchy::Workspace workspace_;
};

std::unique_ptr<Method<double>> makeMultigrid(const MethodSetup& setup) {
    return std::make_unique<Multigrid>(setup.model, Cancellation{});
}

template <class T>
std::unique_ptr<Method<T>> refusePrecision(const MethodSetup&) {
    throw InputError(Message::tr("Multigrid computes in double precision only."));
}

} // namespace

extern const MethodInfo multigridInfo{
    .name = "multigrid",
    .label = Label::tr("Multigrid"),
    .requirement = Requirement::Plate,

    .doubleOnly = true,
    .factory = {{&refusePrecision<float>, &makeMultigrid, &refusePrecision<Wide>}}};

Vector solveByMultigrid(const Model& model, const Cancellation& cancellation, double lastStep) {
    // About fifteen steps suffice. The limit is for conductivities so far apart that rounding hides the
    // plate.
    constexpr int stepLimit = 200;
    Multigrid method(model, cancellation);
    Vector x(model.size());
    Vector previous(model.size());
    for (int step = 0; step < stepLimit; ++step) {
        cancellation.check();
        x.swap(previous);
        method.sweep(previous, x, model.system->b);
        if (!(distance(x, previous) > lastStep * norm(x)))
            break;
    }
    return x;
}

} // namespace aitken

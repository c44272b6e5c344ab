#include "core/methods/multigrid.h"

#include "core/base/input_error.h"
#include "core/kernels/residual.h"
#include "core/methods/method.h"
#include "core/methods/multigrid/hierarchy.h"
#include <future>

namespace aitken {
namespace {

/// Conjugate gradients, preconditioned by one V-cycle a step. The cycle removes most of the error at every
/// wavelength, and conjugate gradients removes the few modes that an awkward shape hides from it.
class Multigrid final : public Method<double> {
public:
    Multigrid(const Model& model, const Cancellation& cancellation)
        : reach_(kernels::reachOf(model.system->a)) {
        // On a large plate, taking fresh memory is as slow as a few cycles.
        const std::launch when =
            model.size() > 200'000 ? std::launch::async | std::launch::deferred : std::launch::deferred;
        auto allocated = std::async(when, [&] {
            search_.residual.resize(model.size());
            search_.direction.resize(model.size());
        });
        hierarchy_ = std::make_shared<const Hierarchy>(model, cancellation);
        allocated.get();
        const SparseMatrix& a = hierarchy_->matrix();
        work_ = 1 + static_cast<double>(hierarchy_->cycleCost() + 5LL * a.size()) /
                        static_cast<double>(a.entryCount());
    }
    Multigrid(const Multigrid& other)
        : hierarchy_(other.hierarchy_), reach_(other.reach_), work_(other.work_), search_(other.search_) {}
    Multigrid& operator=(const Multigrid&) = delete;
    ~Multigrid() override = default;

    std::unique_ptr<Method<double>> clone() const override { return std::make_unique<Multigrid>(*this); }
    int storedVectors() const override { return 2; }
    double work() const override { return work_; }

    void sweep(const Vector& from, Vector& to, const Vector& b) override { sweepWith({}, from, to, b); }
    void sweepWith(const kernels::Follower& follower, const Vector& from, Vector& to,
                   const Vector& b) override {
        const std::optional<double> step = findStep(from, to, b);
        if (!step) {
            to = from;
            return follower.catchUp(sizeOf(to));
        }
        follower.followAtOnce(sizeOf(to), [&](kernels::Range rows) {
            kernels::addScaledOf(rows, search_.residual, -*step, to, search_.residual);
            kernels::addScaledOf(rows, from, *step * search_.scale, search_.direction, to);
        });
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

    /// How far to go in the next direction, if at all. It leaves A times that direction in `scratch`.
    std::optional<double> findStep(const Vector& from, Vector& scratch, const Vector& b) {
        if (search_.needsRestart() && !begin(from, b))
            return std::nullopt;
        const double energy = hierarchy_->descend(search_.residual, scratch, workspace_);
        const bool isFirst = search_.energy == 0;
        if (isFirst)
            search_.firstEnergy = energy;
        Vector& direction = search_.direction;
        const auto turn = [&](kernels::Range rows) {
            if (isFirst)
                std::copy(scratch.begin() + rows.begin, scratch.begin() + rows.end,
                          direction.begin() + rows.begin);
            else
                kernels::addScaledOf(rows, scratch, energy / search_.energy, direction, direction);
            return kernels::Follower::Sums{};
        };
        // This stays a reach behind the sweep, and so overwrites no row that is still wanted.
        const auto multiply = [&](kernels::Range rows) {
            kernels::multiplyOf(rows, hierarchy_->matrix(), direction, scratch);
            return kernels::Follower::Sums{kernels::dotOf(rows, direction, scratch)};
        };
        double step = 0;
        kernels::Follower follower(
            {reach_, multiply, [&](const kernels::Follower::Sums& sums) { step = energy / sums[0]; }});
        follower.derive({.work = turn});
        hierarchy_->ascend(search_.residual, scratch, workspace_, follower);
        const bool isSound = step > 0 && isfinite(step);
        search_.energy = isSound ? energy : 0;
        return isSound ? std::optional(step) : std::nullopt;
    }

    /// False if x solves the system already.
    bool begin(const Vector& x, const Vector& b) {
        kernels::forEachBlock(sizeOf(x), [&](kernels::Range rows) {
            kernels::residualOf(rows, hierarchy_->matrix(), x, b, search_.residual);
        });
        search_.scale = norm(search_.residual);
        search_.energy = 0;
        if (search_.scale == 0)
            return false;
        divide(search_.residual, search_.scale);
        return true;
    }

    std::shared_ptr<const Hierarchy> hierarchy_;
    int reach_;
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

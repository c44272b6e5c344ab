#pragma once

#include "core/kernels/residual.h"
#include "core/methods/multigrid/cycle_grids.h"
#include "core/methods/relaxer.h"

#include <functional>

namespace aitken {

enum class StageKind { Smooth, Restrict, Solve, Correct };

template <>
std::span<const Named<StageKind>> choices();

/// Throws InputError for a level that cannot be smoothed or solved.
void checkCycle(const std::vector<CycleGrid>& grids, bool isLastSingular);
/// For `Method::work`.
double workOfCycle(const std::vector<CycleGrid>& grids, const Settings& settings);

/// The textbook's multigrid cycle: smooth, restrict the residual, solve the coarse problem by the same cycle,
/// correct, and smooth again.
template <class T>
class VCycle final : public Method<T> {
public:
    /// Is shown each stage once it is done, with the x and the b of the level that it leads to. Levels count
    /// from 0.
    using Watcher = std::function<void(StageKind, int level, const VectorOf<T>& x, const VectorOf<T>& b)>;

    explicit VCycle(const MethodSetup& setup) : plan_(std::make_shared<const Plan>(setup)) {}
    VCycle(const VCycle& other) : plan_(other.plan_) {}
    VCycle& operator=(const VCycle&) = delete;
    ~VCycle() override = default;

    std::unique_ptr<Method<T>> clone() const override { return std::make_unique<VCycle>(*this); }
    double work() const override { return plan_->work; }
    const std::vector<CycleGrid>& grids() const { return plan_->grids; }

    void sweep(const VectorOf<T>& from, VectorOf<T>& to, const VectorOf<T>& b) override {
        sweepWatched({}, from, to, b);
    }
    void sweepWatched(const Watcher& watcher, const VectorOf<T>& from, VectorOf<T>& to,
                      const VectorOf<T>& b) {
        scratch_.resize(grids().size());
        cycle(
            0, from, to, b,
            watcher ? watcher : [](StageKind, int, const VectorOf<T>&, const VectorOf<T>&) {});
    }

private:
    struct Plan {
        Settings settings;
        std::vector<CycleGrid> grids;
        BandLu<T> coarsest;
        std::vector<Relaxer<T>> smoothers;
        double work = 0;

        explicit Plan(const MethodSetup& setup)
            : settings(setup.sweep), grids(cycleGridsOf(setup.model, settings.levels)),
              coarsest(grids.back().model.size(), grids.back().model.system->a.entries(),
                       Message::tr("The coarsest grid is too large to solve exactly. Choose more levels.")),
              work(workOfCycle(grids, settings)) {
            checkCycle(grids, coarsest.singularAt().has_value());
            for (const CycleGrid& grid : grids)
                smoothers.emplace_back(MethodSetup{grid.model, setup.omega, settings.ordering});
        }
    };
    struct Scratch {
        VectorOf<T> spare;
        VectorOf<T> coarseB;
        VectorOf<T> coarseX;
    };

    void cycle(int level, const VectorOf<T>& from, VectorOf<T>& x, const VectorOf<T>& b,
               const Watcher& watch) {
        const CycleGrid& grid = grids()[level];
        if (!grid.restriction) {
            plan_->coarsest.solve(x = b, 0, sizeOf(b));
            return watch(StageKind::Solve, level, x, b);
        }
        auto& [spare, coarseB, coarseX] = scratch_[level];
        spare.resize(x.size());
        smooth(level, plan_->settings.smoothing[0], from, x, b, watch);
        coarseX.assign(grids()[level + 1].model.size(), T(0));
        coarseB.resize(coarseX.size());
        restrictResidual(grid, x, b, spare, coarseB);
        watch(StageKind::Restrict, level, coarseX, coarseB);
        const bool isTwice = plan_->settings.cycle == CycleShape::W && grids()[level + 1].restriction;
        for (int visit = 0; visit < (isTwice ? 2 : 1); ++visit)
            cycle(level + 1, coarseX, coarseX, coarseB, watch);
        correct(grid.interpolation, coarseX, x);
        watch(StageKind::Correct, level, x, b);
        smooth(level, plan_->settings.smoothing[1], x, x, b, watch);
    }

    void smooth(int level, int sweeps, const VectorOf<T>& from, VectorOf<T>& x, const VectorOf<T>& b,
                const Watcher& watch) {
        const Relaxer<T>& smoother = plan_->smoothers[level];
        for (int sweep = 0; sweep < sweeps; ++sweep) {
            if (plan_->settings.smoother == Smoother::GaussSeidel) {
                smoother.inTurn(Direction::Forward, sweep == 0 ? from : x, x, b);
            } else if (sweep == 0 && &from != &x) {
                smoother.atOnce(from, x, b);
            } else {
                smoother.atOnce(scratch_[level].spare = x, x, b);
            }
        }
        if (sweeps > 0)
            watch(StageKind::Smooth, level, x, b);
        else
            x = from;
    }

    static void restrictResidual(const CycleGrid& grid, const VectorOf<T>& x, const VectorOf<T>& b,
                                 VectorOf<T>& r, VectorOf<T>& coarse) {
        const SparseMatrix& a = grid.model.system->a;
        if constexpr (std::is_same_v<T, double>) {
            kernels::forEachBlock(a.size(),
                                  [&](kernels::Range rows) { kernels::residualOf(rows, a, x, b, r); });
            kernels::forEachBlock(a.size(), [&](kernels::Range rows) {
                grid.restriction->apply(rows, &r[grid.restriction->windowOf(rows).begin], coarse);
            });
        } else {
            r = residual(a, x, b);
            std::ranges::fill(coarse, T(0));
            forEachWeight(grid.interpolation,
                          [&](int i, int j, double weight) { coarse[j] += T(weight) * r[i]; });
        }
    }

    static void correct(const kernels::Transfer& p, const VectorOf<T>& coarse, VectorOf<T>& x) {
        if constexpr (std::is_same_v<T, double>)
            kernels::addInterpolated(p, coarse, x);
        else
            forEachWeight(p, [&](int i, int j, double weight) { x[i] += T(weight) * coarse[j]; });
    }

    template <class Visit>
    static void forEachWeight(const kernels::Transfer& p, Visit visit) {
        for (const kernels::RowGroup& group : p.groups)
            for (const kernels::Weight& weight : p.weightsOf(group))
                for (int k = 0; k < group.count; ++k)
                    visit(group.row + 2 * k, weight.column + k, weight.value);
    }

    std::shared_ptr<const Plan> plan_;
    std::vector<Scratch> scratch_; ///< by level; it carries nothing from one cycle to the next
};

} // namespace aitken

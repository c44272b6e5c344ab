#include "core/kernels/sweep.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/kernels/padded_sweep.cpp"
#include <hwy/foreach_target.h>

#include "core/kernels/padded_lanes.h"
#include "core/kernels/sweep_lanes.h"

HWY_BEFORE_NAMESPACE();
namespace aitken::kernels::HWY_NAMESPACE {
namespace {

/// known ← the new values, but for what the unknowns behind add to them.
template <int Step>
HWY_FLATTEN void takeAhead(const Sweep sweep, Range block, double* known) {
    const PaddedRows& a = *sweep.a.padded();
    const double* const diagonal = a.diagonal.data();
    forEachSliceIn<1>(block, a, [&](const PaddedRows::Slice& slice, Range rows) HWY_ATTR {
        const SliceTriangle<(Step > 0 ? PaddedRows::Upper : PaddedRows::Lower)> ahead(a, slice);
        forEachGroupLane<1>(rows, a, [&](auto lanes, std::ptrdiff_t i) HWY_ATTR {
            const auto rest = lanes.load(sweep.b + i) - ahead.product(lanes, i, sweep.from);
            const auto scale = lanes.all(sweep.omega) / lanes.load(diagonal + i);
            lanes.store(relaxedValue(lanes, sweep.omega, lanes.load(sweep.from + i), scale, rest), known + i);
        });
    });
}

/// Adds that, row after row.
template <int Step>
HWY_FLATTEN void takeBehind(const Sweep sweep, Range block, const double* known) {
    const PaddedRows& a = *sweep.a.padded();
    const double* const diagonal = a.diagonal.data();
    double* const x = sweep.to;
    const int before = Step > 0 ? block.begin - 1 : block.end;
    // A value that is stored and loaded again would make each row wait three times as long for the last.
    double found = before >= 0 && before < a.size() ? x[before] : 0;
    forEachSliceIn<Step>(block, a, [&](const PaddedRows::Slice& slice, Range rows) HWY_ATTR {
        const SliceTriangle<(Step > 0 ? PaddedRows::Lower : PaddedRows::Upper)> behind(a, slice);
        // The last `late` ELL columns wait for the rows before them in the group.
        const auto solveRows = [&](auto late) HWY_ATTR {
            forEachGroupLane<Step>(rows, a, [&](auto lanes, std::ptrdiff_t i) HWY_ATTR {
                constexpr int count = decltype(lanes)::count;
                const auto ellColumns = behind.ellColumnsOf(i);
                const auto early =
                    addEllColumns(lanes, ellColumns.first(ellColumns.size() - late), i, x, lanes.all(0));
                const auto scale = lanes.all(-sweep.omega) / lanes.load(diagonal + i);
                std::array<double, count> scales;
                std::array<double, count> rests;
                std::array<double, count> weights;
                lanes.store(scale, scales.data());
                lanes.store(mulAdd(scale, early, lanes.load(known + i)), rests.data());
                lanes.store(scale * behind.adjacent(lanes, i), weights.data());
                for (int place = 0; place < count; ++place) {
                    const int k = Step > 0 ? place : count - 1 - place;
                    if constexpr (late > 0)
                        rests[k] += scales[k] * addEllColumns(One{}, ellColumns.last(late), i + k, x, -0.0);
                    x[i + k] = found = mulAdd(weights[k], found, rests[k]);
                }
            });
        };
        const std::size_t width = behind.ellColumnsOf(rows.begin).size();
        if (!slice.hasCoupledRows || width == 0)
            solveRows(std::integral_constant<int, 0>{});
        else if (width == 1)
            solveRows(std::integral_constant<int, 1>{});
        else
            solveRows(std::integral_constant<int, 2>{});
    });
}

void relaxAhead(const Sweep& sweep, Range block, double* known) {
    const UnderflowScope scope(sweep.underflow);
    (sweep.direction == Direction::Forward ? takeAhead<1> : takeAhead<-1>)(sweep, block, known);
}

void relaxBehind(const Sweep& sweep, Range block, const double* known) {
    const UnderflowScope scope(sweep.underflow);
    (sweep.direction == Direction::Forward ? takeBehind<1> : takeBehind<-1>)(sweep, block, known);
}

} // namespace
} // namespace aitken::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace aitken::kernels {

HWY_EXPORT(relaxAhead);
HWY_EXPORT(relaxBehind);

void sweepPaddedRows(const Sweep& sweep, const Follower& follower) {
    // The half of a row that is ahead needs no new value, so one core takes that while the other substitutes.
    const int size = sweep.a.size();
    Vector spare(sweep.from == sweep.to ? size : 0);
    double* const known = spare.empty() ? sweep.to : spare.data();
    const auto prepare = [&](Range block) { HWY_DYNAMIC_DISPATCH(relaxAhead)(sweep, block, known); };
    const auto write = [&](Range block) { HWY_DYNAMIC_DISPATCH(relaxBehind)(sweep, block, known); };
    if (sweep.direction == Direction::Forward)
        follower.followInTurn(size, write, prepare);
    else
        follower.followBackwards(size, write, prepare);
}

} // namespace aitken::kernels
#endif

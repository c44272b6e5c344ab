#include "core/analysis/plate_check.h"

#include "core/base/input_error.h"
#include "core/kernels/chosen_norm.h"
#include "core/methods/multigrid.h"
#include "core/problem/plate/plate_assembly.h"
#include "core/problem/plate/plate_resolution.h"

namespace aitken {
namespace {

constexpr double mostComparedNodes = 500'000; ///< which take about a tenth of a second
constexpr double mostQuickNodes = 110'000;    ///< of the first grid that is compared

struct SteadyState {
    Field field;
    HeatBalance balance;

    SteadyState(const Analysis& analysis, const Vector& x)
        : field(makeField(analysis, x, Layer::Temperature)), balance(heatBalance(*field.grid, field)) {}
    const PlateGrid& grid() const { return *field.grid; }
    double flowThrough(Part part) const {
        const auto found = balance.throughParts.find(part);
        return found == balance.throughParts.end() ? 0 : found->second;
    }
};

std::optional<SteadyState> ownSteadyState(const Analysis& analysis, const Cancellation& cancellation) {
    const Vector& x = analysis.reference(cancellation).x;
    return x.empty() ? std::nullopt : std::optional(SteadyState(analysis, x));
}

/// With so many cells for each one along a side. Absent if that grid cannot be solved.
std::optional<SteadyState> steadyStateOnGrid(const PlateGrid& grid, double factor,
                                             const Cancellation& cancellation) {
    Plate plate = *grid.plate;
    plate.columns = 1 + std::max(1, static_cast<int>(factor * (grid.columns - 1)));
    plate.givenRows = 1 + std::max(1, static_cast<int>(factor * (grid.rows - 1)));
    try {
        const Analysis analysis(makeModel(std::make_shared<const PlateGrid>(discretise(plate))));
        return SteadyState(analysis, solveByMultigrid(analysis.model(), cancellation));
    } catch (const InputError&) {
        return std::nullopt;
    }
}

/// The most by which its cells may be divided, for a comparison that nobody has asked for.
int finestFactor(const PlateGrid& grid) {
    return std::min(static_cast<int>(std::sqrt(mostComparedNodes / grid.columns / grid.rows)),
                    (maxPlateNodes - 1) / (std::max(grid.columns, grid.rows) - 1));
}

std::optional<UnresolvedShape> finestDetail(const PlateGrid& grid) {
    std::vector<UnresolvedShape> details = grid.unresolved;
    if (const auto narrow = narrowestDetail(grid))
        details.push_back(*narrow);
    return details.empty() ? std::nullopt
                           : std::optional(std::ranges::max(details, {}, &UnresolvedShape::columns));
}

/// For each held part, the most that flows along one link straight to another held part.
std::map<Part, double> shortCircuitsOf(const SteadyState& state) {
    const PlateGrid& grid = state.grid();
    const Vector& t = state.field.values;
    std::map<Part, double> flows;
    const auto note = [&](Part one, Part other, double flow) {
        for (const Part part : {one, other})
            flows[part] = std::max(flows[part], one == other ? 0 : std::abs(flow));
    };
    for (const auto& [node, part] : grid.holds) {
        for (const Link& link : linksOf(grid, node % grid.columns, node / grid.columns))
            if (link.conductance > 0 && grid.kinds[node + link.offset] == NodeKind::Held)
                for (const Hold& other :
                     std::ranges::equal_range(grid.holds, node + link.offset, {}, &Hold::node))
                    note(part, other.part, link.conductance * (t[node] - t[other.node]));
        for (const Exchange& exchange : grid.exchangesAt(node))
            if (exchange.towards != 0)
                note(part, exchange.part,
                     exchange.reach * (exchange.inflow - exchange.conductance * t[node]));
    }
    return flows;
}

/// A jump in temperature stays as large however short the link across it, and its flow grows like log(1/h).
std::set<Part> unboundedFlows(const SteadyState& coarse, const SteadyState& fine) {
    std::map<Part, double> before = shortCircuitsOf(coarse);
    std::set<Part> parts;
    for (const auto& [part, flow] : shortCircuitsOf(fine))
        if (flow > 1e-9 * fine.balance.natural && flow > 0.8 * before[part] &&
            std::abs(fine.flowThrough(part) - coarse.flowThrough(part)) > 0.1 * flow)
            parts.insert(part);
    return parts;
}

bool differByATenth(const SteadyState& coarse, const SteadyState& fine) {
    const double allowed = 0.1 * fine.field.range.length() + 1e-9 * std::abs(fine.field.range.upper);
    for (const int node : coarse.grid().nodeOf)
        if (const int same = fine.grid().nearestNode(coarse.grid().position(node));
            !coarse.grid().isBeyondRim(node) &&
            std::abs(coarse.field.values[node] - fine.field.values[same]) > allowed)
            return true;
    double largest = 0;
    for (const auto& [part, flow] : fine.balance.throughParts)
        largest = std::fmax(largest, std::abs(flow));
    // A flow that is a small difference of large ones is not held to a tenth of itself.
    const double least = std::max(0.05 * largest, 1e-6 * fine.balance.natural);
    // No grid mends a jump in temperature. Each of a part's two ends may add 1.8 times its link's flow at a
    // halving.
    std::map<Part, double> jumps = shortCircuitsOf(fine);
    const double halvings = std::log2(coarse.grid().spacing.x / fine.grid().spacing.x);
    return std::ranges::any_of(fine.balance.throughParts, [&](const auto& through) {
        const auto& [part, flow] = through;
        return std::abs(coarse.flowThrough(part) - flow) >
               0.1 * std::max(std::abs(flow), least) + 3.6 * halvings * jumps[part];
    });
}

} // namespace

double doubtOfSteadyState(const Model& model, const Vector& x, const Cancellation& cancellation) {
    // A⁻¹ has no negative entry, so the error is at most A⁻¹ (|r| + u |A| |x|).
    LinearSystem bound{model.system->a, residual(model.system->a, x, model.system->b)};
    bound.a.forEachRow([&](int i, const Stripe& row) {
        bound.b[i] = std::abs(bound.b[i]) + unitRoundoff<double> * std::abs(row.diagonal * x[i]);
    });
    const double error =
        norm(solveByMultigrid({std::make_shared<const LinearSystem>(std::move(bound)), model.grid},
                              cancellation, 1e-3),
             VectorNorm::Max);
    return error == 0 ? 0 : std::fmin(error / norm(x, VectorNorm::Max), 1);
}

bool hasRightFlows(const Analysis& analysis, const Answer& answer, const Cancellation& cancellation) {
    if (contrastOf(*analysis.model().grid) < 1e3)
        return true;
    const SteadyState given(analysis, answer.x);
    const SteadyState right(analysis, analysis.reference(cancellation).x);
    return std::ranges::none_of(right.balance.throughParts, [&](const auto& through) {
        const auto& [part, flow] = through;
        if (std::isnan(flow)) // rounding ruins it, so any that stands clear of rounding is wrong
            return !std::isnan(given.flowThrough(part));
        return std::abs(given.flowThrough(part) - flow) >
               std::max(answer.allowedError(), 1e-3) * std::max(std::abs(flow), right.balance.natural);
    });
}

std::optional<UnresolvedShape> findResolvingGrid(const Analysis& analysis, const Cancellation& cancellation) {
    const PlateGrid& grid = *analysis.model().grid;
    const int finest = std::max(
        finestFactor(grid),
        grid.unresolved.empty() || 2 * std::max(grid.columns, grid.rows) - 1 > maxPlateNodes ? 0 : 2);
    const std::optional<UnresolvedShape> detail = finest < 2 ? std::nullopt : finestDetail(grid);
    const std::optional<SteadyState> own = detail ? ownSteadyState(analysis, cancellation) : std::nullopt;
    if (!own)
        return std::nullopt;
    const int quick = static_cast<int>(std::sqrt(mostQuickNodes / grid.columns / grid.rows));
    const int factor = std::clamp(std::min((detail->columns - 1) / (grid.columns - 1), quick), 2, finest);
    const std::optional<SteadyState> fine = steadyStateOnGrid(grid, factor, cancellation);
    if (fine && fine->grid().unresolved.empty() && !differByATenth(*own, *fine))
        return std::nullopt;
    // A grid that barely resolves a shape has an error of its own, so the finest decides.
    const std::optional<SteadyState> judge =
        factor < finest ? steadyStateOnGrid(grid, finest, cancellation) : fine;
    if (!judge || !differByATenth(*own, *judge))
        return std::nullopt;
    const PlateGrid& enough = fine && !differByATenth(*fine, *judge) ? fine->grid() : judge->grid();
    return UnresolvedShape{detail->part, enough.columns, enough.rows};
}

FlowDoubts findFlowDoubts(const Analysis& analysis, const Cancellation& cancellation) {
    const PlateGrid& grid = *analysis.model().grid;
    const std::optional<SteadyState> own = ownSteadyState(analysis, cancellation);
    FlowDoubts doubts;
    // An error of first order or better is at most twice the change to half the spacing, and at most the
    // change from twice the spacing. A second finer grid guards against a change that is small by chance.
    const int finest = finestFactor(grid);
    for (const double factor : finest >= 4 ? Vector{2, 4} : Vector{finest >= 2 ? 2 : 0.5}) {
        const std::optional<SteadyState> other = steadyStateOnGrid(grid, factor, cancellation);
        if (!own || !other)
            continue;
        const double margin = factor > 1 ? factor / (factor - 1) : 1;
        for (const auto& [part, flow] : own->balance.throughParts)
            doubts.errors[part] =
                std::max(doubts.errors[part], margin * std::abs(other->flowThrough(part) - flow));
        doubts.ofSources = std::max(doubts.ofSources,
                                    margin * std::abs(other->balance.fromSources - own->balance.fromSources));
        doubts.unbounded = factor > 1 ? unboundedFlows(*own, *other) : unboundedFlows(*other, *own);
    }
    return doubts;
}

} // namespace aitken

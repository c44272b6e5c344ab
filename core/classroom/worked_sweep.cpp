#include "core/classroom/worked_sweep.h"

#include "core/analysis/krylov.h"
#include "core/base/invariant.h"
#include "core/extrapolation/accelerator.h"
#include "core/kernels/vector_algebra.h"
#include "core/methods/relaxation.h"
#include "core/problem/grid_lines.h"
#include "core/problem/plate/plate_assembly.h"
#include "core/run/preparation.h"
#include "core/run/replay.h"
#include "core/run/setting_rules.h"

#include <algorithm>

namespace aitken {
namespace {

/// The run itself, or one of so many sweeps that has checkpoints.
Run replayable(const Run& run, int sweep, const Cancellation& cancellation) {
    Settings shorter = run.settings;
    shorter.exactSweeps = sweep;
    return run.checkpoints.empty() ? solve(run.setup, shorter, {.keep = Keep::Replay}, cancellation) : run;
}

} // namespace

bool canBeWorked(const Settings& settings) {
    const Acceleration acceleration = effective(settings).acceleration;
    if (descends(settings))
        return settings.precision == Precision::Double;
    return (isPointwise(settings) || !infoOf(settings.method).solvesSystems()) &&
           (acceleration == Acceleration::None || infoOf(acceleration).isLadder);
}

std::vector<Visit> visitsOf(const Model& model, const Settings& settings) {
    const Ordering ordering = usesOrdering(settings) ? settings.ordering : Ordering::Natural;
    std::vector<Visit> visits;
    for (const GridLine& line : ordering == Ordering::TopDown ? gridLinesFromTop(model) : gridLinesOf(model))
        for (int unknown = line.begin; unknown < line.end; ++unknown)
            visits.push_back({unknown});
    if (ordering == Ordering::RedBlack)
        std::stable_partition(visits.begin(), visits.end(),
                              [&](const Visit& visit) { return model.isRed(visit.unknown); });
    if (splittingOf(settings) == Splitting::Symmetric)
        for (int place = model.size() - 1; place >= 0; --place)
            visits.push_back({visits[place].unknown, true});
    return visits;
}

std::vector<Visit> visitsOf(const Iteration& iteration, const Settings& settings) {
    if (iteration.linear())
        return visitsOf(iteration.linear()->model(), settings);
    const int size = iteration.size();
    std::vector<Visit> visits(splittingOf(settings) == Splitting::Symmetric ? 2 * size : size);
    for (int turn = 0; turn < sizeOf(visits); ++turn)
        visits[turn] = {turn < size ? turn : 2 * size - 1 - turn, turn >= size};
    return visits;
}

double sumOf(const Update& update, Age age) {
    double sum = 0;
    for (const Term& term : update.terms)
        if (term.operand.age == age)
            sum += term.weight * term.operand.value;
    return sum;
}

WorkedSweep::WorkedSweep(const Run& run, int sweep, const Cancellation& cancellation)
    : setup_(run.setup), settings_(run.settings), history_(run.history), number_(std::max(sweep, 1)),
      visits_(visitsOf(run.iteration(), settings_)), forwardPlace_(run.iteration().size()) {
    AITKEN_INVARIANT(canBeWorked(settings_));
    for (int place = 0; place < sizeOf(forwardPlace_); ++place)
        forwardPlace_[visits_[place].unknown] = place;
    if (descends(settings_)) { // whose steps depend on all before them
        const auto method = makeMethod<double>(model(), settings_);
        before_ = after_ = startVector(setup_.start, model().size());
        for (int step = 0; step < number_; ++step) {
            cancellation.check();
            before_.swap(after_);
            method->sweep(before_, after_, model().system->b);
        }
        descent_ = method->lastDescent();
        return;
    }
    const Run whole = replayable(run, sweep, cancellation);
    Replay replay;
    int fed = sweep;
    while (fed > 0 && !history_.record(fed).wasFed && !history_.record(fed - 1).endsCycle)
        --fed;
    for (int age = 2; age >= 0; --age)
        if (const int earlier = fed - age * history_.stride(); earlier >= 0)
            frames_.push_back(replay.frameAt(whole, earlier, cancellation));

    // The run keeps nothing from within a sweep, so the sweep is made again.
    before_ = after_ = handedOn(history_.stride() == 1 ? *frames_[std::max(sizeOf(frames_) - 2, 0)]
                                                       : *replay.frameAt(whole, number_ - 1, cancellation),
                                history_);
    if (!run.iteration().linear()) {
        after_ = replay.frameAt(whole, std::min(number_, whole.sweeps()), cancellation)->orders.front();
        if (splittingOf(settings_) == Splitting::Symmetric) {
            const Settings forward{.method = relaxationWith(Splitting::Forward), .omega = settings_.omega};
            std::get<std::unique_ptr<IterationMap<double>>>(run.iteration().makeMap(forward, cancellation))
                ->step(before_, halfway_ = before_);
        }
        return;
    }
    const MethodSetup setup{model(), effectiveOmega(settings_), settings_.ordering};
    const Vector& b = model().system->b;
    if (splittingOf(settings_) == Splitting::AllAtOnce)
        relaxAtOnce(setup, before_, after_, b);
    else
        relaxInTurn(setup, Direction::Forward, after_, b);
    if (splittingOf(settings_) == Splitting::Symmetric) {
        halfway_ = after_;
        relaxInTurn(setup, Direction::Backward, after_, b);
    }
}

Vector WorkedSweep::direction() const {
    Vector p = after_;
    addScaled(p, -1.0, before_);
    divide(p, descent_ ? descent_->alpha : 1);
    return p;
}

int WorkedSweep::placeOf(Visit visit) const {
    if (visit.unknown < 0 || visit.unknown >= sizeOf(forwardPlace_))
        return 0;
    const int forward = forwardPlace_[visit.unknown];
    return visit.backward && !halfway_.empty() ? sizeOf(visits_) - 1 - forward : forward;
}

Operand WorkedSweep::valueAfter(int turns, int unknown) const {
    if (turns <= placeOf({unknown}))
        return {setup_.iteration->nameOf(unknown), before_[unknown], Age::Old};
    if (turns <= placeOf({unknown, true}))
        return {setup_.iteration->nameOf(unknown), halfway_[unknown], Age::Halfway};
    return {setup_.iteration->nameOf(unknown), after_[unknown], Age::New};
}

Update WorkedSweep::update(int place) const {
    const int i = visits_[place].unknown;
    const int turnsSeen = splittingOf(settings_) == Splitting::AllAtOnce ? 0 : place;
    const Stripe row = model().system->a.stripeOf(i);
    Update update{.previous = valueAfter(place, i),
                  .result = valueAfter(place + 1, i),
                  .omega = effectiveOmega(settings_),
                  .constant = model().system->b[i],
                  .diagonal = row.diagonal};
    if (model().grid) {
        addPlateTerms(update, i, turnsSeen);
    } else {
        for (int k = 0; k < sizeOf(row.offsets); ++k)
            update.terms.push_back({-row.values[k], valueAfter(turnsSeen, i + row.offsets[k])});
    }
    return update;
}

void WorkedSweep::addPlateTerms(Update& update, int unknown, int turnsSeen) const {
    const PlateGrid& grid = *model().grid;
    const int node = grid.nodeOf[unknown];
    double weakest = update.diagonal;
    double heldSize = 0;
    for (const Link& link : linksOf(grid, node % grid.columns, node / grid.columns)) {
        if (link.conductance == 0)
            continue;
        if (link.conductance > update.diagonal / 25) // the sliver of a link is no unit to count in
            weakest = std::min(weakest, link.conductance);
        const int other = node + link.offset;
        if (grid.unknownAt[other] >= 0) {
            update.terms.push_back({link.conductance, valueAfter(turnsSeen, grid.unknownAt[other])});
        } else {
            update.terms.push_back(
                {link.conductance, {grid.nameOfNode(other), grid.heldTemperatures[other], Age::Held}});
            heldSize += std::abs(link.conductance * grid.heldTemperatures[other]);
        }
    }
    // A link that ends on a held outline is named for the place where it does.
    for (const Exchange& tie : grid.exchangesAt(node)) {
        if (tie.towards == 0)
            continue;
        const auto between = [&](double Point::*axis) {
            return roundedText(
                std::lerp(grid.place(node).*axis, grid.place(node + tie.towards).*axis, tie.reach), 4);
        };
        const std::string name = std::string(infoOf(grid.quantity).symbol) + "(" + between(&Point::x) + "," +
                                 between(&Point::y) + ")";
        update.terms.push_back({tie.conductance, {name, tie.inflow / tie.conductance, Age::Held}});
        heldSize += std::abs(tie.inflow);
    }
    // What is left of b comes from sources and edges, unless it is only rounding.
    update.constant -= sumOf(update, Age::Held);
    if (std::abs(update.constant) < 1e-14 * heldSize)
        update.constant = 0;

    // With the weakest link as the unit, uniform material has the weights 1, or 4 and 1.
    update.constant /= weakest;
    update.diagonal /= weakest;
    for (Term& term : update.terms)
        term.weight /= weakest;
    std::ranges::stable_sort(update.terms, std::greater(), &Term::weight);
}

std::optional<Extrapolation> WorkedSweep::extrapolation(int order, int unknown) const {
    const Frame& newest = *frames_.back();
    if (!acceleratorOf(settings_).usesRatio || order < 1 || order >= sizeOf(newest.orders) ||
        newest.orders[order].empty())
        return std::nullopt;
    const Vector& oldest = order == 1 ? handedOn(*frames_[0], history_) : frames_[0]->orders[order - 1];
    Extrapolation sum{
        .terms = {oldest[unknown], frames_[1]->orders[order - 1][unknown], newest.orders[order - 1][unknown]},
        .firstIndex = newest.sweep - history_.level(order).lag,
        .stride = history_.stride(),
        .result = newest.orders[order][unknown]};
    sum.difference = sum.terms[1] - sum.terms[0];
    sum.nextDifference = sum.terms[2] - sum.terms[1];
    // The run's own differences keep their digits where 100-digit terms agree in all that a double holds.
    const std::vector<int>& traced = history_.traced();
    if (const auto found = std::ranges::find(traced, unknown); found != traced.end()) {
        const int slot = static_cast<int>(found - traced.begin());
        sum.difference = history_.termDifference(newest.sweep - sum.stride, order - 1, slot);
        sum.nextDifference = history_.termDifference(newest.sweep, order - 1, slot);
    }
    sum.ratio = settings_.ratio == RatioKind::Component ? sum.nextDifference / sum.difference
                                                        : history_.sample(newest.sweep, order).ratio.value;
    sum.isSummed = std::isfinite(sum.ratio) && std::isfinite(sum.difference / (1 - sum.ratio));
    return sum;
}

} // namespace aitken

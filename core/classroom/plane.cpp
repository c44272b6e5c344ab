#include "core/classroom/plane.h"

#include "core/classroom/worked_sweep.h"
#include "core/methods/method.h"
#include "core/problem/sheet.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace aitken {
namespace {

constexpr double runawayGrowth = 12;

int slotOf(const History& history, int unknown) {
    return static_cast<int>(std::ranges::find(history.traced(), unknown) - history.traced().begin());
}

double distanceBetween(Point a, Point b) {
    return std::hypot(a.x - b.x, a.y - b.y);
}

void include(Segment& box, Point point) {
    box = {{std::min(box.from.x, point.x), std::min(box.from.y, point.y)},
           {std::max(box.to.x, point.x), std::max(box.to.y, point.y)}};
}

} // namespace

PlanePath::PlanePath(const Run& run, UnknownPair pair)
    : run_(run), pair_(pair), acrossSlot_(slotOf(run.history, pair.across)),
      upSlot_(slotOf(run.history, pair.up)) {}

Point PlanePath::at(int sweep, int order) const {
    return {run_.history.trace(sweep, order, acrossSlot_).value,
            run_.history.trace(sweep, order, upSlot_).value};
}

bool PlanePath::hasLines() const {
    return run_.iteration().linear() != nullptr && run_.iteration().size() == 2;
}

bool PlanePath::isWorkedPair() const {
    return run_.iteration().size() == 2 && canBeWorked(run_.settings);
}

Point PlanePath::origin(int sweep) const {
    return at(sweep - 1, run_.history.record(sweep - 1).endsCycle ? run_.history.orderCount() - 1 : 0);
}

std::optional<Point> PlanePath::corner(int sweep) const {
    if (!isWorkedPair() || splittingOf(run_.settings) != Splitting::Forward)
        return std::nullopt;
    const bool acrossIsFirst = visitsOf(run_.iteration(), run_.settings).front().unknown == pair_.across;
    return acrossIsFirst ? Point{at(sweep).x, origin(sweep).y} : Point{origin(sweep).x, at(sweep).y};
}

std::vector<Point> PlanePath::jacobiFeet(int sweep) const {
    if (!isWorkedPair() || splittingOf(run_.settings) != Splitting::AllAtOnce)
        return {};
    return {{at(sweep).x, origin(sweep).y}, {origin(sweep).x, at(sweep).y}};
}

std::optional<Point> PlanePath::goal() const {
    if (hasLines()) {
        const auto crossing = crossingOf(*run_.model().system);
        return crossing && pair_.across == 1 ? Point{crossing->y, crossing->x} : crossing;
    }
    if (const Reference* known = run_.kind().isNonlinear ? run_.iteration().reference({}) : nullptr;
        known && !known->x.empty())
        return Point{known->x[pair_.across], known->x[pair_.up]};
    if (!run_.converged() || run_.settings.stopRule != StopRule::Residual)
        return std::nullopt;
    return at(run_.sweeps(), run_.history.record(run_.sweeps()).answerOrder);
}

std::vector<std::vector<Point>> PlanePath::energyContours() const {
    const Analysis* analysis = run_.iteration().linear();
    if (analysis == nullptr || analysis->size() > maxShownMatrixSize || pair_.across == pair_.up ||
        analysis->structure({}).definiteness != Definiteness::Definite || analysis->reference({}).x.empty())
        return {};
    const SparseMatrix& a = analysis->system().a;
    const Point centre{analysis->reference({}).x[pair_.across], analysis->reference({}).x[pair_.up]};
    // Above its least value the energy is ½ eᵀA e. With A = RᵀR that is ½ ‖R e‖², so R⁻¹ maps circles to
    // contours.
    const double diagonal = a.at(pair_.across, pair_.across);
    const double shear = a.at(pair_.across, pair_.up) / diagonal;
    const double squeeze = std::sqrt(a.at(pair_.up, pair_.up) / diagonal - shear * shear);
    const Point error{at(0).x - centre.x, at(0).y - centre.y};
    const double outer = std::hypot(error.x + shear * error.y, squeeze * error.y);
    constexpr int within = 5;
    constexpr int corners = 160;
    std::vector<std::vector<Point>> contours(outer > 0 && squeeze > 0 ? 2 * within : 0);
    for (int level = 0; level < sizeOf(contours); ++level) {
        for (int corner = 0; corner <= corners; ++corner) {
            const Complex onCircle =
                std::polar(outer * (level + 1) / within, 2 * std::numbers::pi * corner / corners);
            const double y = onCircle.imag() / squeeze;
            contours[level].push_back({centre.x + onCircle.real() - shear * y, centre.y + y});
        }
    }
    return contours;
}

Segment PlanePath::frame() const {
    const Point start = at(0);
    Segment box{start, start};
    include(box, goal().value_or(start));
    double reach = distanceBetween(start, goal().value_or(start));
    for (int sweep = 1; sweep <= run_.sweeps(); ++sweep) {
        const double distance = distanceBetween(start, at(sweep));
        if (sweep == 1)
            reach = std::max(reach, distance);
        // Two sweeps are the least that show a spiral.
        if (!(distance < 1e150) || (sweep > 2 && distance > runawayGrowth * reach))
            break;
        include(box, at(sweep));
    }
    // A path along one axis, or of no length, still gets a box with an inside.
    const double size = std::max(distanceBetween(box.from, box.to), 1e-6 * std::hypot(start.x, start.y));
    const auto margin = [&](double length) { return size == 0 ? 1 : std::max(0.14 * length, 0.02 * size); };
    const Point room{margin(box.to.x - box.from.x), margin(box.to.y - box.from.y)};
    return {{box.from.x - room.x, box.from.y - room.y}, {box.to.x + room.x, box.to.y + room.y}};
}

std::optional<Point> crossingOf(const LinearSystem& system) {
    const SparseMatrix& a = system.a;
    const double diagonal = a.at(0, 0) * a.at(1, 1);
    const double determinant = diagonal - a.at(0, 1) * a.at(1, 0);
    const Point crossing{(system.b[0] * a.at(1, 1) - a.at(0, 1) * system.b[1]) / determinant,
                         (a.at(0, 0) * system.b[1] - system.b[0] * a.at(1, 0)) / determinant};
    if (!(std::abs(determinant) > 1e-14 * std::abs(diagonal)) || !std::isfinite(crossing.x + crossing.y))
        return std::nullopt;
    return crossing;
}

std::optional<Segment> lineWithin(const LinearSystem& system, int row, const Segment& box) {
    const double p = system.a.at(row, 0);
    const double q = system.a.at(row, 1);
    const double b = system.b[row];
    // The line p x + q y = b meets each side where the other coordinate solves it.
    std::vector<Point> ends;
    for (const double x : {box.from.x, box.to.x})
        if (const double y = (b - p * x) / q; Interval{box.from.y, box.to.y}.contains(y))
            ends.push_back({x, y});
    for (const double y : {box.from.y, box.to.y})
        if (const double x = (b - q * y) / p; Interval{box.from.x, box.to.x}.contains(x))
            ends.push_back({x, y});
    if (ends.size() < 2)
        return std::nullopt;
    const auto [first, last] =
        std::ranges::minmax(ends, {}, [](Point end) { return std::pair(end.x, end.y); });
    return Segment{first, last};
}

double tidied(double value, double precision) {
    if (!(precision > 1e-15 * std::abs(value)) || !std::isfinite(precision))
        return value;
    for (int place = static_cast<int>(std::ceil(std::log10(precision))) + 1;; --place) {
        // Dividing by an exact power of ten gives the double nearest to the decimal.
        const double power = std::pow(10.0, std::abs(place));
        const double tidy = place < 0 ? std::round(value * power) / power : std::round(value / power) * power;
        if (!std::isfinite(tidy))
            return value;
        if (std::abs(tidy - value) <= precision)
            return tidy + 0.0;
    }
}

Problem withStartAt(const Problem& problem, UnknownPair pair, Point start, Point grain) {
    if (!problem.sheet()) {
        Problem moved = problem;
        moved.start = {.kind = StartKind::List,
                       .values = startVector(problem.start, kindOf(problem).roughSize(problem))};
        moved.start.values[pair.up] = tidied(start.y, grain.y);
        moved.start.values[pair.across] = tidied(start.x, grain.x);
        return moved;
    }
    const int column = problem.sheet()->size() + 1;
    return withCells(problem, std::array{CellEdit{{pair.across, column}, tidied(start.x, grain.x)},
                                         CellEdit{{pair.up, column}, tidied(start.y, grain.y)}});
}

Problem withLineThrough(const Problem& problem, int row, Point point, Point grain) {
    const double p = problem.system()->a.at(row, 0);
    const double q = problem.system()->a.at(row, 1);
    const double b = tidied(p * point.x + q * point.y, std::hypot(p * grain.x, q * grain.y));
    return withCells(problem, std::array{CellEdit{{row, 2}, b}});
}

Problem withLineTurned(const Problem& problem, int row, Point pivot, Point point, Point grain) {
    const int other = 1 - row;
    const std::array from{pivot.x, pivot.y};
    const std::array along{point.x - pivot.x, point.y - pivot.y};
    const std::array grains{grain.x, grain.y};
    if (std::abs(along[other]) < grains[other]) // the coefficient would be infinite
        return problem;
    const double diagonal = problem.system()->a.at(row, row);
    const double slope = -along[row] / along[other];
    const double freedom = std::hypot(grains[row], slope * grains[other]) / std::abs(along[other]);
    const double coefficient =
        tidied(diagonal * slope, std::abs(diagonal) * std::min(freedom, 0.1 + std::abs(slope) / 10));
    const double own = diagonal * from[row];
    const double b = tidied(own + coefficient * from[other],
                            std::min(1e-5 * (std::abs(own) + std::abs(coefficient * from[other])),
                                     std::abs(diagonal) * grains[row]));
    return withCells(problem, std::array{CellEdit{{row, other}, coefficient}, CellEdit{{row, 2}, b}});
}

} // namespace aitken

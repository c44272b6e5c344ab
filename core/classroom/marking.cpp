#include "core/classroom/marking.h"

#include "core/base/input_error.h"
#include "core/classroom/worked_sweep.h"
#include "core/methods/relaxation.h"
#include "core/problem/matrix/structure.h"
#include "core/run/preparation.h"

#include <algorithm>

namespace aitken {
namespace {

int leadingPlace(double value) {
    return static_cast<int>(std::floor(std::log10(std::abs(value))));
}

int significantDigits(const WrittenNumber& number) {
    return number.value == 0 || !number.lastPlace ? 0 : leadingPlace(number.value) - *number.lastPlace + 1;
}

/// How finely a piece of work is rounded. People drop trailing zeros, so a 2 among numbers such as 0.6667
/// stands for 2.000. Nobody is taken to work with fewer than two decimals or three significant digits.
class Rounding {
public:
    explicit Rounding(const WrittenWork& work) {
        for (const auto& sweep : work.sweeps) {
            for (const WrittenNumber& number : sweep) {
                finestPlace_ = std::min(finestPlace_, number.lastPlace.value_or(0));
                mostDigits_ = std::max(mostDigits_, significantDigits(number));
            }
        }
    }

    /// One unit in the last place that the number stands for.
    double unitOf(const WrittenNumber& number) const {
        if (!number.lastPlace)
            return 0;
        const int byDigits = number.value == 0 ? finestPlace_ : leadingPlace(number.value) + 1 - mostDigits_;
        return std::pow(10.0, std::min(*number.lastPlace, std::max(finestPlace_, byDigits)));
    }

    /// Whether the number is `value`, which is known to within `doubt`, rounded or cut short.
    bool agrees(const WrittenNumber& number, double value, double doubt) const {
        const double unit = unitOf(number);
        const double gap = std::abs(number.value - value);
        const double slack = 1e-12 * std::abs(value);
        const bool isCutShort = std::abs(number.value) < std::abs(value) && gap + slack < unit;
        // An entry may be rounded more coarsely than the rest, though not to a whole number.
        const bool isCoarser = number.lastPlace && *number.lastPlace < 0 && significantDigits(number) >= 2 &&
                               gap <= std::pow(10.0, *number.lastPlace) / 2 + slack;
        const bool lostItsZeros = number.lastPlace == 0 && number.value != 0 && gap <= 0.005; // 1.00 as 1
        return std::isfinite(value) &&
               (gap <= unit / 2 + doubt + slack || isCutShort || isCoarser || lostItsZeros);
    }

private:
    int finestPlace_ = -2;
    int mostDigits_ = 3;
};

/// Values, and how far rounding may have moved each.
struct Rounded {
    Vector values;
    Vector doubts;
};

/// One unknown's update, and the ways in which it goes wrong.
struct Turn {
    const MethodSetup& setup;
    bool isAllAtOnce;
    int i;
    const Rounded& old;    ///< the sweep before
    const Rounded& newest; ///< with this sweep's entries so far
    Stripe row = setup.model.system->a.stripeOf(i);
    double b = setup.model.system->b[i];

    const Rounded& read() const { return isAllAtOnce ? old : newest; }
    double sumWith(const Vector& x) const { return offDiagonalProduct<double>(row, i, x); }
    double relax(double solved) const { return (1 - setup.omega) * old.values[i] + setup.omega * solved; }
    double fromSum(double sum) const { return relax((b - sum) / row.diagonal); }
    double due() const { return fromSum(sumWith(read().values)); }

    double doubt() const {
        double sum = 1e-13 * std::abs(b);
        for (int k = 0; k < sizeOf(row.offsets); ++k) {
            const int j = i + row.offsets[k];
            sum += std::abs(row.values[k]) * (read().doubts[j] + 1e-13 * std::abs(read().values[j]));
        }
        return std::abs(1 - setup.omega) * old.doubts[i] + setup.omega * sum / std::abs(row.diagonal);
    }

    struct Outcome {
        Slip slip;
        double value;
        int culprit = -1;
    };

    std::vector<Outcome> slips() const {
        const double sum = sumWith(read().values);
        const double solved = (b - sum) / row.diagonal;
        std::vector<Outcome> all{isAllAtOnce ? Outcome{Slip::NewValues, fromSum(sumWith(newest.values))}
                                             : Outcome{Slip::OldValues, fromSum(sumWith(old.values))},
                                 {Slip::SignOfResult, relax(-solved)},
                                 {Slip::SignOfAllTerms, fromSum(-sum)},
                                 {Slip::SignOfConstant, fromSum(sum + 2 * b)},
                                 {Slip::NotDivided, relax(b - sum)}};
        if (setup.omega != 1) {
            all.insert(all.end(), {{Slip::OmegaLeftOut, solved},
                                   {Slip::OldShareLeftOut, setup.omega * solved},
                                   {Slip::SignOfResult, -due()}});
        }
        if (setup.omega != 1 && !isAllAtOnce) {
            Vector unrelaxed = old.values;
            relaxInTurn({setup.model, 1, setup.ordering}, Direction::Forward, unrelaxed,
                        setup.model.system->b);
            all.push_back({Slip::OmegaAfterSweep, relax(unrelaxed[i])});
        }
        for (int k = 0; k < sizeOf(row.offsets); ++k) {
            const int j = i + row.offsets[k];
            const double term = row.values[k] * read().values[j];
            all.insert(all.end(),
                       {{Slip::SignOfTerm, fromSum(sum - 2 * term), j},
                        {Slip::OneOldValue, fromSum(sum - term + row.values[k] * old.values[j]), j},
                        {Slip::TermLeftOut, fromSum(sum - term), j}});
        }
        std::ranges::stable_sort(all, {}, &Outcome::slip);
        return all;
    }
};

void checkMethod(const Model& model, const Settings& settings) {
    if (stepSettings(settings).block != 1)
        throw InputError(Message::tr("Work done in blocks cannot be checked. Set the block to 1."));
    if (splittingOf(settings) != Splitting::AllAtOnce && splittingOf(settings) != Splitting::Forward)
        throw InputError(Message::tr("Work done by %1 cannot be checked. Choose Jacobi, Gauss-Seidel or SOR.")
                             .arg(infoOf(settings.method).label.text()));
    checkOmega(effective(settings));
    if (const auto row = firstZeroOnDiagonal(model.system->a))
        throw InputError(
            Message::tr(
                "Equation %1 has a zero on the diagonal, so no sweep can be made. Reorder the equations.")
                .arg(*row + 1));
}

} // namespace

Marking markWork(const Model& model, const Settings& settings, const WrittenWork& work) {
    checkMethod(model, settings);
    const MethodSetup setup{model, effectiveOmega(settings), settings.ordering};
    const auto method = makeMethod<double>(model, settings);
    const std::vector<Visit> visits = visitsOf(model, settings);
    const Rounding rounding(work);

    Marking marking;
    Rounded newest{work.start, Vector(model.size())};
    Vector unrounded = work.start;
    for (const auto& entries : work.sweeps) {
        const Rounded old = newest;
        method->sweep(Vector(unrounded), unrounded, model.system->b);
        auto& marks = marking.sweeps.emplace_back(entries.size());
        for (const Visit& visit : visits) {
            const int i = visit.unknown;
            const Turn turn{setup, splittingOf(settings) == Splitting::AllAtOnce, i, old, newest};
            const double due = turn.due();
            if (i >= sizeOf(entries)) {
                newest.values[i] = due;
                newest.doubts[i] = turn.doubt();
                continue;
            }
            const WrittenNumber& entry = entries[i];
            const bool isRight = rounding.agrees(entry, due, turn.doubt()) ||
                                 (!marking.firstMistake && rounding.agrees(entry, unrounded[i], 0));
            marks[i] = {!isRight ? Mark::Wrong : marking.firstMistake ? Mark::FollowsOn : Mark::Right, due};
            if (!isRight && !marking.firstMistake) {
                const std::vector<Turn::Outcome> slips = turn.slips();
                const auto match = std::ranges::find_if(slips, [&](const Turn::Outcome& outcome) {
                    return rounding.agrees(entry, outcome.value, turn.doubt());
                });
                marking.firstMistake = {sizeOf(marking.sweeps), i};
                if (match != slips.end())
                    marking.firstMistake = {sizeOf(marking.sweeps), i, match->slip, match->culprit};
            }
            newest.values[i] = entry.value;
            newest.doubts[i] = rounding.unitOf(entry) / 2;
        }
    }
    return marking;
}

Marking markSteps(const Iteration& iteration, const Settings& settings, const WrittenWork& work) {
    using Map = std::unique_ptr<IterationMap<double>>;
    const Map own = std::get<Map>(iteration.makeMap({settings.method, settings.omega}, {}));
    const Map exact = own->clone();
    const auto stepOf = [](IterationMap<double>& map, const Vector& from) {
        Vector to(from.size());
        map.step(from, to);
        return to;
    };
    const Rounding rounding(work);
    Marking marking;
    Rounded old{work.start, Vector(iteration.size())};
    Vector unrounded = work.start;
    for (const auto& entries : work.sweeps) {
        // Each rounded number that goes in moves the result by its own share.
        std::vector<Vector> moved;
        for (int j = 0; j < iteration.size(); ++j) {
            Vector x = old.values;
            x[j] += old.doubts[j];
            moved.push_back(stepOf(*own->clone(), x));
        }
        const Vector due = stepOf(*own, old.values);
        unrounded = stepOf(*exact, unrounded);
        auto& marks = marking.sweeps.emplace_back();
        for (int i = 0; i < sizeOf(entries); ++i) {
            double doubt = 0;
            for (const Vector& other : moved)
                doubt += std::isfinite(other[i]) && !infoOf(settings.method).isErratic
                             ? std::abs(other[i] - due[i])
                             : old.doubts[i];
            const bool isRight = rounding.agrees(entries[i], due[i], doubt) ||
                                 (!marking.firstMistake && rounding.agrees(entries[i], unrounded[i], 0));
            marks.push_back({!isRight               ? Mark::Wrong
                             : marking.firstMistake ? Mark::FollowsOn
                                                    : Mark::Right,
                             due[i]});
            if (!isRight && !marking.firstMistake) {
                const bool isWrongWay =
                    !infoOf(settings.method).isStationary() && !infoOf(settings.method).isErratic &&
                    rounding.agrees(entries[i], 2 * old.values[i] - due[i], doubt + 2 * old.doubts[i]);
                marking.firstMistake = {sizeOf(marking.sweeps), i,
                                        isWrongWay ? Slip::WrongWay : Slip::Unexplained};
            }
            old.values[i] = entries[i].value;
            old.doubts[i] = rounding.unitOf(entries[i]) / 2;
        }
    }
    return marking;
}

} // namespace aitken

#include "core/classroom/exercise.h"

#include "core/analysis/spectrum.h"
#include "core/base/input_error.h"
#include "core/problem/matrix/structure.h"
#include "core/problem/sheet.h"

#include <algorithm>
#include <numeric>
#include <random>

namespace aitken {
namespace {

constexpr int maxAttempts = 20'000;
constexpr double keyTolerance = 1e-6;
constexpr int maxKeySweeps = 30;

/// The standard fixes what mt19937 gives, but not what its distributions make of that.
class Dice {
public:
    explicit Dice(std::uint32_t seed) : engine_(seed) {}

    int between(int lowest, int highest) {
        return lowest + static_cast<int>(engine_() % static_cast<unsigned>(highest - lowest + 1));
    }
    /// Of either sign.
    int ofSize(int least, int most) {
        const int size = between(least, most);
        return between(0, 1) == 0 ? size : -size;
    }
    RowOrder shuffled(int size) {
        RowOrder order(size);
        std::iota(order.begin(), order.end(), 0);
        for (int last = size - 1; last > 0; --last)
            std::swap(order[last], order[between(0, last)]);
        return order;
    }

private:
    std::mt19937 engine_;
};

std::vector<Vector> dominantRows(int size, Dice& dice) {
    const int largest = size <= 3 ? 3 : size <= 6 ? 2 : 1;
    std::vector<Vector> rows(size, Vector(size));
    for (int i = 0; i < size; ++i) {
        for (int j = 0; j < size; ++j) {
            if (j != i) {
                rows[i][j] = dice.ofSize(1, largest);
                rows[i][i] += std::abs(rows[i][j]);
            }
        }
        rows[i][i] += dice.between(1, 4);
    }
    return rows;
}

/// Couples two unknowns so strongly that a_ij a_ji / (a_ii a_jj), nearly an eigenvalue, is well above 1.
void coupleOnePair(std::vector<Vector>& rows, Dice& dice) {
    const RowOrder order = dice.shuffled(sizeOf(rows));
    for (const auto& [i, j] : {std::pair{order[0], order[1]}, {order[1], order[0]}}) {
        rows[i][i] = dice.between(2, 5);
        rows[i][j] = dice.ofSize(4, 9);
    }
}

Problem problemWith(const std::vector<Vector>& rows, const Vector& solution) {
    LinearSystem system{SparseMatrix::fromRows(rows)};
    for (const Vector& row : rows)
        system.b.push_back(std::inner_product(row.begin(), row.end(), solution.begin(), 0.0));
    if (rows.size() <= 3) {
        system.names = {"x", "y", "z"};
        system.names.resize(rows.size());
    }
    return Problem::of(std::move(system));
}

Spectrum spectrumOf(const Study& study) {
    return findSpectrum(makeSetup(study.problem).analysis(), study.settings, {});
}

/// The key must be long enough to be worth working and short enough to print, and the sweeps that the
/// student makes must come close enough to show the solution.
bool makesGoodKey(const Exercise& exercise) {
    Settings trial = exercise.answer.settings;
    trial.maxSweeps = maxKeySweeps;
    const Run whole = solve(makeSetup(exercise.answer.problem), trial, {.keep = Keep::Nothing});
    if (!whole.converged() || whole.sweeps() < (exercise.recipe.behaviour == Behaviour::NeedsAitken ? 3 : 5))
        return false;
    return std::ranges::equal(runByHand(exercise).last->orders.back(), exercise.solution,
                              [](double found, double exact) { return std::abs(found - exact) < 0.25; });
}

std::optional<Exercise> attempt(const ExerciseRecipe& recipe, Dice& dice) {
    Exercise exercise{recipe};
    for (int i = 0; i < recipe.size; ++i)
        exercise.solution.push_back(dice.ofSize(1, 5));
    std::vector<Vector> rows = dominantRows(recipe.size, dice);
    Study& answer = exercise.answer;
    answer.settings.tolerance = keyTolerance;
    if (recipe.behaviour == Behaviour::NeedsAitken) {
        coupleOnePair(rows, dice);
        answer.settings.acceleration = Acceleration::Aitken;
    }
    answer.problem = problemWith(rows, exercise.solution);
    exercise.question = answer;

    if (recipe.behaviour == Behaviour::NeedsAitken) {
        const Spectrum spectrum = spectrumOf(answer);
        if (!Interval{1.5, 4}.contains(spectrum.radius) || std::abs(spectrum.eigenvalues[1].value) > 0.3)
            return std::nullopt;
    }
    if (!makesGoodKey(exercise))
        return std::nullopt;
    if (recipe.behaviour == Behaviour::NeedsReordering) {
        Study& question = exercise.question;
        question.problem = withRowOrder(answer.problem, dice.shuffled(recipe.size));
        if (spectrumOf(question).radius < 1.5)
            return std::nullopt;
        // The order that the program offers as a remedy must be the dominant one, which a student looks for.
        exercise.rowOrder = findBetterOrder(makeModel(question.problem), question.settings, {});
        if (!exercise.rowOrder ||
            !isStrictlyDominant(withRowOrder(*question.problem.system(), *exercise.rowOrder).a))
            return std::nullopt;
    }
    return exercise;
}

} // namespace

Exercise makeExercise(const ExerciseRecipe& recipe) {
    if (recipe.size < minExerciseSize || recipe.size > maxExerciseSize)
        throw InputError(Message::tr("An exercise has %1 to %2 unknowns, not %3.")
                             .arg(minExerciseSize, maxExerciseSize, recipe.size));
    Dice dice(recipe.seed);
    for (int count = 0; count < maxAttempts; ++count)
        if (auto exercise = attempt(recipe, dice))
            return *std::move(exercise);
    throw InputError(Message::tr("This seed gives no such exercise. Try another."));
}

std::vector<Exercise> makeExercises(const ExerciseRecipe& first, int count,
                                    const std::function<void(int)>& onProgress) {
    std::vector<Exercise> exercises;
    for (ExerciseRecipe recipe = first; sizeOf(exercises) < count;
         recipe.seed = recipe.seed % maxExerciseSeed + 1) {
        onProgress(sizeOf(exercises));
        Exercise exercise = makeExercise(recipe);
        const auto isSame = [&](const Exercise& other) {
            return *other.answer.problem.system() == *exercise.answer.problem.system();
        };
        if (std::ranges::none_of(exercises, isSame))
            exercises.push_back(std::move(exercise));
    }
    return exercises;
}

Run runByHand(const Exercise& exercise) {
    Settings settings = exercise.answer.settings;
    settings.exactSweeps = sweepsByHand(exercise.recipe.behaviour);
    RunOptions options{.traced = std::vector<int>(exercise.solution.size())};
    std::iota(options.traced.begin(), options.traced.end(), 0);
    return solve(makeSetup(exercise.answer.problem), settings, options);
}

template <>
std::span<const Named<Behaviour>> choices() {
    static constexpr auto all = std::to_array<Named<Behaviour>>(
        {{Behaviour::Converges, "converges", Label::tr("Converges")},
         {Behaviour::NeedsReordering, "reorder", Label::tr("Needs reordering")},
         {Behaviour::NeedsAitken, "aitken", Label::tr("Diverges, but Aitken rescues it")}});
    return all;
}

} // namespace aitken

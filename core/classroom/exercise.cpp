#include "core/classroom/exercise.h"

#include "core/analysis/spectrum.h"
#include "core/base/input_error.h"
#include "core/problem/matrix/structure.h"
#include "core/problem/sheet.h"
#include "core/run/setting_rules.h"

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

/// " − 3x", or nothing for a zero.
std::string termText(int coefficient, const std::string& power) {
    const std::string size =
        std::abs(coefficient) == 1 && !power.empty() ? "" : std::to_string(std::abs(coefficient));
    return coefficient == 0 ? "" : (coefficient < 0 ? " - " : " + ") + size + power;
}

/// The dice are thrown one after another, since the order of a call's arguments is the compiler's.
std::string formulaFor(Technique technique, Dice& dice) {
    const int a = dice.between(2, 9);
    const int b = dice.between(1, 30);
    if (technique == Technique::Newton) {
        const std::string square = termText(dice.between(-3, 3), "x^2");
        return "x^3" + square + termText(dice.ofSize(1, 9), "x") + termText(a % 2 == 0 ? b : -b, "") + " = 0";
    }
    const std::string linear = std::to_string(a) + "x" + termText(b, "");
    const std::array forms{"cbrt(" + linear + ")", "sqrt(" + linear + ")", "ln(" + linear + ")",
                           std::to_string(a) + termText(b, "") + "/x"};
    return "x = " + forms[dice.between(0, sizeOf(forms) - 1)];
}

/// Its start is the whole number beside a root that is not whole, and the steps by hand give that to two
/// decimals.
std::optional<Exercise> attemptWithOneUnknown(const ExerciseRecipe& recipe, Dice& dice) {
    const std::string text = formulaFor(recipe.technique, dice);
    Exercise exercise{recipe};
    Study& study = exercise.answer;
    study.problem =
        recipe.technique == Technique::Newton ? Problem::ofEquation(text) : Problem::ofIteration(text);
    study.problem.start = {.value = 3};
    study.settings = suitedTo(study.problem, {.maxSweeps = maxKeySweeps});
    const Run whole = solve(makeSetup(study.problem, study.settings), study.settings);
    const double root = whole.last->answer()[0];
    if (!whole.converged() || std::abs(root - std::round(root)) < 0.1 ||
        std::abs(100 * root - std::round(100 * root)) > 0.4)
        return std::nullopt;
    exercise.solution = {root};
    study.problem.start.value = std::round(root) + 0.0;
    study.settings = suitedTo(study.problem, {.tolerance = keyTolerance});
    exercise.question = study;
    const Run byHand = runByHand(exercise);
    const bool isClose = byHand.outcome == Outcome::Stopped &&
                         std::round(100 * byHand.last->answer()[0]) == std::round(100 * root);
    return isClose ? std::optional(exercise) : std::nullopt;
}

std::optional<Exercise> attempt(const ExerciseRecipe& recipe, Dice& dice) {
    if (!recipe.isSystem())
        return attemptWithOneUnknown(recipe, dice);
    Exercise exercise{recipe};
    for (int i = 0; i < recipe.size; ++i)
        exercise.solution.push_back(dice.ofSize(1, 5));
    std::vector<Vector> rows = dominantRows(recipe.size, dice);
    Study& answer = exercise.answer;
    answer.settings.tolerance = keyTolerance;
    if (recipe.technique == Technique::Jacobi)
        answer.settings.method = MethodKind::Jacobi;
    if (recipe.technique ==
        Technique::Sor) { // which converges for every ω once A is symmetric too, and so definite
        answer.settings = withOmega(answer.settings, dice.between(21, 25) / 20.0);
        for (int i = 0; i < recipe.size; ++i)
            for (int j = 0; j < i; ++j) {
                rows[i][i] += std::abs(rows[j][i]) - std::abs(rows[i][j]);
                rows[i][j] = rows[j][i];
            }
    }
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
    if (!recipe.admits(recipe.behaviour))
        throw InputError(
            Message::tr("An exercise on %1 cannot be set as “%2”.")
                .arg(named(recipe.technique).label.text(), named(recipe.behaviour).label.text()));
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
            return recipe.isSystem() ? *other.answer.problem.system() == *exercise.answer.problem.system()
                                     : isSameFormula(other.answer.problem, exercise.answer.problem);
        };
        if (std::ranges::none_of(exercises, isSame))
            exercises.push_back(std::move(exercise));
    }
    return exercises;
}

Run runByHand(const Exercise& exercise) {
    Settings settings = exercise.answer.settings;
    settings.exactSweeps = exercise.recipe.sweepsByHand();
    RunOptions options{.traced = std::vector<int>(exercise.solution.size())};
    std::iota(options.traced.begin(), options.traced.end(), 0);
    return solve(makeSetup(exercise.answer.problem, settings), settings, options);
}

template <>
std::span<const Named<Behaviour>> choices() {
    static constexpr auto all = std::to_array<Named<Behaviour>>(
        {{Behaviour::Converges, "converges", Label::tr("Converges")},
         {Behaviour::NeedsReordering, "reorder", Label::tr("Needs reordering")},
         {Behaviour::NeedsAitken, "aitken", Label::tr("Diverges, but Aitken rescues it")}});
    return all;
}

template <>
std::span<const Named<Technique>> choices() {
    static constexpr auto all = std::to_array<Named<Technique>>(
        {{Technique::GaussSeidel, "gauss-seidel", Label::tr("Gauss-Seidel")},
         {Technique::Jacobi, "jacobi", Label::tr("Jacobi")},
         {Technique::Sor, "sor", Label::tr("SOR")},
         {Technique::FixedPoint, "fixed-point", Label::tr("Fixed-point iteration")},
         {Technique::Newton, "newton", Label::tr("Newton")}});
    return all;
}

std::uint32_t secretSeed() {
    return std::random_device()() % maxExerciseSeed + 1;
}

} // namespace aitken

#pragma once

#include "core/analysis/reordering.h"
#include "core/run/run.h"
#include "core/study/study.h"

namespace aitken {

/// What Gauss-Seidel does with an exercise as it is given.
enum class Behaviour {
    Converges,       ///< the matrix is strictly dominant
    NeedsReordering, ///< it diverges, but another order of the equations is strictly dominant
    NeedsAitken      ///< it diverges through one real eigenvalue, which order 1 removes
};

inline constexpr int minExerciseSize = 2;
inline constexpr int maxExerciseSize = 10;
inline constexpr int maxExerciseSeed = 999'999;
inline constexpr int usualExerciseCount = 30; ///< in a set
inline constexpr int maxExerciseCount = 500;

/// After so many sweeps the highest order rounds to the solution.
constexpr int sweepsByHand(Behaviour behaviour) {
    return behaviour == Behaviour::NeedsAitken ? 5 : 3;
}

struct ExerciseRecipe {
    int size = 3;
    Behaviour behaviour = Behaviour::Converges;
    std::uint32_t seed = 1;
};

struct Exercise {
    ExerciseRecipe recipe;
    Study question;
    Study answer; ///< the one whose table of iterates is the answer key
    Vector solution;
    std::optional<RowOrder> rowOrder; ///< that turns the question into the answer
};

/// Small whole coefficients and a whole solution. Its behaviour is confirmed by running it, and a recipe
/// always gives the same one. Throws InputError for a size out of range.
Exercise makeExercise(const ExerciseRecipe& recipe);

/// No two have the same equations. Their seeds count up from that of `first`, past any that would repeat one.
/// `onProgress` is told how many there are so far, and may throw.
std::vector<Exercise> makeExercises(const ExerciseRecipe& first, int count,
                                    const std::function<void(int)>& onProgress);

/// The sweeps that the student is asked for, with every unknown traced.
Run runByHand(const Exercise& exercise);

template <>
std::span<const Named<Behaviour>> choices();

} // namespace aitken

#pragma once

#include "core/analysis/reordering.h"
#include "core/run/run.h"
#include "core/study/study.h"

namespace aitken {

/// What an exercise asks to be done.
enum class Technique { GaussSeidel, Jacobi, Sor, FixedPoint, Newton };

/// What its method does with an exercise as it is given.
enum class Behaviour {
    Converges,       ///< the matrix is strictly dominant
    NeedsReordering, ///< it diverges, but another order of the equations is strictly dominant
    NeedsAitken      ///< it diverges through one real eigenvalue, which order 1 removes
};

inline constexpr int minExerciseSize = 2;
inline constexpr int maxExerciseSize = 10;
inline constexpr int maxExerciseSeed = 999'999;
/// One that a student cannot guess, since the seed gives the solution.
std::uint32_t secretSeed();
inline constexpr int usualExerciseCount = 30; ///< in a set
inline constexpr int maxExerciseCount = 500;

struct ExerciseRecipe {
    int size = 3;
    Behaviour behaviour = Behaviour::Converges;
    std::uint32_t seed = 1;
    Technique technique = Technique::GaussSeidel;

    /// Or else it has one unknown, whatever the size.
    bool isSystem() const { return technique != Technique::FixedPoint && technique != Technique::Newton; }
    /// Whether it can be set with that behaviour.
    bool admits(Behaviour wanted) const {
        return wanted == Behaviour::Converges || technique == Technique::GaussSeidel ||
               (technique == Technique::Jacobi && wanted == Behaviour::NeedsReordering);
    }
    /// After so many the highest order rounds to the solution: to whole numbers for a system, and otherwise
    /// to two decimals.
    int sweepsByHand() const {
        return behaviour == Behaviour::NeedsAitken                                    ? 5
               : technique == Technique::Jacobi || technique == Technique::FixedPoint ? 4
                                                                                      : 3;
    }
};

struct Exercise {
    ExerciseRecipe recipe;
    Study question;
    Study answer; ///< the one whose table of iterates is the answer key
    Vector solution;
    std::optional<RowOrder> rowOrder; ///< that turns the question into the answer
};

/// Small whole coefficients, and for a system a whole solution. Its behaviour is confirmed by running it, and
/// a recipe always gives the same one. Throws InputError for a size or a behaviour that cannot be had.
Exercise makeExercise(const ExerciseRecipe& recipe);

/// No two have the same equations. Their seeds count up from that of `first`, past any that would repeat one.
/// `onProgress` is told how many there are so far, and may throw.
std::vector<Exercise> makeExercises(const ExerciseRecipe& first, int count,
                                    const std::function<void(int)>& onProgress);

/// The sweeps that the student is asked for, with every unknown traced.
Run runByHand(const Exercise& exercise);

template <>
std::span<const Named<Behaviour>> choices();
template <>
std::span<const Named<Technique>> choices();

} // namespace aitken

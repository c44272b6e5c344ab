#pragma once

#include "core/classroom/exercise.h"
#include "core/classroom/marking.h"

#include <QCoreApplication>
#include <functional>

namespace aitken {

/// What is said of equations, exercises and marked work. Each is plain text.
class ClassroomSentences {
    Q_DECLARE_TR_FUNCTIONS(ClassroomSentences)

public:
    /// An unknown's name, with a trailing number lowered: x₁₂.
    static QString unknown(const std::string& name);
    /// "4x − y = 5".
    static QString equation(const LinearSystem& system, int row);
    /// With each number as `spelt` has it, which gets its column and value, and at most so many terms.
    static QString equation(const LinearSystem& system, int row,
                            const std::function<QString(int, double)>& spelt, int mostTerms);

    /// "Exercise 7: 3 × 3".
    static QString title(const ExerciseRecipe& recipe);
    /// What the student is to do. It gives nothing away.
    static QString task(const Exercise& exercise);
    /// Why the task's method works.
    static QString reason(const Exercise& exercise);
    /// The solution, and the order of equations that reaches it.
    static QString key(const Exercise& exercise);

    /// The likely cause of a mistake, and what to do instead.
    static QString slip(const Mistake& mistake, const Iteration& iteration, const Settings& settings);
};

} // namespace aitken

#include "app/commands.h"
#include "ui/export/exercise_sheets.h"

#include <QDir>
#include <QTextStream>

namespace aitken {

ExitStatus exercisesCommand(const Arguments& arguments, const Console& console) {
    if (arguments.files().size() != 1)
        throw InputError(
            Message::tr("Give one file to write, ending in .pdf or .tex. See aitken-lab --help."));
    ExerciseRecipe recipe;
    int count = usualExerciseCount;
    auto seed = static_cast<int>(secretSeed());
    arguments.read("count", count, 1, maxExerciseCount);
    arguments.read("unknowns", recipe.size, minExerciseSize, maxExerciseSize);
    arguments.read("method", recipe.technique);
    arguments.read("behaviour", recipe.behaviour);
    arguments.read("seed", seed, 1, maxExerciseSeed);
    recipe.seed = seed;
    const QString& path = arguments.files().front();
    checkApart({{path, CommandText::tr("the exercises")}},
               {{keyPathFor(path), CommandText::tr("their key")}});
    runExport([&](const ExportContext& context) { return exportExercises(recipe, count, path, context); },
              console);
    console.out << CommandText::tr("The exercises are in %1, and their key is in %2.")
                       .arg(QDir::toNativeSeparators(path), QDir::toNativeSeparators(keyPathFor(path)))
                << '\n';
    return ExitStatus::Success;
}

} // namespace aitken

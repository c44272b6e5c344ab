#include "app/commands.h"

#include "core/io/examples.h"

#include <QTextStream>

namespace aitken {

ExitStatus runCommand(const Arguments& arguments, const Console& console) {
    if (arguments.has("help") || arguments.has("version")) {
        console.out << (arguments.has("help") ? Arguments::help() : "aitken-lab " AITKEN_VERSION "\n");
        return ExitStatus::Success;
    }
    if (arguments.command() == Command::Solve)
        return solveCommand(arguments, console);
    if (arguments.command() == Command::Analyse)
        return analyseCommand(arguments, console);
    if (arguments.command() == Command::Convert)
        return convertCommand(arguments, console);
    if (!arguments.files().isEmpty())
        throw InputError(Message::tr("“aitken-lab examples” takes no file."));
    for (const Example& example : examples())
        console.out << example.name.leftJustified(25) << ' ' << QString::fromStdString(example.study.title)
                    << '\n';
    return ExitStatus::Success;
}

bool drawsPictures(const Arguments& arguments) {
    const auto isPicture = [](const QString& target) {
        return !target.endsWith(".csv", Qt::CaseInsensitive) && !target.endsWith(".tex", Qt::CaseInsensitive);
    };
    return arguments.has("export-all") || arguments.has("handout") ||
           std::ranges::any_of(arguments.texts("export"), isPicture);
}

void printWarnings(const QStringList& warnings, const Console& console) {
    for (const QString& warning : warnings)
        if (!warning.isEmpty())
            console.errors << CommandText::tr("Warning: %1").arg(warning) << Qt::endl;
}

} // namespace aitken

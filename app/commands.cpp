#include "app/commands.h"

#include "core/io/document/examples.h"
#include "core/io/report/language.h"

#include <QTextStream>

namespace aitken {

ExitStatus runCommand(const Arguments& arguments, const Console& console) {
    if (arguments.has("language"))
        useLanguage(arguments.text("language"));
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
    if (arguments.command() == Command::Exercises)
        return exercisesCommand(arguments, console);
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
    return arguments.command() == Command::Exercises || arguments.has("page") ||
           arguments.has("export-all") || arguments.has("handout") ||
           std::ranges::any_of(arguments.texts("export"), isPicture);
}

void runExport(const ExportJob& job, const Console& console) {
    QString line;
    const auto show = [&](double share) {
        const QString next = CommandText::tr("Exporting: %1%").arg(static_cast<int>(100 * share));
        if (console.showsProgress && next != line)
            console.errors << (line = next) << '\r' << Qt::flush;
    };
    const Output output = job({.onProgress = show});
    if (!line.isEmpty())
        console.errors << QString(line.size(), u' ') << '\r' << Qt::flush;
    output.write();
    printWarnings(output.remarks, console);
}

std::vector<FileRole> inputsOf(const Arguments& arguments, int outputs) {
    std::vector<FileRole> inputs{{arguments.text("rhs"), CommandText::tr("the input of --rhs")}};
    for (int index = 0; index < sizeOf(arguments.files()) - outputs; ++index)
        inputs.push_back({arguments.files()[index], CommandText::tr("the input")});
    return inputs;
}

void printWarnings(const QStringList& warnings, const Console& console) {
    for (const QString& warning : warnings)
        if (!warning.isEmpty())
            console.errors << CommandText::tr("Warning: %1").arg(warning) << Qt::endl;
}

} // namespace aitken

#pragma once

#include "app/arguments.h"
#include "core/io/writing/file_identity.h"
#include "ui/export/export_job.h"

#include <QCoreApplication>

class QTextStream;

namespace aitken {

/// Translates what the commands print.
struct CommandText {
    Q_DECLARE_TR_FUNCTIONS(Commands)
};

enum class ExitStatus { Success = 0, NotConverged = 1, BadInput = 2 };

struct Console {
    QTextStream& out;
    QTextStream& errors;
    bool showsProgress = false;
};

// Each throws InputError.
ExitStatus solveCommand(const Arguments& arguments, const Console& console);
ExitStatus analyseCommand(const Arguments& arguments, const Console& console);
ExitStatus convertCommand(const Arguments& arguments, const Console& console);
ExitStatus exercisesCommand(const Arguments& arguments, const Console& console);

/// Any command but the window, with --help and --version.
ExitStatus runCommand(const Arguments& arguments, const Console& console);

/// Whether the command draws, and so needs a QApplication.
bool drawsPictures(const Arguments& arguments);

/// Shows its progress, writes its files, and prints its remarks as warnings.
void runExport(const ExportJob& job, const Console& console);

/// The files that the command reads, for `checkApart`. The last `outputs` of its words are not among them.
std::vector<FileRole> inputsOf(const Arguments& arguments, int outputs = 0);

void printWarnings(const QStringList& warnings, const Console& console);

} // namespace aitken

#pragma once

#include "core/base/cancellation.h"
#include "core/io/writing/file_writer.h"

#include <QCoreApplication>
#include <QStringList>

#include <functional>

namespace aitken {

/// Translates the text of exports.
struct ExportText {
    Q_DECLARE_TR_FUNCTIONS(Exports)
};

/// What an export has made. No file is touched until all are complete, so one that is cancelled changes none.
struct Output {
    struct File {
        QString path;
        QByteArray bytes;
        std::shared_ptr<PendingFile> written; ///< in place of the bytes, where they are too many to hold
    };
    std::vector<File> files;
    QStringList remarks; ///< a sentence on each thing that had to be left out

    Output& operator+=(const Output& more);
    /// Replaces each file in one step, and none until all are on the disk. Throws InputError.
    void write() const;
};

/// What an export is given as it works. As it stands, it serves a caller on the main thread who waits.
struct ExportContext {
    using Action = std::function<void()>;

    Cancellation cancellation;
    /// Is told the share that is done, from 0 to 1.
    std::function<void(double)> onProgress = [](double) {};
    /// Returns once the action has been done there. All painting goes through it, as Qt Charts demands.
    std::function<void(const Action&)> onMainThread = [](const Action& action) { action(); };

    /// Throws Cancelled if the export is no longer wanted.
    void report(double done, double total) const;
    /// For the part of the work that lies between two shares of the whole.
    ExportContext part(double from, double to) const;
};

using ExportJob = std::function<Output(const ExportContext&)>;

} // namespace aitken

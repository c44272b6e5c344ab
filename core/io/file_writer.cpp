#include "core/io/file_writer.h"

#include "core/base/input_error.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>

namespace aitken {
namespace {

[[noreturn]] void fail(const QString& path, const QString& cause, const char* wayOut) {
    throw InputError("Cannot write " + QDir::toNativeSeparators(path).toStdString() + ": " +
                     cause.toStdString() + ". " + wayOut);
}

} // namespace

void writeFile(const QString& path, const QByteArray& bytes) {
    const QFileInfo target(path);
    if (!target.absoluteDir().exists())
        fail(path, "its folder does not exist", "Create the folder, or choose another.");
    // Renaming over a device or a pipe would replace it with a file.
    if (target.exists() && !target.isFile())
        fail(path, "it is a folder or a device", "Give the name of a file.");

    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly))
        fail(path, file.errorString(), "Choose a file and a folder that you may write to.");
    // commit() does not notice a failure of the last buffered write, so flush first.
    if (file.write(bytes) != bytes.size() || !file.flush() || !file.commit())
        fail(path, file.errorString(), "Nothing was changed. Free some space, or choose another place.");
}

} // namespace aitken

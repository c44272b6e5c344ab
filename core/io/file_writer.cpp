#include "core/io/file_writer.h"

#include "core/base/input_error.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>

#include <cerrno>
#include <system_error>

namespace aitken {
namespace {

/// Qt has no words for a write that fails as its buffer is flushed, but the system has.
std::string causeOfFailure(const QSaveFile& file) {
    return errno != 0 ? std::generic_category().message(errno) : file.errorString().toStdString();
}

} // namespace

void checkDestination(const QString& path) {
    const std::string name = QDir::toNativeSeparators(path).toStdString();
    const QFileInfo target(path);
    if (!target.absoluteDir().exists())
        throw InputError(
            Message::tr("Cannot write %1: its folder does not exist. Create the folder, or choose another.")
                .arg(name));
    // Renaming over a device or a pipe would replace it with a file.
    if (target.exists() && !target.isFile())
        throw InputError(
            Message::tr("Cannot write %1: it is a folder or a device. Give the name of a file.").arg(name));
}

void writeFile(const QString& path, const QByteArray& bytes) {
    checkDestination(path);
    const std::string name = QDir::toNativeSeparators(path).toStdString();
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly))
        throw InputError(Message::tr("Cannot write %1: %2. Choose a file and a folder that you may write to.")
                             .arg(name, file.errorString().toStdString()));
    // commit() does not notice a failure of the last buffered write, so flush first.
    errno = 0;
    if (file.write(bytes) != bytes.size() || !file.flush() || !file.commit()) {
        const std::string cause = causeOfFailure(file);
        throw InputError(
            Message::tr("Cannot write %1: %2. Nothing was changed. Free some space, or choose another place.")
                .arg(name, cause));
    }
}

} // namespace aitken

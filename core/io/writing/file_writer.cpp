#include "core/io/writing/file_writer.h"

#include "core/base/input_error.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>

#include <cerrno>
#include <system_error>

namespace aitken {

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

PendingFile::PendingFile(const QString& path) : file_(std::make_unique<QSaveFile>(path)) {
    checkDestination(path);
    if (!file_->open(QIODevice::WriteOnly))
        throw InputError(
            Message::tr("Cannot write %1: %2. Choose a file and a folder that you may write to.")
                .arg(QDir::toNativeSeparators(path).toStdString(), file_->errorString().toStdString()));
}

PendingFile::~PendingFile() = default;

void PendingFile::append(const QByteArray& bytes) {
    errno = 0;
    // commit() does not notice a failure of the last buffered write, so nothing is left in the buffer.
    if (file_->write(bytes) != bytes.size() || !file_->flush())
        fail();
}

void PendingFile::commit() {
    errno = 0;
    if (!file_->commit())
        fail();
}

void PendingFile::fail() const {
    // Qt has no words for a write that fails as its buffer is flushed, but the system has.
    const std::string cause =
        errno != 0 ? std::generic_category().message(errno) : file_->errorString().toStdString();
    throw InputError(
        Message::tr("Cannot write %1: %2. Nothing was changed. Free some space, or choose another place.")
            .arg(QDir::toNativeSeparators(file_->fileName()).toStdString(), cause));
}

void writeFile(const QString& path, const QByteArray& bytes) {
    PendingFile file(path);
    file.append(bytes);
    file.commit();
}

} // namespace aitken

#pragma once

#include <QByteArray>
#include <QString>

#include <memory>

class QSaveFile;

namespace aitken {

/// Throws InputError if the path plainly cannot be written, which is worth knowing before a long computation.
void checkDestination(const QString& path);

/// A temporary file, which replaces the one at its path in one step when it is committed, and is otherwise
/// discarded. On any failure it throws InputError, and the old file is intact.
class PendingFile {
public:
    explicit PendingFile(const QString& path);
    PendingFile(const PendingFile&) = delete;
    PendingFile& operator=(const PendingFile&) = delete;
    ~PendingFile();

    void append(const QByteArray& bytes);
    void commit();

private:
    [[noreturn]] void fail() const;

    std::unique_ptr<QSaveFile> file_;
};

/// The same, all at once.
void writeFile(const QString& path, const QByteArray& bytes);

} // namespace aitken

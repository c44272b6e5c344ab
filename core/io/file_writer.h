#pragma once

#include <QByteArray>
#include <QString>

namespace aitken {

/// Throws InputError if the path plainly cannot be written, which is worth knowing before a long computation.
void checkDestination(const QString& path);

/// Replaces the file in one step. On any failure it throws InputError, and the old file is intact.
void writeFile(const QString& path, const QByteArray& bytes);

} // namespace aitken

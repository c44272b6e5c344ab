#pragma once

#include <QByteArray>
#include <QString>

namespace aitken {

/// Replaces the file in one step. On any failure it throws InputError, and the old file is intact.
void writeFile(const QString& path, const QByteArray& bytes);

} // namespace aitken

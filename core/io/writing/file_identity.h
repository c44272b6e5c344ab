#pragma once

#include <QByteArray>
#include <QString>

#include <vector>

// Which file a name stands for, and whether it is still as it was.

namespace aitken {

/// The file that writing to this path would replace, with every link followed. It need not exist.
QString destinationOf(const QString& path);
bool isSameFile(const QString& a, const QString& b);

/// A file and what it is for, such as "the output of --page".
struct FileRole {
    QString path;
    QString role;
};
/// Throws InputError, naming both roles, if an output would replace an input or another output.
void checkApart(std::vector<FileRole> inputs, const std::vector<FileRole>& outputs);

/// A hash of the file's content. Empty if it cannot be read.
QByteArray fingerprintOf(const QString& path);

} // namespace aitken

#include "core/io/writing/file_identity.h"

#include "core/base/input_error.h"

#include <QCryptographicHash>
#include <QDir>
#include <QFileInfo>

#include <filesystem>

namespace aitken {
namespace {

#if defined(Q_OS_WIN) || defined(Q_OS_MACOS)
constexpr Qt::CaseSensitivity caseOfNames = Qt::CaseInsensitive;
#else
constexpr Qt::CaseSensitivity caseOfNames = Qt::CaseSensitive;
#endif

std::filesystem::path nativePath(const QString& path) {
    return QFileInfo(path).filesystemFilePath();
}

} // namespace

QString destinationOf(const QString& path) {
    constexpr int mostLinks = 128; // as many as QSaveFile follows
    std::error_code error;
    std::filesystem::path file = std::filesystem::absolute(nativePath(path), error);
    // A link to a file that does not exist yet is followed too.
    for (int links = 0; links < mostLinks && is_symlink(file, error); ++links)
        file = file.parent_path() / read_symlink(file, error);
    const std::filesystem::path canonical = weakly_canonical(file, error);
    return QFileInfo(error ? file : canonical).filePath();
}

bool isSameFile(const QString& a, const QString& b) {
    std::error_code error;
    return !a.isEmpty() && !b.isEmpty() &&
           (equivalent(nativePath(a), nativePath(b), error) ||
            destinationOf(a).compare(destinationOf(b), caseOfNames) == 0);
}

void checkApart(std::vector<FileRole> inputs, const std::vector<FileRole>& outputs) {
    std::vector<FileRole> taken = std::move(inputs);
    for (const FileRole& output : outputs) {
        for (const FileRole& other : taken)
            if (isSameFile(output.path, other.path))
                throw InputError(
                    Message::tr(
                        "%1 would be both %2 and %3, so nothing was written. Give the output another name.",
                        "%2 and %3 are roles, such as “the input”")
                        .arg(QDir::toNativeSeparators(output.path).toStdString(), other.role.toStdString(),
                             output.role.toStdString()));
        taken.push_back(output);
    }
}

QByteArray fingerprintOf(const QString& path) {
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Sha1);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) && hash.addData(&file)
               ? hash.result().toHex()
               : QByteArray();
}

} // namespace aitken

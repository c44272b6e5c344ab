#pragma once

#include <QStringList>

#include <optional>
#include <vector>

class QWidget;

// Each starts in the folder that was last used, and gives nothing if it is cancelled.

namespace aitken {

struct FileKind {
    QString label;
    QString suffix;
};

struct ChosenFile {
    QString path;
    int kind = 0; ///< a place in the list that was offered
};

QString askFileToOpen(QWidget& owner, const QString& title, const QStringList& filters);
std::optional<ChosenFile> askFileToSave(QWidget& owner, const QString& title, const QString& name,
                                        const std::vector<FileKind>& kinds);
QString askFolder(QWidget& owner, const QString& title);

} // namespace aitken

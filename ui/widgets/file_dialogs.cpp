#include "ui/widgets/file_dialogs.h"

#include <QFileDialog>
#include <QSettings>

namespace aitken {
namespace {

QString lastFolder() {
    return QSettings().value("folder", QDir::currentPath()).toString();
}

QString remembered(const QString& path) {
    if (!path.isEmpty())
        QSettings().setValue("folder", QFileInfo(path).absolutePath());
    return path;
}

} // namespace

QString askFileToOpen(QWidget& owner, const QString& title, const QStringList& filters) {
    return remembered(QFileDialog::getOpenFileName(&owner, title, lastFolder(), filters.join(";;")));
}

std::optional<ChosenFile> askFileToSave(QWidget& owner, const QString& title, const QString& name,
                                        const std::vector<FileKind>& kinds) {
    QStringList filters;
    for (const FileKind& kind : kinds)
        filters += QStringLiteral("%1 (*.%2)").arg(kind.label, kind.suffix);
    QFileDialog dialog(&owner, title, lastFolder());
    const auto chosenKind = [&] {
        return std::max(static_cast<int>(filters.indexOf(dialog.selectedNameFilter())), 0);
    };
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(kinds.front().suffix);
    dialog.selectFile(name);
    QObject::connect(&dialog, &QFileDialog::filterSelected,
                     [&] { dialog.setDefaultSuffix(kinds[chosenKind()].suffix); });
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;
    return ChosenFile{remembered(dialog.selectedFiles().value(0)), chosenKind()};
}

QString askFolder(QWidget& owner, const QString& title) {
    return remembered(QFileDialog::getExistingDirectory(&owner, title, lastFolder()));
}

} // namespace aitken

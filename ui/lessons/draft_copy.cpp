#include "ui/lessons/draft_copy.h"

#include "core/io/writing/file_writer.h"

#include <QDir>
#include <QStandardPaths>

namespace aitken {

DraftCopy::DraftCopy()
    : path_(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/unsaved/draft.lesson"),
      lock_(path_ + ".lock") {
    lock_.setStaleLockTime(0); // a lock is stale only when its program has ended
    if (QDir().mkpath(QFileInfo(path_).path()))
        lock_.tryLock();
}

QString DraftCopy::leftover() const {
    return lock_.isLocked() && QFile::exists(path_) ? path_ : QString();
}

void DraftCopy::keep(const Lesson& draft) {
    if (lock_.isLocked())
        writeFile(path_, toLesson(draft));
}

void DraftCopy::remove() {
    if (lock_.isLocked())
        QFile::remove(path_);
}

} // namespace aitken

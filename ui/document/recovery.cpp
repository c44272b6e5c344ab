#include "ui/document/recovery.h"

#include "core/io/document/document_format.h"
#include "core/io/file_writer.h"
#include "core/io/reader.h"
#include "ui/document/document.h"
#include "ui/document/lane.h"

#include <QDir>
#include <QLockFile>
#include <QStandardPaths>
#include <QTimer>
#include <QUuid>

namespace aitken {
namespace {

std::unique_ptr<QLockFile> lockOf(const QString& path) {
    auto lock = std::make_unique<QLockFile>(path + ".lock");
    lock->setStaleLockTime(0); // a lock is stale only when its program has ended
    return lock->tryLock() ? std::move(lock) : nullptr;
}

} // namespace

Recovery::Recovery(Document& document, QObject* parent)
    : QObject(parent), document_(document),
      folder_(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/unsaved"),
      path_(folder_ + u'/' + QUuid::createUuid().toString(QUuid::Id128) + ".aitken"),
      timer_(new QTimer(this)), lane_(std::make_unique<Lane>()) {
    timer_->setSingleShot(true);
    timer_->setInterval(1000);
    connect(timer_, &QTimer::timeout, this, &Recovery::keepCopy);
    const auto schedule = [this] {
        if (!timer_->isActive())
            timer_->start();
    };
    connect(&document, &Document::changed, this, schedule);
    connect(&document, &Document::fileStateChanged, this, schedule);
}

Recovery::~Recovery() {
    lane_.reset();
    QFile::remove(path_);
}

void Recovery::keepCopy() {
    // Said once, since it would fail again at every edit.
    const auto report = [this](const std::string& cause) {
        if (!std::exchange(hasFailed_, true))
            emit failed(QString::fromStdString(cause));
    };
    if (!document_.isModified() && !document_.inGesture())
        return lane_->submit([path = path_](const JobContext&) { QFile::remove(path); }, report);
    if (!lock_ && QDir().mkpath(folder_))
        lock_ = lockOf(path_);
    lane_->submit(
        [path = path_, study = document_.study()](const JobContext&) { writeFile(path, toDocument(study)); },
        report);
}

std::optional<Recovery::Leftover> Recovery::findLeftover() const {
    for (const QFileInfo& file : QDir(folder_).entryInfoList({"*.aitken"}, QDir::Files, QDir::Time))
        if (file.filePath() != path_ && lockOf(file.filePath()))
            return Leftover{file.filePath(), file.lastModified()};
    return std::nullopt;
}

void Recovery::recover(const Leftover& leftover) {
    document_.reset(readFile(leftover.path).study);
    document_.markUnsaved();
    // The copy becomes this program's own, so that the work is on disk throughout.
    if (!lock_)
        lock_ = lockOf(path_);
    QFile::remove(path_);
    QFile::rename(leftover.path, path_);
}

} // namespace aitken

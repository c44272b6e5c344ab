#include "ui/document/recovery.h"

#include "core/io/document/document_format.h"
#include "core/io/reading/reader.h"
#include "core/io/writing/file_writer.h"
#include "ui/document/job_queue.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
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

/// Beside each copy, a note says which file the work came from.
QString noteOf(const QString& copy) {
    return copy + ".origin";
}

void writeCopy(const QString& path, const Study& study, const Origin& origin) {
    const QString file = origin.path.isEmpty() ? QString() : QFileInfo(origin.path).absoluteFilePath();
    writeFile(noteOf(path),
              QJsonDocument(QJsonObject{{"path", file},
                                        {"isDocument", origin.isDocument},
                                        {"fingerprint", QString::fromLatin1(origin.fingerprint)}})
                  .toJson());
    writeFile(path, toDocument(study));
}

Origin originOf(const QString& copy) {
    QFile file(noteOf(copy));
    const QJsonObject note =
        QJsonDocument::fromJson(file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray()).object();
    return {note["path"].toString(), note["isDocument"].toBool(), note["fingerprint"].toString().toLatin1()};
}

void removeCopy(const QString& path) {
    QFile::remove(path);
    QFile::remove(noteOf(path));
}

} // namespace

Recovery::Recovery(Document& document, QObject* parent)
    : QObject(parent), document_(document),
      folder_(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/unsaved"),
      path_(folder_ + u'/' + QUuid::createUuid().toString(QUuid::Id128) + ".aitken"),
      timer_(new QTimer(this)), queue_(std::make_unique<JobQueue>()) {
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
    queue_.reset();
    removeCopy(path_);
}

void Recovery::keepCopy() {
    // Said once, since it would fail again at every edit.
    const auto report = [this](const std::string& cause) {
        if (!std::exchange(hasFailed_, true))
            emit failed(QString::fromStdString(cause));
    };
    if (!document_.isModified() && !document_.inGesture())
        return queue_->submit([path = path_](const JobContext&) { removeCopy(path); }, report);
    if (!lock_ && QDir().mkpath(folder_))
        lock_ = lockOf(path_);
    queue_->submit([path = path_, study = document_.study(),
                    origin = document_.origin()](const JobContext&) { writeCopy(path, study, origin); },
                   report);
}

std::optional<Recovery::Leftover> Recovery::findLeftover() const {
    for (const QFileInfo& file : QDir(folder_).entryInfoList({"*.aitken"}, QDir::Files, QDir::Time))
        if (file.filePath() != path_ && lockOf(file.filePath()))
            return Leftover{file.filePath(), file.lastModified(), originOf(file.filePath())};
    return std::nullopt;
}

void Recovery::recover(const Leftover& leftover) {
    document_.reset(readFile(leftover.path).study, leftover.origin);
    document_.markUnsaved();
    // The copy becomes this program's own, so that the work is on disk throughout.
    if (!lock_)
        lock_ = lockOf(path_);
    removeCopy(path_);
    QFile::rename(noteOf(leftover.path), noteOf(path_));
    QFile::rename(leftover.path, path_);
}

void Recovery::discard(const Leftover& leftover) {
    removeCopy(leftover.path);
}

} // namespace aitken

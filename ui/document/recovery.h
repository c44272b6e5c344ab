#pragma once

#include "ui/document/document.h"

#include <QDateTime>
#include <QObject>

class QLockFile;
class QTimer;

namespace aitken {

class JobQueue;

/// Keeps a copy of unsaved work on disk, a second behind. The copy is locked while this program runs and
/// removed when it ends, so a copy without a lock is what a crash left.
class Recovery : public QObject {
    Q_OBJECT

public:
    struct Leftover {
        QString path;
        QDateTime written;
        Origin origin;
    };

    Recovery(Document& document, QObject* parent);
    ~Recovery() override;

    /// The newest.
    std::optional<Leftover> findLeftover() const;
    /// Opens it as unsaved work. Throws InputError.
    void recover(const Leftover& leftover);
    static void discard(const Leftover& leftover);

signals:
    void failed(const QString& cause);

private:
    void keepCopy();

    Document& document_;
    QString folder_;
    QString path_;
    std::unique_ptr<QLockFile> lock_;
    QTimer* timer_;
    bool hasFailed_ = false;
    std::unique_ptr<JobQueue> queue_;
};

} // namespace aitken

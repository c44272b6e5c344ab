#include "ui/export/export_task.h"

#include "core/io/writing/file_identity.h"
#include "ui/document/job_queue.h"
#include "ui/widgets/rows.h"

#include <QDialog>
#include <QFileInfo>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QTimer>
#include <QVBoxLayout>

#include <future>

namespace aitken {
namespace {

constexpr int unnoticedWait = 400; ///< milliseconds

/// It is not modal, so that the class goes on meanwhile, and it deletes itself once its thread is free.
class ExportTask final : public QDialog {
public:
    ExportTask(QWidget& owner, const QString& title, std::function<void(const QString&)> say)
        : QDialog(&owner), bar_(withName(new QProgressBar, ExportText::tr("Progress"))),
          say_(std::move(say)) {
        setObjectName("Export in progress");
        setAttribute(Qt::WA_ShowWithoutActivating); // or a key meant for the window would cancel it
        setWindowTitle(ExportText::tr("Exporting"));
        setMinimumWidth(22 * fontMetrics().height());
        auto* label = new QLabel(title);
        label->setTextFormat(Qt::PlainText);
        bar_->setRange(0, 0); // busy, until the job can tell how far it is
        auto* cancel =
            withName(new QPushButton(ExportText::tr("Cancel")), ExportText::tr("Cancel the export"));
        connect(cancel, &QPushButton::clicked, this, &ExportTask::reject);
        auto* layout = new QVBoxLayout(this);
        layout->addWidget(label);
        layout->addWidget(bar_);
        layout->addWidget(cancel, 0, Qt::AlignRight);
        QTimer::singleShot(unnoticedWait, this, [this] { setVisible(!cancellation_.requested()); });
    }
    ~ExportTask() override { cancellation_.request(); }

    void start(ExportJob job, const QString& success) {
        queue_.submit(
            [this, success, job = std::move(job)](const JobContext& worker) {
                try {
                    // Files are written on the main thread, where Cancel cannot come in between.
                    worker.deliver(
                        [this, success, output = job(contextOn(worker))] { finish(output, success); });
                } catch (const Cancelled&) {
                    worker.deliver([this] { deleteLater(); });
                }
            },
            [this](const std::string& cause) {
                end(ExportText::tr("The export failed. %1").arg(QString::fromStdString(cause)));
                deleteLater();
            });
    }

    void reject() override { end(ExportText::tr("The export was cancelled, and no file was changed.")); }

private:
    ExportContext contextOn(const JobContext& worker) {
        const auto showProgress = [this, worker](double share) {
            worker.deliver([this, share] {
                bar_->setMaximum(100);
                bar_->setValue(static_cast<int>(100 * share));
            });
        };
        const auto onMainThread = [this, worker](const ExportContext::Action& action) {
            const auto task = std::make_shared<std::packaged_task<void()>>(action);
            std::future<void> done = task->get_future();
            // Only the main thread cancels, so the action is never under way when this thread gives it up.
            worker.deliver([this, task] {
                if (!cancellation_.requested())
                    (*task)();
            });
            while (done.wait_for(std::chrono::milliseconds(20)) != std::future_status::ready)
                cancellation_.check();
            done.get();
        };
        return {cancellation_, showProgress, onMainThread};
    }

    void finish(const Output& output, const QString& success) {
        if (!cancellation_.requested())
            output.write();
        end((QStringList(success) + output.remarks).join(u' ').trimmed());
        deleteLater();
    }

    /// Only the first ending is told.
    void end(const QString& outcome) {
        if (cancellation_.requested())
            return;
        cancellation_.request();
        hide();
        say_(outcome);
    }

    QProgressBar* bar_;
    std::function<void(const QString&)> say_;
    Cancellation cancellation_;
    JobQueue queue_; ///< last, so that its thread ends first
};

} // namespace

ExportJob sparing(const QString& openFile, const QStringList& paths, ExportJob job) {
    return [=, job = std::move(job)](const ExportContext& context) {
        std::vector<FileRole> kept{{openFile, ExportText::tr("the open file")}};
        std::vector<FileRole> outputs;
        for (const QString& path : paths) {
            const QFileInfo old(destinationOf(path));
            if (old.exists() && QStringList{"aitken", "lesson"}.contains(old.suffix(), Qt::CaseInsensitive))
                kept.push_back({path, ExportText::tr("a document")});
            outputs.push_back({path, ExportText::tr("an export")});
        }
        checkApart(kept, outputs);
        return job(context);
    };
}

void startExport(QWidget& owner, const QString& title, ExportJob job, const QString& success,
                 std::function<void(const QString&)> say) {
    (new ExportTask(owner, title, std::move(say)))->start(std::move(job), success);
}

} // namespace aitken

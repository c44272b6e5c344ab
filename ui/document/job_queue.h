#pragma once

#include "core/base/cancellation.h"

#include <QObject>
#include <QThreadPool>

#include <deque>
#include <functional>
#include <memory>
#include <mutex>

class QTimer;

namespace aitken {

/// What a job is given on its worker thread.
struct JobContext {
    Cancellation cancellation;
    /// Has the function called on the window's thread, unless a newer job has started by then.
    std::function<void(std::function<void()>)> deliver;
};

/// A worker thread on which only the newest job matters. Jobs are numbered: a newer one cancels the older,
/// whose late deliveries are dropped.
class JobQueue : public QObject {
    Q_OBJECT

public:
    using Job = std::function<void(const JobContext&)>;
    /// Is told the cause, on the window's thread, if a job or one of its deliveries throws.
    using OnFailure = std::function<void(const std::string&)>;

    /// A job that has shown nothing yet is given `patience` ms before it is cancelled. Without that, a drag
    /// whose events come faster than the results would show none of them.
    explicit JobQueue(int patience = 0);
    ~JobQueue() override;

    void submit(Job job, OnFailure onFailure);
    void cancel();
    bool isBusy() const { return busy_; }
    bool hasWaitingJob() const { return static_cast<bool>(waiting_); }

signals:

    void replied(QPrivateSignal);

private:
    using Task = std::function<void()>;

    void startWaiting();
    void post(int number, Task action);
    /// Takes out the oldest and calls it, if there is one.
    void runFirstOf(std::deque<Task>& tasks);

    QTimer* patience_;
    Cancellation cancellation_;
    Job waiting_;
    OnFailure onWaitingFailure_;
    OnFailure onFailure_; ///< of the job under way
    int number_ = 0;
    bool busy_ = false;

    /// Work and results change threads under this lock, since ThreadSanitizer cannot see Qt's own.
    std::mutex mutex_;
    std::deque<Task> work_; ///< at most the newest job, until it begins
    std::deque<Task> replies_;
    std::unique_ptr<QRunnable> runner_; ///< serves every job, so that nothing else is handed over
    QThreadPool pool_;
};

} // namespace aitken

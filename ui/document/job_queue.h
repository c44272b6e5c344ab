#pragma once

#include "core/base/cancellation.h"
#include "ui/document/worker.h"

#include <QObject>

#include <functional>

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
    void startWaiting();
    void post(int number, std::function<void()> action);

    QTimer* patience_;
    Cancellation cancellation_;
    Job waiting_;
    OnFailure onWaitingFailure_;
    OnFailure onFailure_; ///< of the job under way
    int number_ = 0;
    bool busy_ = false;
    Worker worker_; ///< last, so that its thread ends first
};

} // namespace aitken

#include "ui/document/job_queue.h"

#include "core/base/failure.h"
#include "core/base/invariant.h"

#include <QSemaphore>
#include <QTimer>

namespace aitken {

JobQueue::JobQueue(int patience) : patience_(new QTimer(this)) {
    connect(
        this, &JobQueue::replied, this, [this] { runFirstOf(replies_); }, Qt::QueuedConnection);
    patience_->setSingleShot(true);
    patience_->setInterval(patience);
    connect(patience_, &QTimer::timeout, this, &JobQueue::startWaiting);
    runner_.reset(QRunnable::create([this] {
        runFirstOf(work_);
        const std::scoped_lock lock(mutex_); // for the destructor
    }));
    runner_->setAutoDelete(false);
    pool_.setMaxThreadCount(1);
    // Qt aborts if memory runs out while it starts a thread, so the thread is started now and kept.
    pool_.setExpiryTimeout(-1);
    QSemaphore started;
    pool_.start([&] { started.release(); });
    started.acquire();
}

JobQueue::~JobQueue() {
    cancel();
    pool_.waitForDone();
    const std::scoped_lock lock(mutex_); // shows ThreadSanitizer that the last job has ended
}

void JobQueue::submit(Job job, OnFailure onFailure) {
    AITKEN_INVARIANT(job && onFailure);
    waiting_ = std::move(job);
    onWaitingFailure_ = std::move(onFailure);
    if (!patience_->isActive())
        startWaiting();
}

void JobQueue::cancel() {
    cancellation_.request();
    patience_->stop();
    waiting_ = nullptr;
    busy_ = false;
    ++number_;
}

void JobQueue::startWaiting() {
    if (!waiting_)
        return;
    Job job = std::move(waiting_);
    cancel();
    onFailure_ = std::move(onWaitingFailure_);
    cancellation_ = {};
    busy_ = true;
    if (patience_->interval() > 0)
        patience_->start();
    const JobContext context{cancellation_, [this, number = number_](std::function<void()> action) {
                                 post(number, std::move(action));
                             }};
    std::deque<Task> work;
    work.emplace_back([this, context, job = std::move(job)] {
        try {
            context.cancellation.check();
            job(context);
        } catch (const Cancelled&) {
            return;
        } catch (const std::exception&) {
            context.deliver([error = std::current_exception()] { std::rethrow_exception(error); });
        }
        context.deliver([this] { busy_ = false; });
    });
    {
        const std::scoped_lock lock(mutex_);
        work_.swap(work);
    }
    pool_.start(runner_.get());
}

void JobQueue::post(int number, Task action) {
    std::unique_lock lock(mutex_);
    replies_.emplace_back([this, number, action = std::move(action)] {
        if (number != number_)
            return;
        patience_->stop();
        try {
            action();
        } catch (const std::exception& error) {
            OnFailure{onFailure_}(causeOf(error)); // a copy, since it may submit another job
        }
        startWaiting();
    });
    lock.unlock();
    emit replied(QPrivateSignal());
}

void JobQueue::runFirstOf(std::deque<Task>& tasks) {
    std::unique_lock lock(mutex_);
    if (tasks.empty())
        return;
    const Task task = std::move(tasks.front());
    tasks.pop_front();
    lock.unlock();
    task();
}

} // namespace aitken

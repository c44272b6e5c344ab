#include "ui/document/job_queue.h"

#include "core/base/failure.h"
#include "core/base/invariant.h"

#include <QTimer>

namespace aitken {

JobQueue::JobQueue(int patience) : patience_(new QTimer(this)) {
    connect(
        this, &JobQueue::replied, this, [this] { worker_.takeReply()(); }, Qt::QueuedConnection);
    patience_->setSingleShot(true);
    patience_->setInterval(patience);
    connect(patience_, &QTimer::timeout, this, &JobQueue::startWaiting);
}

JobQueue::~JobQueue() {
    cancel();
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
    worker_.start([this, context, job = std::move(job)] {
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
}

void JobQueue::post(int number, std::function<void()> action) {
    worker_.reply([this, number, action = std::move(action)] {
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
    emit replied(QPrivateSignal());
}

} // namespace aitken

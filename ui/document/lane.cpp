#include "ui/document/lane.h"

#include <QTimer>

namespace aitken {

Lane::Lane(int patience) : patience_(new QTimer(this)) {
    connect(
        this, &Lane::replied, this, [this] { worker_.takeReply()(); }, Qt::QueuedConnection);
    patience_->setSingleShot(true);
    patience_->setInterval(patience);
    connect(patience_, &QTimer::timeout, this, &Lane::startWaiting);
}

Lane::~Lane() {
    cancel();
}

void Lane::submit(Job job) {
    waiting_ = std::move(job);
    if (!patience_->isActive())
        startWaiting();
}

void Lane::cancel() {
    cancellation_.request();
    patience_->stop();
    waiting_ = nullptr;
    busy_ = false;
    ++number_;
}

void Lane::startWaiting() {
    if (!waiting_)
        return;
    Job job = std::move(waiting_);
    cancel();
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
        } catch (const std::bad_alloc&) {
            context.deliver([this] {
                emit failed(tr("There is not enough memory. Use a coarser grid or a lower order."));
            });
        } catch (const std::exception& error) {
            context.deliver([this, cause = QString::fromUtf8(error.what())] { emit failed(cause); });
        }
        context.deliver([this] { busy_ = false; });
    });
}

void Lane::post(int number, std::function<void()> action) {
    worker_.reply([this, number, action = std::move(action)] {
        if (number != number_)
            return;
        patience_->stop();
        action();
        startWaiting();
    });
    emit replied(QPrivateSignal());
}

} // namespace aitken

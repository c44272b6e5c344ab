#include "ui/document/worker.h"

#include <utility>

namespace aitken {

Worker::~Worker() {
    {
        const std::scoped_lock lock(mutex_);
        closing_ = true;
    }
    woken_.notify_one();
    thread_.join();
}

void Worker::start(Task task) {
    {
        const std::scoped_lock lock(mutex_);
        next_.swap(task);
    }
    woken_.notify_one();
}

Worker::Task Worker::waitForTask() {
    std::unique_lock lock(mutex_);
    woken_.wait(lock, [this] { return closing_ || next_; });
    return closing_ ? nullptr : std::exchange(next_, nullptr);
}

void Worker::reply(Task task) {
    const std::scoped_lock lock(mutex_);
    replies_.push_back(std::move(task));
}

Worker::Task Worker::takeReply() {
    const std::scoped_lock lock(mutex_);
    Task task = std::move(replies_.front());
    replies_.pop_front();
    return task;
}

} // namespace aitken

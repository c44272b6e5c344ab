#pragma once

#include "core/base/cancellation.h"

#include <map>
#include <mutex>
#include <optional>
#include <thread>

namespace aitken {

/// A value that the first thread to want it computes. If that thread is cancelled, the next takes over.
template <class T>
class Lazy {
public:
    template <class Compute>
    const T& get(const Cancellation& cancellation, Compute compute) const {
        std::unique_lock lock(mutex_, std::defer_lock);
        while (!lock.try_lock()) {
            cancellation.check();
            std::this_thread::sleep_for(std::chrono::microseconds(500));
        }
        if (!value_)
            value_.emplace(compute());
        return *value_;
    }

private:
    mutable std::mutex mutex_;
    mutable std::optional<T> value_;
};

/// A lazy value for each key.
template <class Key, class T>
class LazyMap {
public:
    const Lazy<T>& operator[](const Key& key) const {
        const std::scoped_lock lock(mutex_);
        return values_[key];
    }

private:
    mutable std::mutex mutex_;
    mutable std::map<Key, Lazy<T>> values_;
};

} // namespace aitken

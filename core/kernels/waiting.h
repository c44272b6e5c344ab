#pragma once

#include <hwy/cache_control.h>

#include <thread>

namespace aitken::kernels {

/// For what another thread is about to do. To sleep would take longer than a block, and even to yield takes a
/// good part of one.
template <class Condition>
void waitUntil(Condition holds) {
    for (int tries = 0; !holds(); ++tries) {
        if (tries < 1000)
            hwy::Pause();
        else
            std::this_thread::yield();
    }
}

} // namespace aitken::kernels

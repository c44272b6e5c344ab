#pragma once

#include <functional>

// A few threads that wait for work which can be shared. They start with the first such work.

namespace aitken {

/// Calls `job` with each number below `count`. The calls begin in order, and idle cores take some of them. It
/// must not throw. Any number of threads may call this; those that find the helpers busy work alone.
void shareJobs(int count, const std::function<void(int)>& job);

/// How many threads share the jobs, the caller among them: no more than the cores that it may run on.
int threadCount();

/// Whether idle cores may help. They may unless this says otherwise.
void allowHelpers(bool allowed);

} // namespace aitken

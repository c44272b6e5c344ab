#include "core/kernels/blocks.h"

#include "core/base/helpers.h"

#include <algorithm>

namespace aitken::kernels {
namespace {

/// A shorter loop has too few blocks to share out.
constexpr int minimumSharedSize = 3 * blockSize;

} // namespace

void forEachJob(int size, int count, const std::function<void(int)>& job) {
    if (size >= minimumSharedSize)
        return shareJobs(count, job);
    for (int number = 0; number < count; ++number)
        job(number);
}

void forEachBlock(int size, int blockLength, const std::function<void(Range)>& work) {
    forEachJob(size, (size + blockLength - 1) / blockLength, [&](int block) {
        work({block * blockLength, std::min((block + 1) * blockLength, size)});
    });
}

void inTandem(int size, const std::function<void()>& leader, const std::function<void()>& follower) {
    forEachJob(size, 2, [&](int job) { (job == 0 ? leader : follower)(); });
}

} // namespace aitken::kernels

#include "core/kernels/blocks.h"

#include "core/base/helpers.h"

#include <algorithm>

namespace aitken::kernels {
namespace {

/// A shorter loop is over before a sleeping thread has woken.
constexpr int minimumSharedSize = 12 * blockSize;

} // namespace

void forEachBlock(int size, int blockLength, const std::function<void(Range)>& work) {
    const int count = (size + blockLength - 1) / blockLength;
    const auto workOn = [&](int block) {
        work({block * blockLength, std::min((block + 1) * blockLength, size)});
    };
    if (size >= minimumSharedSize)
        return shareJobs(count, workOn);
    for (int block = 0; block < count; ++block)
        workOn(block);
}

void inTandem(int size, const std::function<void()>& leader, const std::function<void()>& follower) {
    const int even = std::max(size + size % 2, 2);
    forEachBlock(even, even / 2, [&](Range half) { (half.begin == 0 ? leader : follower)(); });
}

} // namespace aitken::kernels

#pragma once

#include <array>
#include <functional>
#include <vector>

// Long loops are cut into blocks, which idle cores help with. The cuts depend on the loop's length alone,
// and sums are added block by block, so no result depends on the number of threads.

namespace aitken::kernels {

/// Below this many unknowns the textbook loops are used.
inline constexpr int minimumSize = 256;

/// A few vectors of this length fit in a core's own cache.
inline constexpr int blockSize = 1 << 14;

struct Range {
    int begin = 0;
    int end = 0;
};

/// Does the `count` jobs that make up a loop over `size` values. They are begun in order, and may run at
/// once. None may throw.
void forEachJob(int size, int count, const std::function<void(int)>& job);

/// Calls `work` on blocks that cover 0 to `size`, in any order and perhaps at once. It must not throw.
void forEachBlock(int size, int blockLength, const std::function<void(Range)>& work);

inline void forEachBlock(int size, const std::function<void(Range)>& work) {
    forEachBlock(size, blockSize, work);
}

/// Two passes over `size` values, at once if a core is idle and else in turn. `leader` is always started
/// first, so `follower` may wait for it.
void inTandem(int size, const std::function<void()>& leader, const std::function<void()>& follower);

/// Adds up the N numbers that `work` returns for each block.
template <std::size_t N, class Work>
std::array<double, N> sumOverBlocks(int size, Work work) {
    std::vector<std::array<double, N>> parts((size + blockSize - 1) / blockSize);
    forEachBlock(size, [&](Range block) { parts[block.begin / blockSize] = {work(block)}; });
    std::array<double, N> sums{};
    for (const auto& part : parts)
        for (std::size_t k = 0; k < N; ++k)
            sums[k] += part[k];
    return sums;
}

} // namespace aitken::kernels

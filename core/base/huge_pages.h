#pragma once

#include <cstddef>
#include <memory>

namespace aitken {

inline constexpr std::size_t hugePageBytes = std::size_t{2} << 20;

/// On Linux, memory that is made of huge pages if the system grants them.
void* allocateHugePages(std::size_t bytes);
void freeHugePages(void* memory, std::size_t bytes);

/// A plate of a million nodes needs a dozen vectors of 8 MB, and faulting those in 4 kB at a time would add
/// half to the time of its solution.
template <class T>
struct HugePageAllocator {
    using value_type = T;

    HugePageAllocator() = default;
    template <class Other>
    HugePageAllocator(const HugePageAllocator<Other>&) {}
    bool operator==(const HugePageAllocator&) const = default;

    static bool isLong(std::size_t count) { return count >= hugePageBytes / 2 / sizeof(T); }

    static T* allocate(std::size_t count) {
        return isLong(count) ? static_cast<T*>(allocateHugePages(count * sizeof(T)))
                             : std::allocator<T>().allocate(count);
    }
    static void deallocate(T* memory, std::size_t count) {
        isLong(count) ? freeHugePages(memory, count * sizeof(T))
                      : std::allocator<T>().deallocate(memory, count);
    }
};

} // namespace aitken

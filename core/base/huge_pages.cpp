#include "core/base/huge_pages.h"

#ifdef __linux__
#include <sys/mman.h>
#endif

#include <algorithm>
#include <cstdint>

namespace aitken {

#ifdef __linux__

namespace {

/// The system grants only whole huge pages, so the last is filled out if it is half used.
std::size_t roomFor(std::size_t bytes) {
    constexpr std::size_t grain = 1 << 16; // a multiple of every small page
    return std::max((bytes + grain - 1) / grain * grain,
                    (bytes + hugePageBytes / 2) / hugePageBytes * hugePageBytes);
}

} // namespace

// Each is mapped by itself. On the heap their alignment would leave gaps, and double what a long run holds.

void* allocateHugePages(std::size_t bytes) {
    const std::size_t room = roomFor(bytes);
    void* const mapped =
        mmap(nullptr, room + hugePageBytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (mapped == MAP_FAILED)
        throw std::bad_alloc();
    const std::size_t before = -reinterpret_cast<std::uintptr_t>(mapped) % hugePageBytes;
    char* const memory = static_cast<char*>(mapped) + before;
    if (before > 0)
        munmap(mapped, before);
    munmap(memory + room, hugePageBytes - before);
    madvise(memory, room, MADV_HUGEPAGE); // many distributions grant them only on request
    return memory;
}

void freeHugePages(void* memory, std::size_t bytes) {
    munmap(memory, roomFor(bytes));
}

#else

void* allocateHugePages(std::size_t bytes) {
    return operator new(bytes);
}

void freeHugePages(void* memory, std::size_t /*bytes*/) {
    operator delete(memory);
}

#endif

} // namespace aitken

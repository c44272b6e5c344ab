// With glibc, this replaces the global operator new to spare page faults. A plate of a million nodes needs a
// dozen vectors of 8 MB, and in a virtual machine faulting those in 4 kB at a time takes longer than solving
// the plate. All memory still comes from malloc and goes back by free.

#include <cstdlib>

// A sanitizer needs its own operator new.
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
#define AITKEN_SANITIZED
#elif defined(__has_feature)
#if __has_feature(address_sanitizer) || __has_feature(thread_sanitizer) || __has_feature(memory_sanitizer)
#define AITKEN_SANITIZED
#endif
#endif

#if defined(__GLIBC__) && defined(__linux__) && !defined(AITKEN_SANITIZED)

#include <malloc.h>
#include <sys/mman.h>

#include <algorithm>
#include <atomic>
#include <new>

namespace {

constexpr std::size_t hugePage = std::size_t{2} << 20;
constexpr std::size_t large = hugePage / 2;

/// A large block is mapped by itself, so it is returned as soon as it is freed. The heap keeps the pages of
/// smaller ones, which the next brush stroke will want again. All threads share it, and it begins with huge
/// pages.
[[gnu::constructor]] void tuneHeap() {
    constexpr std::size_t kept = 32 * large;
    mallopt(M_ARENA_MAX, 1);
    mallopt(M_TRIM_THRESHOLD, 2 * kept);
    mallopt(M_MMAP_THRESHOLD, kept);
    void* room = nullptr;
    if (posix_memalign(&room, hugePage, kept / 2) == 0)
        madvise(room, kept / 2, MADV_HUGEPAGE);
    std::free(room);
    mallopt(M_MMAP_THRESHOLD, large);
}

/// The large block that was freed last, unless it was vast. The next one asked for is often of the same size.
std::atomic<void*> spare = nullptr;
constexpr std::size_t vast = 40 * large;

/// Many distributions grant huge pages only on request, and only to aligned memory.
void* allocateLarge(std::size_t bytes) {
    const std::size_t nearestWholePages = (bytes + hugePage / 2) / hugePage * hugePage;
    const std::size_t size = std::max(bytes, nearestWholePages);
    void* memory = spare.exchange(nullptr);
    if (const std::size_t room = malloc_usable_size(memory);
        room >= size && room <= size + hugePage + hugePage / 2)
        return memory;
    std::free(memory);
    if (posix_memalign(&memory, hugePage, size) != 0)
        return nullptr;
    madvise(memory, nearestWholePages, MADV_HUGEPAGE); // a refusal does no harm
    return memory;
}

} // namespace

void* operator new(std::size_t bytes) {
    if (void* const memory =
            bytes < large ? std::malloc(std::max<std::size_t>(bytes, 1)) : allocateLarge(bytes))
        return memory;
    throw std::bad_alloc();
}

void operator delete(void* memory) noexcept {
    std::free(memory);
}

void operator delete(void* memory, std::size_t bytes) noexcept {
    std::free(bytes >= large && bytes < vast ? spare.exchange(memory) : memory);
}

#endif

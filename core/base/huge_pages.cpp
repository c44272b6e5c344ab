#include "core/base/huge_pages.h"

#ifdef __linux__
#include <sys/mman.h>
#endif

#include <algorithm>

namespace aitken {

void* allocateHugePages(std::size_t bytes) {
    // The system grants only whole ones, so the last is filled out if it is half used.
    bytes = std::max(bytes, (bytes + hugePageBytes / 2) / hugePageBytes * hugePageBytes);
    void* const memory = operator new (bytes, std::align_val_t{hugePageBytes});
#ifdef __linux__
    madvise(memory, bytes, MADV_HUGEPAGE); // many distributions grant them only on request
#endif
    return memory;
}

void freeHugePages(void* memory) {
    operator delete (memory, std::align_val_t{hugePageBytes});
}

} // namespace aitken

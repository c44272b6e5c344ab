#pragma once

#include <algorithm>
#include <array>
#include <memory>
#include <vector>

namespace aitken {

/// A list that only grows. A copy shares the storage and sees the items added before it was made, so one
/// thread can hand copies to others while it goes on appending. Only the original may be appended to.
template <class T>
class Log {
public:
    std::size_t size() const { return size_; }
    const T& operator[](std::size_t index) const { return (*blocks_[index / blockSize])[index % blockSize]; }

    /// Makes a copy an original of its own.
    void detach() {
        if (size_ % blockSize != 0) {
            const auto own = std::make_shared<Block>();
            std::copy_n(blocks_.back()->begin(), size_ % blockSize, own->begin());
            blocks_.back() = own;
        }
    }

    void append(const T& item) {
        if (size_ % blockSize == 0)
            blocks_.push_back(std::make_shared<Block>());
        (*blocks_.back())[size_++ % blockSize] = item;
    }

private:
    static constexpr std::size_t blockSize = 512;
    using Block = std::array<T, blockSize>;

    std::vector<std::shared_ptr<Block>> blocks_;
    std::size_t size_ = 0;
};

} // namespace aitken

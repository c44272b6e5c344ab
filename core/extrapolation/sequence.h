#pragma once

#include "core/base/vector.h"

#include <algorithm>

namespace aitken {

/// The last few terms of a sequence of vectors, each with the size of the rounding error that it carries.
/// Old terms' storage is reused, so extending allocates nothing once the sequence is full.
template <class T>
class Sequence {
public:
    struct Term {
        VectorOf<T> x;
        double noise = 0;
    };

    explicit Sequence(int depth) : terms_(depth) {}
    /// Copies only the terms that are in use.
    Sequence(const Sequence& other) : terms_(other.terms_.size()), length_(other.length_) {
        std::copy_n(other.terms_.begin(), length_, terms_.begin());
    }
    Sequence& operator=(const Sequence&) = delete;
    ~Sequence() = default;

    int length() const { return length_; }

    /// Age 0 is the newest term.
    const VectorOf<T>& operator[](int age) const { return terms_[age].x; }
    double noise(int age) const { return terms_[age].noise; }

    /// Makes room for a new term of the given size, and returns it to be filled.
    Term& extend(int size) {
        std::rotate(terms_.begin(), terms_.end() - 1, terms_.end());
        length_ = std::min(length_ + 1, sizeOf(terms_));
        terms_.front().x.resize(size);
        return terms_.front();
    }

    void keepNewest(int count) { length_ = std::min(length_, count); }

private:
    std::vector<Term> terms_;
    int length_ = 0;
};

} // namespace aitken

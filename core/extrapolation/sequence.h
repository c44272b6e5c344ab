#pragma once

#include "core/base/vector.h"
#include "core/kernels/follower.h"
#include "core/kernels/step_norms.h"

#include <algorithm>
#include <optional>

namespace aitken {

/// The last few terms of a sequence of vectors, each with the size of the rounding error that it carries.
/// Old terms' storage is reused, so extending allocates nothing once the sequence is full.
template <class T>
class Sequence {
public:
    struct Term {
        VectorOf<T> x;
        double noise = 0;
        // What was summed while x was written, if anything was.
        std::optional<StepNorms> norms;
        std::optional<kernels::Follower::Sums> products; ///< see `differenceProductsOf`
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
    const Term& newest() const { return terms_.front(); }
    Term& newest() { return terms_.front(); }

    /// Makes room for a new term of the given size, and returns it to be filled.
    Term& extend(int size) {
        std::rotate(terms_.begin(), terms_.end() - 1, terms_.end());
        length_ = std::min(length_ + 1, sizeOf(terms_));
        Term& term = newest();
        term.x.resize(size);
        term.norms.reset();
        term.products.reset();
        return term;
    }

    void keepNewest(int count) { length_ = std::min(length_, count); }

private:
    std::vector<Term> terms_;
    int length_ = 0;
};

} // namespace aitken

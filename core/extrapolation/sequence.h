#pragma once

#include "core/base/vector.h"
#include "core/kernels/follower.h"
#include "core/kernels/step_norms.h"

#include <algorithm>
#include <memory>
#include <optional>

namespace aitken {

/// The last few terms of a sequence of vectors, each with the size of the rounding error that it carries.
/// A copy shares the terms, which never change once they are filled. The storage of those that were never
/// shared is reused, so extending allocates nothing once the sequence is full.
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

    explicit Sequence(int depth) : slots_(depth) {}
    /// Takes only the terms that are in use.
    Sequence(const Sequence& other) : slots_(other.slots_.size()), length_(other.length_) {
        for (int age = 0; age < length_; ++age) {
            // Threads may copy one checkpoint at once, but all of that is shared already.
            if (!other.slots_[age].isShared)
                other.slots_[age].isShared = true;
            slots_[age] = other.slots_[age];
        }
    }
    Sequence& operator=(const Sequence&) = delete;
    ~Sequence() = default;

    int length() const { return length_; }

    /// Age 0 is the newest term.
    const VectorOf<T>& operator[](int age) const { return slots_[age].term->x; }
    double noise(int age) const { return slots_[age].term->noise; }
    const Term& term(int age) const { return *slots_[age].term; }
    const Term& newest() const { return *slots_.front().term; }
    /// Only while it is being filled.
    Term& newest() { return *slots_.front().term; }

    /// Makes room for a new term of the given size, and returns it to be filled.
    Term& extend(int size) {
        std::rotate(slots_.begin(), slots_.end() - 1, slots_.end());
        length_ = std::min(length_ + 1, sizeOf(slots_));
        if (Slot& slot = slots_.front(); !slot.term || slot.isShared)
            slot = {std::make_shared<Term>()};
        Term& term = newest();
        term.x.resize(size);
        term.norms.reset();
        term.products.reset();
        return term;
    }

    /// Exchanges the values of the oldest term for `storage`, unless a copy shares them. They are then not to
    /// be read.
    bool giveUpOldest(VectorOf<T>& storage) {
        Slot& oldest = slots_[length_ - 1];
        if (!oldest.isShared)
            oldest.term->x.swap(storage);
        return !oldest.isShared;
    }

    void keepNewest(int count) { length_ = std::min(length_, count); }

private:
    struct Slot {
        std::shared_ptr<Term> term;
        mutable bool isShared = false;
    };

    std::vector<Slot> slots_;
    int length_ = 0;
};

} // namespace aitken

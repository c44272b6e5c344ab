#pragma once

#include "core/kernels/blocks.h"

namespace aitken::kernels {

/// Work that reads a vector just behind the loop that writes it: while each block is still in the cache of
/// the core that wrote it. A task's blocks and sums do not depend on the threads.
class Follower {
public:
    using Work = std::function<void(Range)>;
    using Sums = std::array<double, 4>;
    using Finish = std::function<void(const Sums&)>;

    struct Task {
        int reach = 0;                   ///< how far past its own rows it reads the vector
        std::function<Sums(Range)> work; ///< which must not throw
        Finish finish;                   ///< is given the totals; may be null
        bool isEasilyCut = false;        ///< whether short ranges cost it no more than long ones
    };

    Follower() = default;
    explicit Follower(Task task) { add(std::move(task)); }

    void add(Task task) { tasks_.push_back(std::move(task)); }
    /// For a task with no reach that writes the same rows of a further vector. Later ones, and all that are
    /// added, may read that too.
    void derive(Task task) { tasks_.insert(tasks_.begin() + derivations_++, std::move(task)); }

    /// Calls `write` on the blocks of a vector in ascending order, though not always on one thread, and does
    /// the tasks behind it. `prepare` is called on each block first, perhaps while earlier ones are written.
    void followInTurn(int size, const Work& write, const Work& prepare = {}) const;
    /// The same in descending order. The blocks and the tasks' rows are then counted from the end.
    void followBackwards(int size, const Work& write, const Work& prepare = {}) const;
    /// The same where the blocks may be written in any order, and at once.
    void followAtOnce(int size, const Work& write) const;
    /// For a vector that has been written already.
    void catchUp(int size) const;

private:
    class Rounds;

    std::vector<Task> tasks_;
    int derivations_ = 0; ///< which are the first of the tasks
};

} // namespace aitken::kernels

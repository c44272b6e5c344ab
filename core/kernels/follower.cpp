#include "core/kernels/follower.h"

#include "core/base/vector.h"

#include <algorithm>
#include <atomic>
#include <thread>

namespace aitken::kernels {
namespace {

/// A writer that must go in order leaves the tasks to another core, until that is so many blocks behind.
constexpr int longestLead = 4;

constexpr int blocksIn(int size) {
    return (size + blockSize - 1) / blockSize;
}

} // namespace

/// Round k derives block k. Each task then works on that block moved back by its reach, and so needs no later
/// one.
class Follower::Rounds {
public:
    Rounds(const Follower& follower, int size)
        : derivations_(follower.derivations_), tasks_(follower.tasks_), size_(size),
          isWritten_(blocksIn(size)),
          count_(blocksIn(size + std::ranges::max_element(tasks_, {}, &Task::reach)->reach)),
          parts_(count_ * tasks_.size()) {}

    void markWritten(Range block) { isWritten_[block.begin / blockSize] = true; }
    bool areBehind() const { return next_ < blocksIn(size_); }

    /// Does the rounds that nobody has taken, for as long as the writer is `lead` blocks past them.
    void take(int lead) {
        for (int round = next_; round + lead < blocksIn(size_) && isWritten_[round + lead]; round = next_)
            if (next_.compare_exchange_weak(round, round + 1))
                work(round);
    }

    /// Once all is written.
    void finish() {
        const int first = next_;
        forEachBlock((count_ - first) * blockSize,
                     [&](Range block) { work(first + block.begin / blockSize); });
        for (int task = 0; task < sizeOf(tasks_); ++task) {
            Sums totals{};
            for (int round = 0; round < count_; ++round)
                for (std::size_t k = 0; k < totals.size(); ++k)
                    totals[k] += parts_[task * count_ + round][k];
            if (tasks_[task].finish)
                tasks_[task].finish(totals);
        }
    }

private:
    void work(int round) {
        for (int task = 0; task < sizeOf(tasks_); ++task) {
            const int begin = round * blockSize - tasks_[task].reach;
            if (const Range rows{std::max(begin, 0), std::min(begin + blockSize, size_)};
                rows.begin < rows.end)
                parts_[task * count_ + round] = tasks_[task].work(rows);
            if (task + 1 == derivations_) {
                while (derived_ < round) // another thread has the round before, and began it first
                    std::this_thread::yield();
                ++derived_;
            }
        }
    }

    int derivations_;
    const std::vector<Task>& tasks_;
    int size_;
    std::vector<std::atomic_bool> isWritten_;
    int count_;
    std::vector<Sums> parts_;
    std::atomic_int next_ = 0; ///< rounds are taken in order, so the blocks before this one's are written
    std::atomic_int derived_ = 0;
};

void Follower::followInTurn(int size, const std::function<void(Range)>& write) const {
    if (tasks_.empty())
        return write({0, size});
    Rounds rounds(*this, size);
    const auto follow = [&] {
        for (rounds.take(0); rounds.areBehind(); rounds.take(0))
            std::this_thread::yield();
    };
    const auto lead = [&] {
        for (int begin = 0; begin < size; begin += blockSize) {
            const Range block{begin, std::min(begin + blockSize, size)};
            write(block);
            rounds.markWritten(block);
            rounds.take(longestLead);
        }
        rounds.take(0);
    };
    inTandem(size, lead, follow);
    rounds.finish();
}

void Follower::followBackwards(int size, const std::function<void(Range)>& write) const {
    const auto mirror = [size](Range rows) { return Range{size - rows.end, size - rows.begin}; };
    Follower mirrored = *this;
    for (int task = 0; task < sizeOf(tasks_); ++task)
        mirrored.tasks_[task].work = [&, task](Range rows) { return tasks_[task].work(mirror(rows)); };
    mirrored.followInTurn(size, [&](Range block) { write(mirror(block)); });
}

void Follower::followAtOnce(int size, const std::function<void(Range)>& write) const {
    if (tasks_.empty())
        return forEachBlock(size, write);
    Rounds rounds(*this, size);
    forEachBlock(size, [&](Range block) {
        write(block);
        rounds.markWritten(block);
        rounds.take(0);
    });
    rounds.finish();
}

void Follower::catchUp(int size) const {
    if (!tasks_.empty())
        Rounds(*this, size).finish();
}

} // namespace aitken::kernels

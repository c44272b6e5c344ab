#include "core/kernels/follower.h"

#include "core/base/vector.h"
#include "core/kernels/waiting.h"

#include <algorithm>
#include <atomic>

namespace aitken::kernels {
namespace {

/// A core pays for each edge that its block shares with another core's, so a long vector has long blocks.
int blockLengthFor(int size) {
    return std::clamp(size / 12, blockSize, 4 * blockSize) / 64 * 64;
}

/// Where the blocks begin, and where the last ends.
std::vector<int> cutsOf(int size, int length) {
    std::vector<int> cuts{0};
    while (cuts.back() < size)
        cuts.push_back(cuts.back() + std::min(length, size - cuts.back()));
    return cuts;
}

/// Waits until `count` is `number`, does the work, and then adds one.
template <class Work>
void passInOrder(std::atomic_int& count, int number, Work work) {
    waitUntil([&] { return count == number; });
    work();
    count = number + 1;
}

} // namespace

/// Round k derives block k. Each task then works on that block moved back by its reach, and so needs no later
/// one. Rounds after the last block make up what that leaves.
class Follower::Rounds {
public:
    Rounds(const Follower& follower, int size, int blockLength)
        : derivations_(follower.derivations_), tasks_(follower.tasks_), size_(size),
          cuts_(cutsOf(size, blockLength)), blockCount_(sizeOf(cuts_) - 1) {
        for (const Task& task : tasks_)
            while (cuts_.back() < size + task.reach)
                cuts_.push_back(cuts_.back() + blockSize);
        parts_.resize(count() * tasks_.size());
    }

    int blockCount() const { return blockCount_; }
    Range block(int number) const { return {cuts_[number], cuts_[number + 1]}; }

    /// Once this block and all before it are written. Every earlier round must have been begun.
    void work(int round) {
        for (int task = 0; task < sizeOf(tasks_); ++task) {
            const int reach = tasks_[task].reach;
            if (const Range rows{std::max(cuts_[round] - reach, 0),
                                 std::min(cuts_[round + 1] - reach, size_)};
                rows.begin < rows.end)
                parts_[task * count() + round] = tasks_[task].work(rows);
            if (task + 1 == derivations_)
                passInOrder(derived_, round, [] {});
        }
    }

    /// Does all the rounds. Blocks are prepared at once, and then written in order.
    void runInStages(const Work& prepare, const Work& write) {
        std::atomic_int written = 0;
        forEachJob(size_, blockCount_, [&](int number) {
            prepare(block(number));
            passInOrder(written, number, [&] { write(block(number)); });
            work(number);
        });
        finishFrom(blockCount_);
    }

    /// Does all the rounds, which are written `roundsPerChunk` at a time. The threads write in relay, and
    /// each follows the chunk that it wrote: between cores that share no cache, to hand a block over would
    /// cost as much as to work on it. A thread is in one of three states:
    ///   waiting    for the token, and meanwhile doing rounds that are left over;
    ///   writing    the next chunk, while it holds the token, so that chunks are written in order;
    ///   following  that chunk's rounds, with the token passed on.
    /// If the token comes free again while a thread still follows, that thread is holding the writing up. It
    /// leaves the rest of its rounds over, unless another's are there already, and goes back for the token.
    void runInRelay(const Work& write, int roundsPerChunk) {
        constexpr int none = -1;
        const int chunks = (blockCount_ + roundsPerChunk - 1) / roundsPerChunk;
        std::atomic_int token = 0;       // the next chunk, or none while a thread holds it
        std::atomic_int leftOver = none; // the first of the rounds that are left of a chunk
        const auto workOnLeftOver = [&] {
            if (int round = leftOver;
                round != none &&
                leftOver.compare_exchange_strong(round, (round + 1) % roundsPerChunk == 0 ? none : round + 1))
                work(round);
        };
        forEachJob(size_, chunks, [&](int) {
            int chunk = none;
            waitUntil([&] {
                if (token != none && (chunk = token.exchange(none)) != none)
                    return true;
                workOnLeftOver();
                return false;
            });
            const int first = chunk * roundsPerChunk;
            const int end = std::min(first + roundsPerChunk, blockCount_);
            write({cuts_[first], cuts_[end]});
            token = chunk + 1;
            for (int round = first; round < end; ++round) {
                const int next = token;
                if (int vacant = none; round > first && next > chunk + 1 && next < chunks &&
                                       leftOver.compare_exchange_strong(vacant, round))
                    break;
                work(round);
            }
        });
        while (leftOver != none)
            workOnLeftOver();
        finishFrom(blockCount_);
    }

    /// Does the rounds from `first` on, and hands out the totals.
    void finishFrom(int first) {
        forEachJob(cuts_.back() - cuts_[first], count() - first, [&](int job) { work(first + job); });
        for (int task = 0; task < sizeOf(tasks_); ++task) {
            Sums totals{};
            for (int round = 0; round < count(); ++round)
                for (std::size_t k = 0; k < totals.size(); ++k)
                    totals[k] += parts_[task * count() + round][k];
            if (tasks_[task].finish)
                tasks_[task].finish(totals);
        }
    }

private:
    int count() const { return sizeOf(cuts_) - 1; }

    int derivations_;
    const std::vector<Task>& tasks_;
    int size_;
    std::vector<int> cuts_;
    int blockCount_;
    std::vector<Sums> parts_;
    std::atomic_int derived_ = 0;
};

void Follower::followInTurn(int size, const Work& write, const Work& prepare) const {
    if (prepare) // in short blocks, so that what is prepared is still in the cache
        return Rounds(*this, size, blockSize).runInStages(prepare, write);
    if (tasks_.empty()) { // in the same blocks, so that the rounding is the same
        const std::vector<int> cuts = cutsOf(size, blockLengthFor(size));
        for (std::size_t k = 1; k < cuts.size(); ++k)
            write({cuts[k - 1], cuts[k]});
        return;
    }
    const int length = blockLengthFor(size);
    const bool areCut =
        length > 2 * blockSize && derivations_ == 0 && std::ranges::all_of(tasks_, &Task::isEasilyCut);
    const int parts = areCut ? 8 : 1;
    Rounds(*this, size, length / parts).runInRelay(write, parts);
}

void Follower::followBackwards(int size, const Work& write, const Work& prepare) const {
    const auto mirror = [size](Range rows) { return Range{size - rows.end, size - rows.begin}; };
    Follower mirrored = *this;
    for (int task = 0; task < sizeOf(tasks_); ++task)
        mirrored.tasks_[task].work = [&, task](Range rows) { return tasks_[task].work(mirror(rows)); };
    const auto inMirror = [&](const Work& work) {
        return work ? [&](Range block) { work(mirror(block)); } : Work();
    };
    mirrored.followInTurn(size, inMirror(write), inMirror(prepare));
}

void Follower::followAtOnce(int size, const Work& write) const {
    if (tasks_.empty())
        return forEachBlock(size, write);
    Rounds(*this, size, blockLengthFor(size)).runInStages(write, [](Range) {});
}

void Follower::catchUp(int size) const {
    if (!tasks_.empty())
        Rounds(*this, size, blockLengthFor(size)).finishFrom(0);
}

} // namespace aitken::kernels

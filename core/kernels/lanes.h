// What the kernels are written in. Highway compiles a kernel's file once for each instruction set, and
// picks one when it is first called; this guard lets the header in once for each.
#if defined(AITKEN_KERNELS_LANES_H) == defined(HWY_TARGET_TOGGLE)
#ifdef AITKEN_KERNELS_LANES_H
#undef AITKEN_KERNELS_LANES_H
#else
#define AITKEN_KERNELS_LANES_H
#endif

#include "core/kernels/blocks.h"

#include <hwy/highway.h>

#include <cmath>

HWY_BEFORE_NAMESPACE();
namespace aitken::kernels::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

static_assert(HWY_MAX_BYTES <= 32, "core/CMakeLists.txt should turn this instruction set off");

using Tag = hn::CappedTag<double, 4>;
using Pack = hn::Vec<Tag>;
inline constexpr int laneCount = static_cast<int>(hn::MaxLanes(Tag{}));

// A loop's body is written once, and is given one of these two: Many for a register of doubles at a time,
// and One for those that are left over.

// NOLINTBEGIN(readability-convert-member-functions-to-static): they are called through an object
struct Many {
    static constexpr int count = laneCount;
    HWY_INLINE Pack all(double value) const { return hn::Set(Tag{}, value); }
    HWY_INLINE Pack load(const double* from) const { return hn::LoadU(Tag{}, from); }
    HWY_INLINE void store(Pack value, double* to) const { hn::StoreU(value, Tag{}, to); }
};

struct One {
    static constexpr int count = 1;
    HWY_INLINE double all(double value) const { return value; }
    HWY_INLINE double load(const double* from) const { return *from; }
    HWY_INLINE void store(double value, double* to) const { *to = value; }
};
// NOLINTEND(readability-convert-member-functions-to-static)

HWY_INLINE Pack mulAdd(Pack a, Pack b, Pack c) {
    return hn::MulAdd(a, b, c);
}
/// Rounded as a register is, so that a row comes out the same wherever a range is cut.
HWY_INLINE double mulAdd(double a, double b, double c) {
    return HWY_NATIVE_FMA ? std::fma(a, b, c) : a * b + c;
}

/// Calls `body(i)` and moves i on while a whole register is left. Two at a time, so that what takes turns in
/// the body, such as a ProductSum's halves, need not be moved.
template <class Body>
HWY_INLINE void forEachRegister(std::ptrdiff_t& i, std::ptrdiff_t end, Body body) {
    for (; i + laneCount + laneCount <= end; i += laneCount + laneCount) {
        body(i);
        body(i + laneCount);
    }
    if (i + laneCount <= end) {
        body(i);
        i += laneCount;
    }
}

/// Calls `body(lanes, i)` over the range.
template <class Body>
HWY_INLINE void forEachLane(Range range, Body body) {
    std::ptrdiff_t i = range.begin;
    forEachRegister(i, range.end, [&](std::ptrdiff_t k) HWY_ATTR { body(Many{}, k); });
    for (; i < range.end; ++i)
        body(One{}, i);
}

/// Two partial sums take turns, so that each addition need not wait for the last.
class ProductSum {
public:
    HWY_INLINE ProductSum() : rested_(hn::Zero(Tag{})), busy_(rested_) {}
    HWY_INLINE void add(Pack a, Pack b) {
        const Pack sum = hn::MulAdd(a, b, rested_);
        rested_ = busy_;
        busy_ = sum;
    }
    HWY_INLINE void add(double a, double b) { single_ += a * b; }
    HWY_INLINE double total() const { return hn::GetLane(hn::SumOfLanes(Tag{}, rested_ + busy_)) + single_; }

private:
    Pack rested_;
    Pack busy_;
    double single_ = 0;
};

} // namespace aitken::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif

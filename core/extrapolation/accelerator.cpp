#include "core/extrapolation/accelerator.h"

namespace aitken {

#define AITKEN_DECLARE_ACCELERATOR(kind, info) extern const AcceleratorInfo info;
AITKEN_ACCELERATORS(AITKEN_DECLARE_ACCELERATOR)

namespace {

constexpr std::array acceleratorTable{AITKEN_ACCELERATORS(AITKEN_ADDRESS)};

} // namespace

const AcceleratorInfo& infoOf(Acceleration kind) {
    return *acceleratorTable[static_cast<std::size_t>(kind)];
}

template <>
std::span<const Named<Acceleration>> choices() {
    static const auto all = choicesFrom<Acceleration>(acceleratorTable);
    return all;
}

} // namespace aitken

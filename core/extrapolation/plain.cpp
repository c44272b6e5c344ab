#include "core/extrapolation/single_iterate.h"

namespace aitken {
namespace {

/// The method on its own.
template <class T>
class Plain final : public SingleIterate<T> {
public:
    explicit Plain(const AcceleratorSetup& setup) : SingleIterate<T>(setup.start, 2) {}
    std::unique_ptr<Accelerator<T>> clone() const override { return std::make_unique<Plain>(*this); }
    double extraWork() const override { return 0; }
    int storedVectors() const override { return this->iterates().length(); }
    void forget() override { this->keepNewest(); }

    void advance(IterationMap<T>& map) override { this->stepPlainly(map); }
};

} // namespace

extern const AcceleratorInfo plainInfo{
    .name = "none", .label = Label::tr("None"), .factory = AcceleratorInfo::Factory::of<Plain>()};

} // namespace aitken

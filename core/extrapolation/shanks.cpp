#include "core/extrapolation/ladder.h"

namespace aitken {
namespace {

/// Shanks' transformation of each unknown, by Wynn's ε-algorithm:
///     ε_{j+1}(k) = ε_{j−1}(k+1) + 1 / (ε_j(k+1) − ε_j(k)),   ε_{−1} = 0,  ε_0(k) = x_k.
/// Order m is ε_{2m}, which is exact for a sum of m geometric modes, complex ones included.
template <class T>
class Shanks final : public Ladder<T> {
public:
    explicit Shanks(const AcceleratorSetup& setup)
        : Ladder<T>(setup, evenLevels(setup.settings.order, 2, 2)) {}
    std::unique_ptr<Accelerator<T>> clone() const override { return std::make_unique<Shanks>(*this); }
    double extraWork() const override { return 2 * this->ordersClimbed(); }
    int storedVectors() const override { return Ladder<T>::storedVectors() + 2 * this->height(); }

private:
    void climb(const IterationMap<T>&) override {
        const Sequence<T>& x = this->rung(0).terms;
        const int size = sizeOf(x[0]);
        const int width = 2 * this->height() + 1;
        diagonals_.resize(static_cast<std::size_t>(size) * width);
        const int columns = std::min(this->termsFed(), width - 1);
        for (int i = 0; i < size; ++i)
            extendTable(std::span(diagonals_).subspan(static_cast<std::size_t>(i) * width, columns + 1),
                        x[1][i], x[0][i]);

        for (int order = 1; this->canExtend(order); ++order) {
            this->observeRatio(order, order - 1);
            auto& term = this->rung(order).terms.extend(size);
            term.noise = extrapolatedNoise(this->rung(order).ratio.value, this->rung(order - 1).terms);
            for (int i = 0; i < size; ++i)
                term.x[i] = diagonals_[static_cast<std::size_t>(i) * width + 2 * order];
        }
    }

    /// Replaces one unknown's newest ascending diagonal of the table by the next.
    static void extendTable(std::span<T> epsilon, const T& previous, const T& newest) {
        T twoLeft(0);
        T left = previous;
        epsilon[0] = newest;
        for (int j = 1; j < sizeOf(epsilon); ++j) {
            T value = twoLeft + T(1) / (epsilon[j - 1] - left);
            if (j % 2 == 0 && !isfinite(value))
                value = epsilon[j - 2];
            twoLeft = left;
            left = epsilon[j];
            epsilon[j] = value;
        }
    }

    VectorOf<T> diagonals_;
};

} // namespace

extern const AcceleratorInfo shanksInfo{.name = "shanks",
                                        .label = Label::tr("Shanks"),
                                        .maxOrder = 20,
                                        .isLadder = true,
                                        .factory = AcceleratorInfo::Factory::of<Shanks>()};

} // namespace aitken

#include "core/extrapolation/known.h"

#include "core/base/input_error.h"
#include "core/extrapolation/ladder.h"
#include "core/problem/formula/formula.h"
#include <utility>

namespace aitken {
namespace {

std::vector<Formula> knownFormulas(std::string_view list) {
    std::vector<Formula> formulas;
    for (const std::string& text : splitKnown(list)) {
        try {
            formulas.emplace_back(text, std::array{std::string("n")});
        } catch (const InputError& error) {
            throw InputError(Message::tr("The known sequence “%1” cannot be read. %2")
                                 .arg(text.substr(0, 200), error.what()));
        }
    }
    return formulas;
}

/// Brezinski's E-algorithm. If sₙ = s + a₁ g₁(n) + … + aₘ gₘ(n), order m gives s. Each order combines two
/// terms of the order below so that the next g cancels, and does the same to the g's that remain.
template <class T>
class Known final : public Ladder<T> {
public:
    explicit Known(const AcceleratorSetup& setup)
        : Ladder<T>(setup, evenLevels(setup.settings.order, 1, 1)),
          formulas_(std::make_shared<const std::vector<Formula>>(knownFormulas(setup.settings.known))),
          firstIndex_(setup.firstIndex), stride_(setup.settings.stride.value_or(1)),
          remaining_(formulas_->size()) {}
    std::unique_ptr<Accelerator<T>> clone() const override { return std::make_unique<Known>(*this); }
    double extraWork() const override { return this->ordersClimbed(); }
    /// Its terms are counted from the first, so it cannot start afresh in the middle.
    void forget() override {}
    int recoverySweeps() const override { return 0; }

private:
    VectorOf<T> knownAt(int termsFed) const {
        VectorOf<T> values;
        for (const Formula& formula : *formulas_)
            values.push_back(
                static_cast<T>(formula(std::array{Precise<T>(firstIndex_ + 1.0 * stride_ * termsFed)})));
        return values;
    }

    void climb(const IterationMap<T>&) override {
        if (this->termsFed() == 1)
            remaining_[0] = knownAt(0);
        VectorOf<T> newer = knownAt(this->termsFed());
        int order = 1;
        for (; this->canExtend(order); ++order) {
            const VectorOf<T> older = std::exchange(remaining_[order - 1], newer);
            const T weight = newer[order - 1] / (older[order - 1] - newer[order - 1]);
            const auto combined = [&](const T& last, const T& before) {
                const T sum = last + weight * (last - before);
                return isfinite(sum) ? sum : last;
            };
            for (int k = order; k < sizeOf(newer); ++k)
                newer[k] = combined(newer[k], older[k]);
            const Sequence<T>& y = this->rung(order - 1).terms;
            auto& term = this->rung(order).terms.extend(sizeOf(y[0]));
            std::transform(y[0].begin(), y[0].end(), y[1].begin(), term.x.begin(), combined);
            const auto gain = isfinite(weight) ? static_cast<double>(weight) : 0;
            term.noise = std::hypot((1 + gain) * y.noise(0), gain * y.noise(1));
            this->observeRatio(order, order - 1);
        }
        if (order <= this->height())
            remaining_[order - 1] = newer;
    }

    std::shared_ptr<const std::vector<Formula>> formulas_;
    int firstIndex_;
    int stride_;
    std::vector<VectorOf<T>> remaining_; ///< for each order, what it has made of the g's at its newest term
};

} // namespace

std::vector<std::string> splitKnown(std::string_view list) {
    std::vector<std::string> formulas(1);
    int depth = 0;
    for (const char c : list) {
        depth += static_cast<int>(c == '(') - static_cast<int>(c == ')');
        if (depth == 0 && (c == ',' || c == ';'))
            formulas.emplace_back();
        else if (c != ' ' || !formulas.back().empty())
            formulas.back() += c;
    }
    std::erase(formulas, "");
    return formulas;
}

std::string firstKnown(std::string_view list, int count) {
    std::string shorter;
    for (const std::string& formula : splitKnown(list))
        if (count-- > 0)
            shorter += (shorter.empty() ? "" : ",") + formula;
    return shorter;
}

void checkKnown(std::string_view list, int firstIndex) {
    const std::vector<std::string> texts = splitKnown(list);
    if (texts.empty() || sizeOf(texts) > maxKnownSequences)
        throw InputError(
            Message::tr("Give from 1 to %1 known sequences, such as 1/n, 1/n^2.").arg(maxKnownSequences));
    const std::vector<Formula> formulas = knownFormulas(list);
    for (int k = 0; k < sizeOf(texts); ++k) {
        if (formulas[k].isConstant())
            throw InputError(
                Message::tr(
                    "The known sequence “%1” does not depend on n, so it cannot be told from the limit.")
                    .arg(texts[k]));
        if (!std::isfinite(formulas[k](std::array{1.0 * firstIndex})))
            throw InputError(
                Message::tr("The known sequence “%1” has no value at n = %2, where the sequence begins.")
                    .arg(texts[k], firstIndex));
    }
}

extern const AcceleratorInfo knownInfo{
    .name = "known",
    .label = Label::tr("Known sequences"),
    .isLadder = true,
    .needs = Knowledge::KnownSequences,
    .complete = [](Settings& settings) { settings.order = sizeOf(splitKnown(settings.known)); },
    .factory = AcceleratorInfo::Factory::of<Known>()};

} // namespace aitken

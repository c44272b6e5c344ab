#include "core/study/settings.h"

#include "core/base/scalar.h"

#include <array>

namespace aitken {

Interval rangeOf(Precision precision) {
    if (precision == Precision::Single)
        return {std::numeric_limits<float>::min(), std::numeric_limits<float>::max()};
    return {std::numeric_limits<double>::min(), std::numeric_limits<double>::max()};
}

double roundoffOf(Precision precision) {
    if (precision == Precision::HundredDigits)
        return unitRoundoff<Wide>;
    return precision == Precision::Single ? unitRoundoff<float> : unitRoundoff<double>;
}

template <>
std::span<const Named<Ordering>> choices() {
    static constexpr auto all =
        std::to_array<Named<Ordering>>({{Ordering::Natural, "natural", Label::tr("Natural")},
                                        {Ordering::RedBlack, "red-black", Label::tr("Red-black")},
                                        {Ordering::TopDown, "top-down", Label::tr("Top down")}});
    return all;
}

template <>
std::span<const Named<Preconditioner>> choices() {
    static constexpr auto all =
        std::to_array<Named<Preconditioner>>({{Preconditioner::None, "none", Label::tr("None")},
                                              {Preconditioner::Jacobi, "jacobi", Label::tr("Jacobi")},
                                              {Preconditioner::Ssor, "ssor", Label::tr("SSOR")},
                                              {Preconditioner::Ilu, "ilu", Label::tr("ILU(0)")}});
    return all;
}

template <>
std::span<const Named<RatioKind>> choices() {
    static constexpr auto all =
        std::to_array<Named<RatioKind>>({{RatioKind::Component, "component", Label::tr("Component")},
                                         {RatioKind::Projection, "projection", Label::tr("Projection")},
                                         {RatioKind::Norm, "norm", Label::tr("Norm")}});
    return all;
}

template <>
std::span<const Named<Feedback>> choices() {
    static constexpr auto all =
        std::to_array<Named<Feedback>>({{Feedback::Watching, "watching", Label::tr("Watching")},
                                        {Feedback::Restarting, "restarting", Label::tr("Restarting")}});
    return all;
}

template <>
std::span<const Named<Precision>> choices() {
    static constexpr auto all =
        std::to_array<Named<Precision>>({{Precision::Single, "single", Label::tr("Single")},
                                         {Precision::Double, "double", Label::tr("Double")},
                                         {Precision::HundredDigits, "100", Label::tr("100 digits")}});
    return all;
}

template <>
std::span<const Named<StopRule>> choices() {
    static constexpr auto all = std::to_array<Named<StopRule>>(
        {{StopRule::Residual, "residual", Label::tr("Residual")},
         {StopRule::Change, "change", Label::tr("Change")},
         {StopRule::RelativeChange, "relative-change", Label::tr("Relative change")},
         {StopRule::Percent, "percent", Label::tr("Percent")}});
    return all;
}

template <>
std::span<const Named<VectorNorm>> choices() {
    static constexpr auto all =
        std::to_array<Named<VectorNorm>>({{VectorNorm::Two, "2", Label::tr("2-norm")},
                                          {VectorNorm::Max, "max", Label::tr("Maximum")},
                                          {VectorNorm::One, "1", Label::tr("1-norm")}});
    return all;
}

template <>
std::span<const Named<Smoother>> choices() {
    static constexpr auto all =
        std::to_array<Named<Smoother>>({{Smoother::GaussSeidel, "gauss-seidel", Label::tr("Gauss-Seidel")},
                                        {Smoother::Jacobi, "jacobi", Label::tr("Jacobi")}});
    return all;
}

template <>
std::span<const Named<CycleShape>> choices() {
    static constexpr auto all = std::to_array<Named<CycleShape>>(
        {{CycleShape::V, "v", Label::tr("V-cycle")}, {CycleShape::W, "w", Label::tr("W-cycle")}});
    return all;
}

} // namespace aitken

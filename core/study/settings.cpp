#include "core/study/settings.h"

#include "core/base/scalar.h"

#include <array>

namespace aitken {

double roundoffOf(Precision precision) {
    if (precision == Precision::HundredDigits)
        return unitRoundoff<Wide>;
    return precision == Precision::Single ? unitRoundoff<float> : unitRoundoff<double>;
}

template <>
std::span<const Named<MethodKind>> choices() {
    static constexpr auto all =
        std::to_array<Named<MethodKind>>({{MethodKind::Jacobi, "jacobi", "Jacobi"},
                                          {MethodKind::GaussSeidel, "gauss-seidel", "Gauss-Seidel"},
                                          {MethodKind::Sor, "sor", "SOR"},
                                          {MethodKind::Ssor, "ssor", "SSOR"},
                                          {MethodKind::ConjugateGradients, "cg", "Conjugate gradients"},
                                          {MethodKind::Multigrid, "multigrid", "Multigrid"}});
    return all;
}

template <>
std::span<const Named<Ordering>> choices() {
    static constexpr auto all = std::to_array<Named<Ordering>>(
        {{Ordering::Natural, "natural", "Natural"}, {Ordering::RedBlack, "red-black", "Red-black"}});
    return all;
}

template <>
std::span<const Named<Acceleration>> choices() {
    static constexpr auto all =
        std::to_array<Named<Acceleration>>({{Acceleration::None, "none", "None"},
                                            {Acceleration::Aitken, "aitken", "Aitken"},
                                            {Acceleration::Deflation, "deflate", "Deflation"},
                                            {Acceleration::Shanks, "shanks", "Shanks"},
                                            {Acceleration::ReducedRank, "rre", "Reduced rank"},
                                            {Acceleration::Anderson, "anderson", "Anderson"},
                                            {Acceleration::Chebyshev, "chebyshev", "Chebyshev"},
                                            {Acceleration::Gmres, "gmres", "GMRES"}});
    return all;
}

template <>
std::span<const Named<RatioKind>> choices() {
    static constexpr auto all =
        std::to_array<Named<RatioKind>>({{RatioKind::Component, "component", "Component"},
                                         {RatioKind::Projection, "projection", "Projection"},
                                         {RatioKind::Norm, "norm", "Norm"}});
    return all;
}

template <>
std::span<const Named<Feedback>> choices() {
    static constexpr auto all = std::to_array<Named<Feedback>>(
        {{Feedback::Watching, "watching", "Watching"}, {Feedback::Restarting, "restarting", "Restarting"}});
    return all;
}

template <>
std::span<const Named<Precision>> choices() {
    static constexpr auto all =
        std::to_array<Named<Precision>>({{Precision::Single, "single", "Single"},
                                         {Precision::Double, "double", "Double"},
                                         {Precision::HundredDigits, "100", "100 digits"}});
    return all;
}

template <>
std::span<const Named<StopRule>> choices() {
    static constexpr auto all = std::to_array<Named<StopRule>>({{StopRule::Residual, "residual", "Residual"},
                                                                {StopRule::Change, "change", "Change"},
                                                                {StopRule::Percent, "percent", "Percent"}});
    return all;
}

} // namespace aitken

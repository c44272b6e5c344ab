#pragma once

#include "core/run/setting_rules.h"
#include "core/run/setup.h"

#include <algorithm>

// Settings drawn from the tables of methods and accelerators, so that a new row is tested with the rest.

namespace aitken::test {

/// Jacobi and its relatives.
inline std::vector<MethodKind> relaxations() {
    std::vector<MethodKind> methods;
    for (const auto& method : choices<MethodKind>())
        if (infoOf(method.value).relaxes())
            methods.push_back(method.value);
    return methods;
}

/// Richardson's ω is taken in units of 1/‖A‖∞, in which it converges on a positive definite matrix as
/// Jacobi's does.
inline Settings inUnitsOf(const Setup& setup, Settings settings) {
    double size = 0;
    setup.analysis().system().a.forEachRow(
        [&](int, const Stripe& row) { size = std::max(size, row.diagonal + offDiagonalWeight(row)); });
    settings.omega /= settings.method == MethodKind::Richardson ? size : 1;
    return settings;
}

/// The settings with each accelerator in turn, the ladders both watching and restarting.
inline std::vector<Settings> withEveryAccelerator(Settings settings) {
    std::vector<Settings> all;
    for (const auto& acceleration : choices<Acceleration>()) {
        settings.acceleration = acceleration.value;
        for (const auto& feedback : choices<Feedback>()) {
            settings.feedback = feedback.value;
            // One is a setting of Aitken under a name of its own, and the other is for sequences alone.
            if (infoOf(acceleration.value).complete != nullptr)
                continue;
            if (infoOf(acceleration.value).isLadder || feedback.value == Feedback::Watching)
                all.push_back(settings);
        }
    }
    return all;
}

/// Every method for A x = b, and each stationary one with every accelerator. Those that need a plate come
/// only with one. Blocks, ILU(0) and the W come once wherever they apply.
inline std::vector<Settings> everyCombination(Settings settings, bool onPlate) {
    std::vector<Settings> all;
    for (const auto& method : choices<MethodKind>()) {
        settings.method = method.value;
        if (infoOf(method.value).isStationary())
            std::ranges::copy(withEveryAccelerator(settings), std::back_inserter(all));
        else if (infoOf(method.value).solvesSystems() &&
                 (onPlate || infoOf(method.value).requirement != Requirement::Plate))
            all.push_back(settings);
        Settings variant = settings;
        variant.block = onPlate ? std::nullopt : std::optional(2);
        variant.preconditioner = Preconditioner::Ilu;
        variant.cycle = CycleShape::W;
        if (stepSettings(variant) != stepSettings(settings))
            all.push_back(variant);
    }
    return all;
}

} // namespace aitken::test

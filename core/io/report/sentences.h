#pragma once

#include "core/analysis/diagnosis.h"
#include "core/run/ratio_limits.h"
#include "core/run/remedies.h"
#include "core/scene/scene.h"

#include <QCoreApplication>

namespace aitken {

/// What the window and the command line say about a problem and a run. Each is plain text, and empty where
/// there is nothing to say.
class Sentences {
    Q_DECLARE_TR_FUNCTIONS(Sentences)

public:
    /// "SOR ω = 1.15 + Aitken 2".
    static QString name(const Settings& settings);
    /// "plain", "order 2", "Anderson".
    static QString orderName(const Settings& settings, int order);
    static QString highestOrderName(const Settings& settings);
    /// "λ₁ = 16.70", "ghost λ₂²/λ₁ = 1.996".
    static QString name(const RatioLimit& limit);
    /// "12 sweeps", or steps for a method that does not sweep.
    static QString sweeps(const Settings& settings, int count);

    static QString verdict(const Settings& settings, const Diagnosis& diagnosis);
    static QString outcome(const Run& run);
    /// "Plain SOR needs 32, order 1 needs 19."
    static QString savings(const Runs& lowerOrders);
    /// Why Aitken's extrapolation cannot work here, and what to try.
    static QString obstacle(const Run& run, const Diagnosis& diagnosis);
    /// Says so if the rule stopped the run far from the solution.
    static QString earlyStop(const Run& run);
    /// Says so if the grid changes the height, or misses a shape.
    static QString coarseGrid(const Plate& plate, const PlateGrid& grid);

    /// What could not be computed, and why.
    static QString failures(const Failures& failures);

    /// A few words, for a button.
    static QString label(const Remedy& remedy);
    static QString choice(const Remedy& remedy);
};

} // namespace aitken

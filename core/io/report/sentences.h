#pragma once

#include "core/run/ratio_limits.h"
#include "core/run/remedies.h"

#include <QCoreApplication>

namespace aitken {

/// What the window and the command line call runs, orders and remedies. Each is plain text.
class Sentences {
    Q_DECLARE_TR_FUNCTIONS(Sentences)

public:
    /// "SOR ω = 1.15 + Aitken 2".
    static QString name(const Settings& settings, const Problem& problem = {});
    static QString name(const Run& run) { return name(run.settings, run.setup.source); }
    /// A method's name, with its blocks or in the shape of its cycle.
    static QString sweepName(const Settings& settings, const QString& method);
    /// The method alone. With one formula, Jacobi and Gauss-Seidel are the same, and neither is named.

    static QString methodName(MethodKind method, const Problem& problem);
    /// "plain", "order 2", "Anderson".
    static QString orderName(const Settings& settings, int order);
    /// The same, but a run that has only its plain iterates is called by its method.
    static QString curveName(const Run& run, int order);
    static QString highestOrderName(const Settings& settings);
    /// "λ₁ = 16.70", "ghost λ₂²/λ₁ = 1.996".
    static QString name(const RatioLimit& limit);
    /// "12 sweeps", or steps for a method that does not sweep.
    static QString sweeps(const Settings& settings, int count);
    static QString sweeps(const Run& run, int count);
    /// In a word or two, of a run that has ended.
    static QString outcome(const Run& run);

    /// The name, and every other setting that a run needs in order to be repeated.
    static QString fullName(const Settings& settings, const Problem& problem = {});

    /// A few words, for a button.
    static QString label(const Remedy& remedy, const Settings& present);
    static QString choice(const Remedy& remedy, const Problem& problem = {});
};

} // namespace aitken

#pragma once

#include "core/scene/findings.h"

#include <QCoreApplication>

namespace aitken {

/// Puts findings into words, and decides nothing. Each is plain text, and empty where there is nothing to
/// say.
class VerdictText {
    Q_DECLARE_TR_FUNCTIONS(VerdictText)

public:
    /// All that can be said so far of what the method will do, and of what the run did.
    static QString whole(const Results& results, const Failures& failures = {});

    /// The outcome, and then the one thing that matters most about it.
    static QString brief(const Results& results, const Failures& failures = {});

    /// What the method alone will do, and why.
    static QString of(const Diagnosis& diagnosis, const Settings& settings, bool withForecast = true);
    static QString of(const BestOmega& best, MethodKind method);
    /// How the run ended, and how good its answer is.
    static QString outcome(const Results& results);
    static QString of(Warning warning, const Results& results);
    /// What could not be computed, and why.
    static QString of(const Failures& failures);

private:
    static QString of(const Ending& ending, const Results& results);
    static QString of(Assurance assurance, const Accuracy& accuracy);
    static QString savings(const Findings& findings, const Study& study);
    static QString trouble(const Findings& findings, const Problem& problem);
};

} // namespace aitken

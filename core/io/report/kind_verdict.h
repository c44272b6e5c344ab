#pragma once

#include "core/scene/findings.h"

#include <QCoreApplication>

namespace aitken {

/// The part of the verdict that only an iteration, a sequence or an eigenproblem has. Each is plain text.
class KindVerdictText {
    Q_DECLARE_TR_FUNCTIONS(KindVerdictText)

public:
    /// Of a diagnosis that has an outlook.
    static QString of(const Diagnosis& diagnosis, const Settings& settings);
    /// In place of the usual sentence on how the run ended; absent where that one will do.
    static std::optional<QString> of(const Ending& ending, const Results& results);
    /// The eigenvalue that was found, or the distance from a sequence's limit.
    static QString answer(const Results& results);
    /// Absent where the usual sentence will do.
    static std::optional<QString> of(Warning warning, const Results& results);

private:
    static QString of(const FixedPointOutlook& outlook, const Spectrum& spectrum, const Settings& settings);
    static QString of(const SequenceOutlook& outlook);
    static QString of(const EigenOutlook& outlook, const Spectrum& spectrum, const Settings& settings);
    static QString departure(const Run& run);
    static QString endOfSequence(const Ending& ending, const Run& run);
};

} // namespace aitken

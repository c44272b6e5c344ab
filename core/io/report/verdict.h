#pragma once

#include "core/io/report/sentences.h"
#include "core/scene/scene.h"

namespace aitken {

enum class Severity { Busy, Good, Caution, Bad };

struct VerdictLine {
    Severity severity = Severity::Busy;
    QString text;
};

/// All that can be said so far of what the method will do, and of what the run did.
VerdictLine verdictOf(const Scene& results);

} // namespace aitken

#pragma once

#include "ui/document/scene.h"

namespace aitken {

enum class Mood { Busy, Good, Caution, Bad };

struct VerdictLine {
    Mood mood = Mood::Busy;
    QString text;
};

/// All that can be said so far of what the method will do, and of what the run did.
VerdictLine verdictOf(const Results& results);

} // namespace aitken

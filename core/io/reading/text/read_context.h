#pragma once

#include "core/io/reading/text/choices.h"
#include "core/io/reading/text/warnings.h"

namespace aitken {

/// The numbers that a text is read for.
enum class Wanted { Anything, System, MatrixAlone, RightHandSide, Terms };

/// What the readers of one text share.
struct ReadContext {
    Wanted wanted = Wanted::Anything;
    Choices choices;
    Warnings warnings;

    bool wantsVector() const { return wanted == Wanted::RightHandSide || wanted == Wanted::Terms; }
};

} // namespace aitken

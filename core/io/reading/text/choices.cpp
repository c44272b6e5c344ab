#include "core/io/reading/text/choices.h"

#include <algorithm>

namespace aitken {

Label buttonFor(Interpretation interpretation) {
    switch (interpretation) {
    case Interpretation::AsWritten:
        return Label::tr("Do not transpose A");
    case Interpretation::Transposed:
        return Label::tr("Transpose A");
    case Interpretation::FirstRowIsSkipped:
        return Label::tr("Skip the first row");
    case Interpretation::FirstRowIsEquation:
        return Label::tr("The first row is an equation");
    case Interpretation::LastRowIsStart:
        return Label::tr("That row is the start");
    case Interpretation::LastRowIsRightHandSide:
        return Label::tr("That row is b");
    case Interpretation::LastRowIsSkipped:
        return Label::tr("Skip that row");
    case Interpretation::LastRowIsEquation:
        return Label::tr("That row is an equation");
    case Interpretation::MarginIsCoordinates:
        return Label::tr("Those are coordinates");
    case Interpretation::MarginIsTemperatures:
        return Label::tr("Those are temperatures");
    case Interpretation::SquareIsSystem:
        return Label::tr("Solve it as a system");
    case Interpretation::SquareIsEigenproblem:
        return Label::tr("Find an eigenvalue");
    case Interpretation::HiddenAreSkipped:
        return Label::tr("Skip the hidden cells");
    case Interpretation::HiddenAreRead:
        return Label::tr("Read the hidden cells too");
    case Interpretation::UnusedIsSkipped:
        return Label::tr("Skip that line");
    case Interpretation::UnusedIsStart:
        return Label::tr("That line is the start");
    }
    return {};
}

Interpretation Choices::choose(const std::vector<Interpretation>& possible) {
    const auto preferred = std::ranges::find_first_of(possible, options_.preferred);
    const Interpretation chosen = preferred == possible.end() ? possible.front() : *preferred;
    ReadOptions others = options_;
    for (const Interpretation answer : possible)
        others.preferred.erase(answer);
    for (const Interpretation answer : possible)
        if (answer != chosen) {
            alternatives_.push_back({answer, others});
            alternatives_.back().options.preferred.insert(answer);
        }
    return chosen;
}

UnusedLines Choices::unusedLines() const {
    return prefers(Interpretation::UnusedIsStart)     ? UnusedLines::AreStart
           : prefers(Interpretation::UnusedIsSkipped) ? UnusedLines::Skip
                                                      : UnusedLines::Refuse;
}

} // namespace aitken

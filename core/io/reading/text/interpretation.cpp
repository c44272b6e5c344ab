#include "core/io/reading/text/interpretation.h"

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

} // namespace aitken

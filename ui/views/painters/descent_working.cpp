#include "core/io/report/typography.h"
#include "ui/views/painters/notation.h"

namespace aitken {

Working workingOfDescent(const WorkedSweep& sweep, int place, NumberFormat format, const Theme& theme) {
    using namespace notation;
    if (!sweep.descent())
        return {.message = Text::tr("No step is taken here: the residual is zero, or A is not definite.")};
    const auto& [weighted, curvature, alpha, beta] = *sweep.descent();
    const int i = sweep.visits()[place].unknown;
    const bool isConjugate = sweep.settings().method == MethodKind::ConjugateGradients;
    const bool isPreconditioned = sweep.settings().preconditioner != Preconditioner::None;
    const auto shown = [](double value) { return guarded(number(value), value); };
    const MathBox r = letter("r");
    const MathBox p = isConjugate ? letter("p") : r;
    const MathBox z = isPreconditioned ? letter("z") : r;
    const MathBox rz = r + sign(u'·') + z;
    const MathBox nextRz = letter("r′") + sign(u'·') + z + letter("′");
    const Operand old = sweep.valueAfter(place, i);
    const Operand result = sweep.valueAfter(place + 1, i);
    const MathBox index(QString::number(i + 1));

    Working working{
        .caption = (!isConjugate ? Text::tr("Step %1: along the residual r, to the least energy")
                    : isPreconditioned
                        ? Text::tr("Step %1: along p, to the least energy. z is the preconditioned residual")
                        : Text::tr("Step %1: along p, to the least energy"))
                       .arg(displayCount(sweep.number()))};
    working.chains = {
        {letter("α"),
         {MathBox::fraction(rz, p + sign(u'·') + letter("A") + p),
          MathBox::fraction(number(weighted), number(curvature)), number(alpha)}},
        {symbolAt(sweep, result, theme),
         {symbolAt(sweep, old, theme) + sign(u'+') + letter("α") + MathBox::space(0.15) +
              p.withScripts(index, {}),
          valueOf(old, format, theme) + sign(u'+') + shown(alpha) + sign(u'×') + shown(sweep.direction()[i]),
          valueOf(result, format, theme)}}};
    if (isConjugate) {
        working.chains.push_back(
            {letter("β"),
             {MathBox::fraction(nextRz, rz), MathBox::fraction(number(beta * weighted), number(weighted)),
              number(beta)}});
        working.givens = letter("r′") + sign(u'=') + r + sign(u'−') + letter("αAp") + MathBox::space(1.5) +
                         letter("p′") + sign(u'=') + z + letter("′") + sign(u'+') + letter("βp");
    }
    return working;
}

} // namespace aitken

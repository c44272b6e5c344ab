#include "core/io/report/typography.h"
#include "core/kinds/chain/transitions.h"
#include "ui/export/export_job.h"
#include "ui/export/problem_sheet.h"
#include "ui/kinds/kind_view.h"
#include "ui/views/painters/notation.h"

namespace aitken {
namespace {

using namespace notation;

QString symbolOfEigenvalue(const Scene&, int k) {
    return u'λ' + subscript(k + 2);
}

/// What flows into one state from each of the others.
Working workingOfShare(const WorkedSweep& sweep, int state, NumberFormat format, const Theme& theme) {
    const Transitions chain(sweep.setup().source);
    const int size = chain.size();
    const Stripe row = chain.p.stripeOf(state);
    std::map<int, double> shares;
    for (int k = 0; k < sizeOf(row.offsets); ++k)
        shares[state + row.offsets[k]] = row.values[k];
    if (row.diagonal != 0)
        shares[state] = row.diagonal;
    for (const int dangling : chain.dangling)
        shares[dangling] = 1.0 / size;
    std::array<MathBox, 2> sums; // in symbols, and in numbers
    double total = 0;
    for (const auto& [from, share] : shares) {
        const Operand old = sweep.valueAfter(0, from);
        total += share * old.value;
        if (sizeOf(shares) <= maxWrittenTerms) {
            addTerm(sums[0], false, number(share) + MathBox::space(0.1) + symbolAt(sweep, old, theme));
            addTerm(sums[1], false, number(share) + sign(u'×') + valueOf(old, format, theme));
        }
    }
    if (sums[0].isEmpty())
        sums = {MathBox(Text::tr("what flows in")), number(total)};
    if (chain.damping < 1) {
        sums[0] = letter("d") + MathBox::space(0.1) + bracketed(sums[0]) + sign(u'+') +
                  MathBox::fraction(MathBox("1") + sign(u'−') + letter("d"), letter("n"));
        sums[1] = number(chain.damping) + sign(u'×') + bracketed(sums[1]) + sign(u'+') +
                  MathBox::fraction(number(1 - chain.damping), number(size));
    }
    const Operand result = sweep.valueAfter(size, state);
    return {.caption = Text::tr("Step %1, state %2 of %3")
                           .arg(displayCount(sweep.number()), displayCount(state + 1), displayCount(size)),
            .chains = {{symbolAt(sweep, result, theme), {sums[0], sums[1], valueOf(result, format, theme)}}}};
}

ProblemSheet chainSheet(const Scene& scene) {
    return sheetOfLines(ExportText::tr("The Markov chain has %1 states, with these shares:")
                            .arg(displayCount(scene.run->iteration().size())),
                        scene.study.problem);
}

} // namespace

extern const KindView chainKindView{.topic = Label::tr("Markov chains"),
                                    .hint = Label(),
                                    .residualTitle = Label::tr("Residual ‖Px − x‖"),
                                    .absenceOfError = absenceOfSolution,
                                    .symbolOfRatio = symbolOfEigenvalue,
                                    .addToPlane = nullptr,
                                    .working = workingOfShare,
                                    .sheet = chainSheet,
                                    .answerTitle = Label::tr("Shares")};

} // namespace aitken

#include "ui/export/captions.h"

#include "core/io/report/typography.h"
#include "core/scene/picture.h"
#include "ui/export/export_job.h"
#include "ui/export/problem_sheet.h"
#include "ui/views/painters/plate_text.h"

// A mark is spoken of only if the plot has it.

namespace aitken {
namespace {

QStringList mapCaption(const Scene& scene, const Plot&) {
    const Picture& picture = *scene.picture;
    QStringList sentences{ExportText::tr("%1 over the plate, in colour.")
                              .arg(PlateText::axis(picture.layer, picture.grid->quantity))};
    if (scene.options.map.range)
        sentences += ExportText::tr("A value beyond the colour bar has the colour of its end.");
    if (scene.options.map.isotherms)
        sentences += ExportText::tr("The thin curves join equal values.");
    if (scene.options.map.arrows)
        sentences += ExportText::tr("The arrows show the flux.");
    if (!scene.study.probes.empty())
        sentences += ExportText::tr("The marks named in the key, from P1 on, are the probes.");
    if (scene.study.profile)
        sentences += ExportText::tr("The profile is taken along the line from A to B.");
    return sentences;
}

QStringList errorsCaption(const Scene& scene, const Plot& plot) {
    // What stands for a sequence's residual is its change.
    const Norm norm = scene.options.norm == Norm::Residual && scene.run->kind().termsAreGiven
                          ? Norm::Change
                          : scene.options.norm;
    QStringList sentences{
        norm == Norm::Residual
            ? ExportText::tr("The size of the residual as the run goes on, on a logarithmic scale.")
        : norm == Norm::Energy
            ? ExportText::tr("The energy norm of the error as the run goes on, on a logarithmic scale.")
        : norm == Norm::Error

            ? ExportText::tr("The distance from the solution as the run goes on, on a logarithmic scale.")
            : ExportText::tr("The size of each change as the run goes on, on a logarithmic scale.")};
    if (!plot.guides.empty())
        sentences += (scene.run->residualScale == 1
                          ? ExportText::tr("The dashed line is at the tolerance, %1.")
                          : ExportText::tr("The tolerance is relative, so its dashed line is at %1."))
                         .arg(residualLimitText(*scene.run));
    if (!plot.callouts.empty())
        sentences +=
            ExportText::tr("Zero has no place on this scale, and is drawn at the level of rounding.");
    return sentences;
}

QStringList ratiosCaption(const Scene& scene, const Plot& plot) {
    QStringList sentences{
        scene.run->history.orderCount() > 1
            ? ExportText::tr("For each order, the ratio by which it finds the differences of the order below "
                             "to shrink or grow.")
            : ExportText::tr("The size of each change, divided by that of the change before.")};
    if (!plot.guides.empty())
        sentences += ExportText::tr("Each dashed line is a value that theory predicts.");
    sentences += ExportText::tr("A stray ratio may lie outside the plot.");
    return sentences;
}

QStringList spectrumCaption(const Scene& scene, const Plot& plot) {
    QStringList sentences{
        !isLinear(scene.study)
            ? ExportText::tr("The eigenvalues of one plain step, linearised at the solution.")
        : scene.diagnosis->spectrum.complete
            ? ExportText::tr("The eigenvalues of one plain sweep, without extrapolation.")
            : ExportText::tr("The leading eigenvalues of one plain sweep, without extrapolation.")};
    sentences += plot.aspect == Aspect::ComplexPlane
                     ? ExportText::tr("The part of the error that belongs to one inside the circle shrinks.")
                     : ExportText::tr("They lie so near the unit circle that it is unrolled, with the "
                                      "modulus against the angle.");
    return sentences;
}

QStringList probesCaption(const Scene& scene, const Plot& plot) {
    QStringList sentences{ExportText::tr(
        "The value at each probe as the run goes on. The key gives the node that each one reads.")};
    if (scene.run->history.orderCount() > 1)
        sentences += ExportText::tr("The curves are of “%1”, all the way.").arg(plot.x.remark);
    return sentences;
}

QStringList planeCaption(const Scene&, const Plot& plot) {
    return {ExportText::tr("The path that %1 and %2 take from the start.").arg(plot.x.title, plot.y.title)};
}

QStringList surfaceCaption(const Scene& scene, const Plot&) {
    return {ExportText::tr("%1 over the plate, as a height.")
                .arg(PlateText::axis(scene.picture->layer, scene.picture->grid->quantity))};
}

QStringList triangleCaption(const Scene& scene, const Plot&) {
    QStringList sentences{
        ExportText::tr("The terms, and any extrapolations of them. Each entry stands in the row of the "
                       "last term that it needs.")};
    if (const Reference* limit = scene.run->iteration().reference({}); limit && !limit->x.empty())
        sentences += ExportText::tr("Bold digits are right, against %1.").arg(displayNumber(limit->x[0], 12));
    return sentences;
}

QStringList termsCaption(const Scene&, const Plot& plot) {
    QStringList sentences{ExportText::tr("The terms, and any estimates of their limit.")};
    return plot.guides.empty() ? sentences : sentences << ExportText::tr("The dashed line is the limit.");
}

QStringList eigenvalueCaption(const Scene&, const Plot& plot) {
    QStringList sentences{ExportText::tr("The estimate of the eigenvalue as the run goes on.")};
    return plot.guides.empty()
               ? sentences
               : sentences << ExportText::tr("The dashed line is the eigenvalue that is sought.");
}

QStringList iteratesCaption(const Scene& scene, const Plot&) {
    QStringList sentences{ExportText::tr("Each row has an iterate, and its difference from a later one.")};
    if (scene.run->history.orderCount() > 1)
        sentences += ExportText::tr(
            "A ratio or an extrapolation stands in the row of the first iterate that it uses.");
    return sentences;
}

/// Those that are the same for every scene.
const char* fixedCaption(std::string_view view) {
    static const std::map<std::string_view, const char*> captions{
        {"matrix",
         QT_TRANSLATE_NOOP("Exports", "The matrix. Where it is too large for numbers, a mark stands "
                                      "for an entry that is not zero.")},
        {"profile", QT_TRANSLATE_NOOP(
                        "Exports", "The values along the line from A to B, interpolated between the nodes.")},
        {"cobweb",
         QT_TRANSLATE_NOOP("Exports",
                           "Each step goes from the diagonal to the curve, and then across to the diagonal. "
                           "A fixed point is where the two cross.")},
        {"graph",
         QT_TRANSLATE_NOOP("Exports",
                           "The graph of f, with the tangent, the chord or the bracket that each step uses. "
                           "A root is where it meets the axis.")},
        {"line",
         QT_TRANSLATE_NOOP(
             "Exports", "The iterate, the solution and their difference, against the index of the unknown.")},
        {"waves",
         QT_TRANSLATE_NOOP("Exports",
                           "How much of each sine wave the error holds. Long waves are on the left, and "
                           "short ones on the right.")},
        {"stages",
         QT_TRANSLATE_NOOP("Exports",
                           "One multigrid cycle, from the finest grid down to the coarsest and back. Beside "
                           "it are the error at the marked stage, and its waves.")},
        {"polynomial",
         QT_TRANSLATE_NOOP("Exports",
                           "The steps so far have multiplied the error along each eigenvector by this "
                           "polynomial of its eigenvalue.")},
        {"links", QT_TRANSLATE_NOOP("Exports",
                                    "The matrix as pages and their links. The area of a page is its rank.")},
        {"formulas", QT_TRANSLATE_NOOP("Exports", "The problem, as it was typed.")},
        {"arithmetic", QT_TRANSLATE_NOOP("Exports", "One update, first as a formula and then in numbers.")},
        {"textbook", QT_TRANSLATE_NOOP("Exports", "Each row has an iterate, the change of each unknown in "
                                                  "percent, and the measure that stops the run.")},
        {"solution", QT_TRANSLATE_NOOP("Exports", "The answer for each unknown at the end of the run.")},
        {"cycles",
         QT_TRANSLATE_NOOP("Exports",
                           "Each cycle extrapolates its iterates, and the next sets out from the result.")},
        {"splitting", QT_TRANSLATE_NOOP("Exports", "The matrix split into its diagonal and its two "
                                                   "triangles, and the iteration matrix that they give.")},
        {"iteration-matrix",
         QT_TRANSLATE_NOOP("Exports", "The matrix by which each sweep multiplies the error.")},
        {"heat-flow",
         QT_TRANSLATE_NOOP("Exports",
                           "What flows into the plate through each boundary, and from each source.")},
        {"nodes", QT_TRANSLATE_NOOP("Exports", "The place and the value of each node.")},
        {"speed-up", QT_TRANSLATE_NOOP("Exports", "How many iterations each order of extrapolation needs.")},
        {"modes",
         QT_TRANSLATE_NOOP("Exports", "The size of each leading mode of the error as the run goes on.")},
        {"two-errors", QT_TRANSLATE_NOOP("Exports", "The error of the iteration as the run goes on, beside "
                                                    "the error of the grid, which no sweep removes.")},
        {"weight", QT_TRANSLATE_NOOP("Exports", "The weight that the method chooses at each step.")},
        {"race", QT_TRANSLATE_NOOP("Exports",
                                   "The work that each method needs to converge, with the fastest first.")},
        {"compare", QT_TRANSLATE_NOOP("Exports", "The steps, the work and the error of each pinned run.")},
        {"scan",
         QT_TRANSLATE_NOOP(
             "Exports", "How long the run takes, and its spectral radius, at each value of the constant.")},
        {"omega-scan",
         QT_TRANSLATE_NOOP("Exports", "The sweeps that the run needs, and its spectral radius, at each ω.")},
        {"refinement",
         QT_TRANSLATE_NOOP("Exports", "How the answer and its cost change as the grid gets finer.")}};
    return captions.at(view);
}

} // namespace

QString captionOf(const View& view, const Scene& scene) {
    static const std::map<std::string_view, QStringList (*)(const Scene&, const Plot&)> writers{
        {"heatmap", mapCaption},       {"errors", errorsCaption},        {"ratios", ratiosCaption},
        {"spectrum", spectrumCaption}, {"probes", probesCaption},        {"plane", planeCaption},
        {"iterates", iteratesCaption}, {"surface", surfaceCaption},      {"triangle", triangleCaption},
        {"terms", termsCaption},       {"eigenvalue", eigenvalueCaption}};
    const auto writer = writers.find(view.name);
    if (writer == writers.end())
        return ExportText::tr(fixedCaption(view.name));
    const Plot plot = view.plot != nullptr ? view.plot(scene) : Plot();
    if (view.plot != nullptr && plot.curves.empty())
        return ExportText::tr("%1.", "a view's name as a caption").arg(view.title());
    return writer->second(scene, plot).join(u' ');
}

} // namespace aitken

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

QStringList matrixCaption(const Scene&, const Plot&) {
    return {ExportText::tr("The matrix. Where it is too large for numbers, a mark stands "
                           "for an entry that is not zero.")};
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

QStringList profileCaption(const Scene&, const Plot&) {
    return {ExportText::tr("The values along the line from A to B, interpolated between the nodes.")};
}

QStringList planeCaption(const Scene&, const Plot& plot) {
    return {ExportText::tr("The path that %1 and %2 take from the start.").arg(plot.x.title, plot.y.title)};
}

QStringList surfaceCaption(const Scene& scene, const Plot&) {
    return {ExportText::tr("%1 over the plate, as a height.")
                .arg(PlateText::axis(scene.picture->layer, scene.picture->grid->quantity))};
}

QStringList cobwebCaption(const Scene&, const Plot&) {
    return {ExportText::tr("Each sweep goes from the diagonal to the curve, and then across to the diagonal. "
                           "A fixed point is where the two cross.")};
}

QStringList triangleCaption(const Scene&, const Plot&) {
    return {ExportText::tr("The terms, and any extrapolations of them. Each entry stands in the row of the "
                           "last term that it needs.")};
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

QStringList graphCaption(const Scene&, const Plot&) {
    return {ExportText::tr("The graph of f, with the tangent, the chord or the bracket that each step uses. "
                           "A root is where it meets the axis.")};
}

QStringList lineCaption(const Scene&, const Plot&) {
    return {
        ExportText::tr("The iterate, the solution and their difference, against the index of the unknown.")};
}

QStringList wavesCaption(const Scene&, const Plot&) {
    return {ExportText::tr("How much of each sine wave the error holds. Long waves are on the left, and "
                           "short ones on the right.")};
}

QStringList stagesCaption(const Scene&, const Plot&) {
    return {ExportText::tr("One multigrid cycle, from the finest grid down to the coarsest and back. Beside "
                           "it are the error at the marked stage, and its waves.")};
}

QStringList polynomialCaption(const Scene&, const Plot&) {
    return {ExportText::tr("The steps so far have multiplied the error along each eigenvector by this "
                           "polynomial of its eigenvalue.")};
}

QStringList linksCaption(const Scene&, const Plot&) {
    return {ExportText::tr("The matrix as pages and their links. The area of a page is its rank.")};
}

QStringList formulasCaption(const Scene&, const Plot&) {
    return {ExportText::tr("The problem, as it was typed.")};
}

QStringList iteratesCaption(const Scene& scene, const Plot&) {
    QStringList sentences{ExportText::tr("Each row has an iterate, and its difference from a later one.")};
    if (scene.run->history.orderCount() > 1)
        sentences += ExportText::tr(
            "A ratio or an extrapolation stands in the row of the first iterate that it uses.");
    return sentences;
}

} // namespace

QString captionOf(const View& view, const Scene& scene) {
    static const std::map<std::string_view, QStringList (*)(const Scene&, const Plot&)> writers{
        {"heatmap", mapCaption},
        {"matrix", matrixCaption},
        {"errors", errorsCaption},
        {"ratios", ratiosCaption},
        {"spectrum", spectrumCaption},
        {"probes", probesCaption},
        {"profile", profileCaption},
        {"plane", planeCaption},
        {"iterates", iteratesCaption},
        {"surface", surfaceCaption},
        {"cobweb", cobwebCaption},
        {"triangle", triangleCaption},
        {"terms", termsCaption},
        {"eigenvalue", eigenvalueCaption},
        {"links", linksCaption},
        {"formulas", formulasCaption},
        {"line", lineCaption},
        {"graph", graphCaption},
        {"waves", wavesCaption},
        {"stages", stagesCaption},
        {"polynomial", polynomialCaption}};
    const Plot plot = view.plot != nullptr ? view.plot(scene) : Plot();
    const auto writer = writers.find(view.name);
    if (writer == writers.end() || (view.plot != nullptr && plot.curves.empty()))
        return ExportText::tr("%1.", "a view's name as a caption").arg(view.title());
    return writer->second(scene, plot).join(u' ');
}

} // namespace aitken

#include "core/io/report/json_report.h"

#include "core/io/report/typography.h"
#include "core/io/report/verdict.h"

#include <QJsonArray>

namespace aitken {
namespace {

QString nameOf(auto value) {
    return fromUtf8(named(value).name);
}

QString summaryOf(const Results& results) {
    QStringList sentences{VerdictText::outcome(results)};
    for (const Warning warning : findingsOf(results).warnings)
        sentences += VerdictText::of(warning, results);
    return sentences.join(u' ').trimmed();
}

QJsonArray namesOfUnknowns(const Run& run) {
    QJsonArray names;
    for (int unknown = 0; unknown < run.iteration().size(); ++unknown)
        names.append(QString::fromStdString(run.iteration().nameOf(unknown)));
    return names;
}

} // namespace

QJsonValue jsonNumber(double value) {
    return std::isfinite(value) ? QJsonValue(value) : QJsonValue();
}

QJsonValue jsonNumbers(std::span<const double> values) {
    if (values.empty())
        return {};
    QJsonArray array;
    for (const double value : values)
        array.append(jsonNumber(value));
    return array;
}

QJsonObject toJson(const Results& results) {
    const Run& run = *results.run;
    QJsonArray warnings;
    for (const Warning warning : findingsOf(results).warnings)
        warnings.append(nameOf(warning));
    const int sweep = run.sweeps();
    const auto residual = [&](double value) {
        return jsonNumber(run.kind().termsAreGiven ? noValue : value);
    };
    QJsonArray orders;
    for (int order = 0; order < run.history.orderCount(); ++order) {
        const Sample& sample = run.history.sample(sweep, order);
        QJsonObject entry{{"order", order},
                          {"x", jsonNumbers(run.last->orders[order])},
                          {"residual", residual(sample.residual)},
                          {"ratio", jsonNumber(sample.ratio.value)},
                          {"ratio_is_noise", sample.ratio.isNoise}};
        orders.append(entry);
    }
    QJsonObject object{
        {"status", nameOf(run.outcome.value_or(Outcome::Stopped))},
        {"sweeps", sweep},
        {"work", run.history.record(sweep).work},
        {"x", jsonNumbers(run.last->answer())},
        {"residual", residual(run.history.answer(sweep).residual)},
        {"relative_residual", residual(run.relativeResidual(sweep))},
        {"error", jsonNumber(run.kind().termsAreGiven && run.measuresError() ? run.history.answer(sweep).error
                                                                             : results.accuracy->error)},
        {"method", nameOf(run.settings.method)},
        {"accel", nameOf(run.settings.acceleration)},
        {"omega", run.settings.omega},
        {"stride", run.history.stride()},
        {"answer_order", run.last->answerOrder},
        {"orders", orders},
        {"warnings", warnings},
        {"summary", summaryOf(results)}};
    if (!results.grid)
        object["unknowns"] = namesOfUnknowns(run);
    if (run.kind().reportRun)
        run.kind().reportRun(results, object);
    return object;
}

QJsonObject toJson(const Diagnosis& diagnosis, const std::optional<BestOmega>& best) {
    const Spectrum& spectrum = diagnosis.spectrum;
    QJsonArray eigenvalues;
    QJsonArray estimated;
    for (const Eigenvalue& eigenvalue : spectrum.eigenvalues) {
        eigenvalues.append(
            QJsonArray{jsonNumber(eigenvalue.value.real()), jsonNumber(eigenvalue.value.imag())});
        estimated.append(eigenvalue.isEstimate);
    }
    QJsonObject object{{"verdict", nameOf(diagnosis.verdict)},
                       {"spectral_radius", jsonNumber(spectrum.radius)},
                       {"spectral_radius_is_estimate", spectrum.radiusIsEstimate},
                       {"expected_sweeps", jsonNumber(diagnosis.expectedSweeps)},
                       {"eigenvalues", eigenvalues},
                       {"eigenvalue_is_estimate", estimated},
                       {"eigenvalues_complete", spectrum.complete},
                       {"best_omega", jsonNumber(best ? best->omega : noValue)},
                       {"best_omega_radius", jsonNumber(best ? best->radius : noValue)},
                       {"best_omega_is_estimate", best && best->isEstimate}};
    if (const KindInfo& kind = infoOf(diagnosis.kind); kind.reportDiagnosis)
        kind.reportDiagnosis(diagnosis, object);
    return object;
}

} // namespace aitken

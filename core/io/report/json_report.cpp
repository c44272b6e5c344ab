#include "core/io/report/json_report.h"

#include "core/analysis/grid_error.h"
#include "core/analysis/heat_flow.h"
#include "core/io/report/typography.h"
#include "core/io/report/verdict.h"
#include "core/run/eigenvalue_history.h"

#include <QJsonArray>

namespace aitken {
namespace {

QJsonValue number(double value) {
    return std::isfinite(value) ? QJsonValue(value) : QJsonValue();
}

QJsonValue numbers(std::span<const double> values) {
    if (values.empty())
        return {};
    QJsonArray array;
    for (const double value : values)
        array.append(number(value));
    return array;
}

QString nameOf(auto value) {
    return fromUtf8(named(value).name);
}

QString summaryOf(const Results& results) {
    QStringList sentences{VerdictText::outcome(results)};
    for (const Warning warning : findingsOf(results).warnings)
        sentences += VerdictText::of(warning, results);
    return sentences.join(u' ').trimmed();
}

void addPlate(const Run& run, QJsonObject& object) {
    const Field field = makeField(run.setup.analysis(), run.last->answer(), Layer::Temperature);
    QJsonArray rows;
    for (int row = field.rows - 1; row >= 0; --row)
        rows.append(numbers(std::span(field.values).subspan(row * field.columns, field.columns)));
    object["grid"] = rows;

    const HeatBalance balance = heatBalance(*run.model().grid, field);
    QJsonObject flows{{"sources", number(balance.fromSources)}, {"net", number(balance.net())}};
    for (const auto& [part, inflow] : balance.throughParts) {
        const QString key = part.kind == Part::Kind::Edge    ? nameOf(static_cast<Side>(part.index))
                            : part.kind == Part::Kind::Table ? QStringLiteral("held_nodes")
                                                             : QStringLiteral("shape_%1").arg(part.index + 1);
        flows[key] = number(inflow);
    }
    object["heat_flow"] = flows;
    if (const std::optional<double> error = gridError(run.setup.analysis()))
        object["grid_error"] = number(*error);
}

QJsonArray namesOfUnknowns(const Run& run) {
    QJsonArray names;
    for (int unknown = 0; unknown < run.iteration().size(); ++unknown)
        names.append(QString::fromStdString(run.iteration().nameOf(unknown)));
    return names;
}

} // namespace

QJsonObject toJson(const Results& results) {
    const Run& run = *results.run;
    QJsonArray warnings;
    for (const Warning warning : findingsOf(results).warnings)
        warnings.append(nameOf(warning));
    const int sweep = run.sweeps();
    const auto residual = [&](double value) { return number(run.setup.source.sequence() ? noValue : value); };
    QJsonArray orders;
    for (int order = 0; order < run.history.orderCount(); ++order) {
        const Sample& sample = run.history.sample(sweep, order);
        QJsonObject entry{{"order", order},
                          {"x", numbers(run.last->orders[order])},
                          {"residual", residual(sample.residual)},
                          {"ratio", number(sample.ratio.value)},
                          {"ratio_is_noise", sample.ratio.isNoise}};
        if (results.eigenvalues)
            entry["eigenvalue"] = number(results.eigenvalues->at(sweep, order));
        orders.append(entry);
    }
    QJsonObject object{
        {"status", nameOf(run.outcome.value_or(Outcome::Stopped))},
        {"sweeps", sweep},
        {"work", run.history.record(sweep).work},
        {"x", numbers(run.last->answer())},
        {"residual", residual(run.history.answer(sweep).residual)},
        {"relative_residual", residual(run.relativeResidual(sweep))},
        {"error", number(run.setup.source.sequence() && run.measuresError() ? run.history.answer(sweep).error
                                                                            : results.accuracy->error)},
        {"method", nameOf(run.settings.method)},
        {"accel", nameOf(run.settings.acceleration)},
        {"omega", run.settings.omega},
        {"stride", run.history.stride()},
        {"answer_order", run.last->answerOrder},
        {"orders", orders},
        {"warnings", warnings},
        {"summary", summaryOf(results)}};
    if (results.eigenvalues)
        object["eigenvalue"] = number(eigenvalueOf(run, *results.eigenvalues));
    if (results.grid)
        addPlate(run, object);
    else
        object["unknowns"] = namesOfUnknowns(run);
    return object;
}

QJsonObject toJson(const Diagnosis& diagnosis, const std::optional<BestOmega>& best) {
    const Spectrum& spectrum = diagnosis.spectrum;
    QJsonArray eigenvalues;
    QJsonArray estimated;
    for (const Eigenvalue& eigenvalue : spectrum.eigenvalues) {
        eigenvalues.append(QJsonArray{number(eigenvalue.value.real()), number(eigenvalue.value.imag())});
        estimated.append(eigenvalue.isEstimate);
    }
    QJsonObject object{{"verdict", nameOf(diagnosis.verdict)},
                       {"spectral_radius", number(spectrum.radius)},
                       {"spectral_radius_is_estimate", spectrum.radiusIsEstimate},
                       {"expected_sweeps", number(diagnosis.expectedSweeps)},
                       {"eigenvalues", eigenvalues},
                       {"eigenvalue_is_estimate", estimated},
                       {"eigenvalues_complete", spectrum.complete},
                       {"best_omega", number(best ? best->omega : noValue)},
                       {"best_omega_radius", number(best ? best->radius : noValue)},
                       {"best_omega_is_estimate", best && best->isEstimate}};
    if (const auto* outlook = std::get_if<FixedPointOutlook>(&diagnosis.outlook))
        object["fixed_point"] = numbers(outlook->fixedPoint);
    return object;
}

} // namespace aitken

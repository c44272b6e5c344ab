#include "core/analysis/grid_error.h"
#include "core/analysis/heat_flow.h"
#include "core/io/document/parts.h"
#include "core/io/report/json_report.h"
#include "core/io/report/problem_text.h"
#include "core/io/report/typography.h"
#include "core/kinds/plate/plate_json.h"
#include "core/problem/plate/plate_formulas.h"

#include <QJsonArray>

namespace aitken {
namespace {

Problem firstPlate() {
    Plate plate{.width = 20, .height = 10, .columns = 41};
    plate.edges.fill(Boundary::held("0"));
    return Problem::of(plate);
}

Problem redefinedPlate(const Problem& open, std::string text) {
    Plate plate = *open.plate();
    plate.constants = std::move(text);
    return {Problem::of(std::move(plate)).subject, open.start};
}

ProblemText plateText(const Problem& problem) {
    const Plate& plate = *problem.plate();
    ProblemText text{fromUtf8(Message::tr("This was read as a plate of %1 × %2 nodes, %3 × %4 cm.")
                                  .arg(plate.columns, plate.rows(), displayNumber(plate.width).toStdString(),
                                       displayNumber(plate.height).toStdString()))};
    if (std::max(plate.columns, plate.rows()) > ProblemText::mostCells)
        return text;
    const PlateGrid grid = discretise(plate);
    for (int row = grid.rows - 1; row >= 0; --row) {
        QStringList nodes;
        for (int node = grid.node(0, row); node < grid.node(0, row + 1); ++node) {
            const QString mark = grid.kinds[node] == NodeKind::Unknown ? "?" : "x";
            nodes +=
                grid.kinds[node] == NodeKind::Held ? displayNumber(grid.heldTemperatures[node], 5) : mark;
        }
        text.lines += nodes.join(u'\t');
    }
    return text;
}

void reportPlate(const Results& results, QJsonObject& object) {
    const Run& run = *results.run;
    const Field field = makeField(run.setup.analysis(), run.last->answer(), Layer::Temperature);
    QJsonArray rows;
    for (int row = field.rows - 1; row >= 0; --row)
        rows.append(jsonNumbers(std::span(field.values).subspan(row * field.columns, field.columns)));
    object["grid"] = rows;

    const HeatBalance balance = heatBalance(*run.model().grid, field);
    QJsonObject flows{{"sources", jsonNumber(balance.fromSources)}, {"net", jsonNumber(balance.net())}};
    for (const auto& [part, inflow] : balance.throughParts) {
        const QString key = part.kind == Part::Kind::Edge
                                ? fromUtf8(named(static_cast<Side>(part.index)).name)
                            : part.kind == Part::Kind::Table ? QStringLiteral("held_nodes")
                                                             : QStringLiteral("shape_%1").arg(part.index + 1);
        flows[key] = jsonNumber(inflow);
    }
    object["heat_flow"] = flows;
    if (const std::optional<double> error = gridError(run.setup.analysis()))
        object["grid_error"] = jsonNumber(*error);
}

} // namespace

extern const KindInfo plateKind{
    .name = "plate",
    .label = Label::tr("Plate"),
    .isLinear = true,
    .isNonlinear = false,
    .termsAreGiven = false,
    .first = firstPlate,
    .roughSize =
        [](const Problem& problem) {
            return problem.plate()->columns * std::min(problem.plate()->rows(), maxPlateNodes);
        },
    .text = nullptr,
    .retyped = redefinedPlate,
    .constants = [](const Problem& problem) { return constantsOf(*problem.plate()); },
    .missingName = [](const Problem& problem) { return missingIn(*problem.plate()); },
    .toDocument = [](const Problem& problem) { return plateToJson(*problem.plate()); },
    .fromDocument = [](const JsonValue& value) { return Problem::of(plateFromJson(value)); },
    .suits = [](const MethodInfo& method) { return method.solvesSystems(); },
    .setUp = setUpLinear,
    .remedies = linearRemedies,
    .otherReading = nullptr,
    .follow = nullptr,
    .warning = nullptr,
    .writtenOut = plateText,
    .outlookText = nullptr,
    .endingText = nullptr,
    .answerText = nullptr,
    .warningText = nullptr,
    .troubleText = Label(),
    .reportRun = reportPlate,
    .reportDiagnosis = nullptr};

} // namespace aitken

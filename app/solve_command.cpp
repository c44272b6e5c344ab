#include "app/commands.h"
#include "app/remedy_options.h"
#include "app/requested_exports.h"
#include "app/study_options.h"
#include "core/base/number_text.h"
#include "core/io/report/json_report.h"
#include "core/io/report/sentences.h"
#include "core/io/report/typography.h"
#include "core/io/report/verdict.h"
#include "core/run/mode_history.h"
#include "core/scene/computation.h"
#include "core/scene/picture.h"

#include <QElapsedTimer>
#include <QJsonArray>
#include <QJsonDocument>
#include <QTextStream>

namespace aitken {
namespace {

constexpr int maxPrintedUnknowns = 24;
constexpr int maxQuicklyDiagnosed = 400;

ViewOptions viewOptionsOf(const Arguments& arguments, const Request& request) {
    ViewOptions options{.cost = arguments.has("race") ? CostAxis::Work : CostAxis::Sweeps,
                        .perUnknownRatios = arguments.has("per-unknown"),
                        .gershgorinDiscs = arguments.has("discs"),
                        .constant = request.constant,
                        .scannedValues = request.scannedValues,
                        .map = {.isotherms = arguments.has("isotherms"),
                                .arrows = arguments.has("arrows"),
                                .gridLines = arguments.has("grid")}};
    arguments.read("norm", options.norm);
    arguments.read("cost", options.cost);
    if (arguments.has("mode")) {
        int number = 1;
        arguments.read("mode", number, 1, maxModeCount);
        options.map.layer = Layer::Mode;
        options.map.mode = number - 1;
    }
    arguments.read("layer", options.map.layer);
    arguments.read("colours", options.map.colours);
    if (arguments.has("map-order"))
        arguments.read("map-order", options.map.order.emplace(), 0, 20);
    if (arguments.has("range")) {
        const Vector ends = arguments.numbers("range", 2);
        if (ends[0] >= ends[1])
            Arguments::refuse(Message::tr("--%1 is “%2”, but must be a lower number and then a higher."),
                              "range", arguments.text("range"));
        options.map.range = {ends[0], ends[1]};
    }
    return options;
}

Scene computeWithProgress(const Study& study, const ViewOptions& options, const Needs& needs,
                          const RequestedExports& exports, const Console& console) {
    QElapsedTimer clock;
    clock.start();
    qsizetype width = 0;
    const auto show = [&](const Run& run) {
        exports.checkGrowth(run);
        if (!console.showsProgress || clock.elapsed() < 400)
            return;
        clock.restart();
        const QString line =
            VerdictText::outcome({.run = std::make_shared<const Run>(run)}).leftJustified(width);
        width = line.size();
        console.errors << line << '\r' << Qt::flush;
    };
    Scene scene = computeScene(study, options, needs, show);
    if (width > 0)
        console.errors << QString(width, u' ') << '\r' << Qt::flush;
    return scene;
}

void printSummary(const Scene& scene, const QString& choice, QTextStream& out) {
    const Run& run = *scene.run;
    const int size = run.iteration().size();
    out << (choice.isEmpty() ? Sentences::name(run) + u'.' : choice) << '\n'
        << VerdictText::whole(scene) << '\n';
    for (const Remedy& remedy : scene.remedies)
        out << CommandText::tr("Tried, and better: %1").arg(Sentences::choice(remedy, scene.study.problem))
            << '\n';
    if (!run.kind().termsAreGiven && !std::isnan(run.relativeResidual(run.sweeps())))
        out << CommandText::tr("Residual %1, relative %2.")
                   .arg(fromUtf8(roundedText(run.history.answer(run.sweeps()).residual, 3)),
                        fromUtf8(roundedText(run.relativeResidual(run.sweeps()), 3)))
            << '\n';
    if (!run.converged())
        out << CommandText::tr("The last estimate:") << '\n';
    for (int unknown = 0; unknown < (size <= maxPrintedUnknowns ? size : 4); ++unknown)
        out << "  " << fromUtf8(run.iteration().nameOf(unknown)) << " = "
            << fromUtf8(roundedText(run.last->answer()[unknown], 12)) << '\n';
    if (size > maxPrintedUnknowns)
        out << "  " << CommandText::tr("… of %1 unknowns; --json gives them all.").arg(displayCount(size))
            << '\n';
}

QString brief(double value) {
    return displayNumber(value, value >= 100 && value < 1e6 ? static_cast<int>(std::log10(value)) + 1 : 3);
}

/// Text to the left and numbers to the right, rounded for reading.
void printColumns(const Table& table, QTextStream& out) {
    std::vector<QStringList> lines{table.header};
    for (const std::vector<TableCell>& row : table.rows) {
        QStringList& line = lines.emplace_back();
        for (const TableCell& cell : row)
            line += std::holds_alternative<double>(cell) ? brief(std::get<double>(cell))
                                                         : std::get<QString>(cell);
    }
    for (int column = 0; column < table.header.size(); ++column) {
        qsizetype width = 0;
        for (const QStringList& line : lines)
            width = std::max(width, line[column].size());
        const bool isText = std::holds_alternative<QString>(table.rows.front()[column]);
        for (QStringList& line : lines)
            line[column] = isText ? line[column].leftJustified(width) : line[column].rightJustified(width);
    }
    for (const QStringList& line : lines)
        out << line.join("  ").trimmed() << '\n';
}

QJsonObject resultJson(const Scene& scene, const Request& request) {
    QJsonObject object = toJson(scene);
    if (!request.choice.isEmpty())
        object["choice"] = request.choice;
    if (request.rowOrder) {
        QJsonArray rows;
        for (const int row : *request.rowOrder)
            rows.append(row + 1);
        object["row_order"] = rows;
    }
    return object;
}

} // namespace

ExitStatus solveCommand(const Arguments& arguments, const Console& console) {
    if (arguments.files().size() == 1 && arguments.files().front().endsWith(".lesson", Qt::CaseInsensitive))
        return exportLesson(arguments, console);
    const Request request = readRequest(arguments);
    const Study& study = request.reading.study;
    printWarnings(request.reading.warnings, console);
    const RequestedExports exports(arguments, study);
    if (const Plate* plate = study.problem.plate();
        plate != nullptr && plate->exact.isBlank() &&
        fromName<Layer>(arguments.text("layer").toStdString()) == Layer::GridError)
        throw InputError(Message::tr("The grid's error needs an exact solution, and this plate has none."));
    Needs needs = exports.needs();
    if (arguments.has("race"))
        needs.insert({Need::Pins, Need::Errors});

    Scene scene = computeWithProgress(study, viewOptionsOf(arguments, request), needs, exports, console);
    if (scene.grid && scene.picture && scene.options.map.layer == Layer::Mode &&
        scene.picture->layer != Layer::Mode)
        throw InputError(
            Message::tr("Mode %1 cannot be drawn: no such eigenvector of an iteration matrix was found.")
                .arg(scene.options.map.mode + 1));
    exports.write(scene, console);

    const bool succeeded = scene.run->converged() || scene.run->outcome == Outcome::Stopped;
    // On a large problem the spectrum can cost more than the run, so it is found only to explain a failure.
    const bool isSmall = scene.run->iteration().size() <= maxQuicklyDiagnosed;
    const bool isExplained = arguments.has("json") ? isSmall && scene.run->outcome == Outcome::Diverged
                                                   : isSmall || !succeeded || mayNeedStride(*scene.run);
    if (!scene.diagnosis && isExplained)
        scene.diagnosis =
            std::make_shared<const Diagnosis>(scene.setup.iteration->diagnose(study.settings, {}));
    const Findings findings = findingsOf(scene);
    const bool isUnverified = scene.run->outcome == Outcome::Unverified;
    if (isUnverified || (!arguments.has("json") && (isSmall || succeeded) &&
                         (findings.trouble != Trouble::None || !findings.warnings.empty())))
        scene.remedies = countedFromFile(remediesFor(scene, Patience::Brief, {}), request);
    if (arguments.has("json")) {
        for (const Warning warning : findings.warnings)
            printWarnings({VerdictText::of(warning, scene)}, console);
        QJsonObject object = resultJson(scene, request);
        if (isUnverified)
            addRemedies(object, scene.remedies, study.problem, arguments);
        console.out << QJsonDocument(object).toJson(QJsonDocument::Compact) << '\n';
    } else {
        printSummary(scene, request.choice, console.out);
        if (arguments.has("race"))
            printColumns(exportedTable(*findView("compare"), scene), console.out << '\n');
    }
    return succeeded ? ExitStatus::Success : ExitStatus::NotConverged;
}

} // namespace aitken

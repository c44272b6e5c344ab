#include "app/commands.h"
#include "app/study_options.h"
#include "core/analysis/matrix_norms.h"
#include "core/io/report/json_report.h"
#include "core/io/report/sentences.h"
#include "core/io/report/typography.h"
#include "core/io/report/verdict.h"
#include "core/run/preparation.h"
#include "core/run/setting_table.h"
#include "core/scene/computation.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QTextStream>

namespace aitken {
namespace {

constexpr int maxPrintedEigenvalues = 8;

void printSpectrum(const Spectrum& spectrum, QTextStream& out) {
    for (int index = 0; index < std::min(sizeOf(spectrum.eigenvalues), maxPrintedEigenvalues); ++index)
        if (const auto& [value, isEstimate] = spectrum.eigenvalues[index]; value.imag() >= 0)
            out << "  " << u'λ' + subscript(index + 1) << (isEstimate ? QStringLiteral(" ≈ ") : " = ")
                << displayEigenvalue(value) << '\n';
}

/// The words after FILE that make `solve` repeat a remedy.
QStringList optionsOf(const Remedy& remedy, const Arguments& arguments) {
    QStringList words;
    for (const char* option : {"as", "rhs", "sheet", "x0", "stencil", "nodes"})
        if (arguments.has(option))
            words << QStringLiteral("--") + option << arguments.text(option);
    for (const std::string& word : optionsFor(remedy.settings))
        words += fromUtf8(word);
    if (!remedy.rowOrder)
        return words;
    // Of more equations, --reorder finds the same order whatever the settings.
    if (sizeOf(*remedy.rowOrder) > maxRankedSize && !arguments.has("row-order"))
        return words << "--reorder";
    QStringList rows;
    for (const int row : *remedy.rowOrder)
        rows += QString::number(row + 1);
    return words << "--row-order" << rows.join(u',');
}

/// With their orders of equations counted from the file's.
std::vector<Remedy> remediesOf(const Setup& setup, const Request& request) {
    std::vector<Remedy> remedies;
    for (Remedy remedy : findRemedies(setup, request.reading.study.settings, Patience::Brief, {})) {
        if (request.rowOrder)
            remedy.rowOrder =
                remedy.rowOrder ? composed(*request.rowOrder, *remedy.rowOrder) : *request.rowOrder;
        if (std::ranges::none_of(remedies, [&](const Remedy& other) {
                return other.settings == remedy.settings && other.rowOrder == remedy.rowOrder;
            }))
            remedies.push_back(std::move(remedy));
    }
    return remedies;
}

} // namespace

ExitStatus analyseCommand(const Arguments& arguments, const Console& console) {
    const Request request = readRequest(arguments);
    const Settings& settings = request.reading.study.settings;
    printWarnings(request.reading.warnings, console);
    const Problem& problem = request.reading.study.problem;
    if (!isLinear(problem.kind()))
        checkSuited(problem.kind(), settings);
    const Setup setup = makeSetup(problem, settings);
    checkOmega(settings);
    const Diagnosis diagnosis = setup.iteration->diagnose(settings, {});
    const QString verdict = VerdictText::of(diagnosis, settings);
    // What is known is printed at once, since the rest takes seconds on a large problem.
    const bool isText = !arguments.has("json");
    if (isText) {
        console.out << request.choice << (request.choice.isEmpty() ? "" : "\n") << verdict << '\n';
        if (!problem.eigenproblem()) // whose verdict names its own
            printSpectrum(diagnosis.spectrum, console.out);
        console.out.flush();
    }
    const MethodKind sor = relaxationWith(Splitting::Forward);
    const std::optional<BestOmega> best = bestOmegaFor(*setup.iteration, withMethod(settings, sor), {});
    if (isText && best)
        console.out << VerdictText::of(*best, sor) << Qt::endl;

    QStringList remedies;
    QJsonArray options;
    for (const Remedy& remedy :
         diagnosis.verdict == Verdict::Converges ? std::vector<Remedy>() : remediesOf(setup, request)) {
        remedies += Sentences::choice(remedy, problem);
        options.append(QJsonArray::fromStringList(optionsOf(remedy, arguments)));
    }
    if (isText) {
        if (!remedies.isEmpty())
            console.out << CommandText::tr("What works:") << "\n  " << remedies.join("\n  ") << '\n';
        return ExitStatus::Success;
    }
    QJsonObject object = toJson(diagnosis, best);
    object["summary"] = verdict;
    const MatrixNorms norms =
        setup.iteration->linear() ? measureMatrices(setup.analysis(), settings) : MatrixNorms();
    for (const auto& [key, value] :
         {std::pair{"condition", norms.condition}, {"iteration_norm", norms.iterationNorm}})
        object[key] = std::isfinite(value) ? QJsonValue(value) : QJsonValue();
    if (!request.choice.isEmpty())
        object["choice"] = request.choice;
    object["remedies"] = QJsonArray::fromStringList(remedies);
    object["remedy_options"] = options;
    console.out << QJsonDocument(object).toJson(QJsonDocument::Compact) << '\n';
    return ExitStatus::Success;
}

} // namespace aitken

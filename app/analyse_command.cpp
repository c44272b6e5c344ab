#include "app/commands.h"
#include "app/remedy_options.h"
#include "app/study_options.h"
#include "core/analysis/matrix_norms.h"
#include "core/io/report/json_report.h"
#include "core/io/report/sentences.h"
#include "core/io/report/typography.h"
#include "core/io/report/verdict.h"
#include "core/run/preparation.h"
#include "core/scene/computation.h"

#include <QJsonDocument>
#include <QTextStream>

#include <future>

namespace aitken {
namespace {

constexpr int maxPrintedEigenvalues = 8;

void printSpectrum(const Spectrum& spectrum, QTextStream& out) {
    for (int index = 0; index < std::min(sizeOf(spectrum.eigenvalues), maxPrintedEigenvalues); ++index)
        if (const auto& [value, isEstimate] = spectrum.eigenvalues[index]; value.imag() >= 0)
            out << "  " << u'λ' + subscript(index + 1) << (isEstimate ? QStringLiteral(" ≈ ") : " = ")
                << displayEigenvalue(value) << '\n';
}

} // namespace

ExitStatus analyseCommand(const Arguments& arguments, const Console& console) {
    const Request request = readRequest(arguments);
    const Settings& settings = request.reading.study.settings;
    printWarnings(request.reading.warnings, console);
    const Problem& problem = request.reading.study.problem;
    if (!kindOf(problem).isLinear)
        checkSuited(problem.kind(), settings);
    const Setup setup = makeSetup(problem, settings);
    checkOmega(settings);
    // Much of the search for ω is on one core, which leaves the other to the verdict.
    const MethodKind sor = relaxationWith(Splitting::Forward);
    auto search = std::async(std::launch::async,
                             [&] { return bestOmegaFor(*setup.iteration, withMethod(settings, sor), {}); });
    const Diagnosis diagnosis = setup.iteration->diagnose(settings, {});
    const QString verdict = VerdictText::of(diagnosis, settings);
    // What is known is printed at once, since the rest takes seconds on a large problem.
    const bool isText = !arguments.has("json");
    if (isText) {
        console.out << request.choice << (request.choice.isEmpty() ? "" : "\n") << verdict << '\n';
        if (!kindOf(problem).follow) // or else the verdict names the eigenvalues that matter
            printSpectrum(diagnosis.spectrum, console.out);
        console.out.flush();
    }
    const std::optional<BestOmega> best = search.get();
    if (isText && best)
        console.out << VerdictText::of(*best, sor) << Qt::endl;

    const std::vector<Remedy> remedies =
        diagnosis.verdict == Verdict::Converges
            ? std::vector<Remedy>()
            : countedFromFile(findRemedies(setup, settings, Patience::Brief, {}), request);
    if (isText) {
        if (!remedies.empty())
            console.out << CommandText::tr("What works:") << '\n';
        for (const Remedy& remedy : remedies)
            console.out << "  " << Sentences::choice(remedy, problem) << '\n';
        return ExitStatus::Success;
    }
    QJsonObject object = toJson(diagnosis, best);
    object["summary"] = verdict;
    const MatrixNorms norms =
        setup.iteration->linear() ? measureMatrices(setup.analysis(), settings) : MatrixNorms();
    for (const auto& [key, value] : {std::pair{"condition", norms.condition},
                                     {"iteration_norm", norms.iterationNorm},
                                     {"preconditioned_condition", diagnosis.condition}})
        object[key] = std::isfinite(value) ? QJsonValue(value) : QJsonValue();
    if (!request.choice.isEmpty())
        object["choice"] = request.choice;
    addRemedies(object, remedies, problem, arguments);
    console.out << QJsonDocument(object).toJson(QJsonDocument::Compact) << '\n';
    return ExitStatus::Success;
}

} // namespace aitken

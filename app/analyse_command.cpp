#include "app/commands.h"
#include "app/study_options.h"
#include "core/io/report/json_report.h"
#include "core/io/report/sentences.h"
#include "core/io/report/typography.h"
#include "core/run/preparation.h"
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

} // namespace

ExitStatus analyseCommand(const Arguments& arguments, const Console& console) {
    const Request request = readRequest(arguments);
    const Settings& settings = request.reading.study.settings;
    printWarnings(request.reading.warnings, console);
    const Setup setup = makeSetup(request.reading.study.problem);
    const Analysis& analysis = setup.analysis();
    checkOmega(settings);
    const Diagnosis diagnosis = diagnose(analysis, settings, {});
    const std::optional<BestOmega> best =
        bestOmegaFor(*setup.iteration, withMethod(settings, relaxationWith(Splitting::Forward)), {});
    const QString verdict = Sentences::verdict(settings, diagnosis);
    QStringList remedies;
    if (diagnosis.verdict != Verdict::Converges)
        for (const Remedy& remedy : findRemedies(setup, settings, {}))
            remedies += Sentences::choice(remedy);
    remedies.removeDuplicates();

    if (arguments.has("json")) {
        QJsonObject object = toJson(diagnosis, best);
        object["summary"] = verdict;
        if (!request.choice.isEmpty())
            object["choice"] = request.choice;
        object["remedies"] = QJsonArray::fromStringList(remedies);
        console.out << QJsonDocument(object).toJson(QJsonDocument::Compact) << '\n';
        return ExitStatus::Success;
    }
    if (!request.choice.isEmpty())
        console.out << request.choice << '\n';
    console.out << verdict << '\n';
    printSpectrum(diagnosis.spectrum, console.out);
    if (best && best->radius < 1)
        console.out << QStringLiteral("SOR's best ω is %1%2, where ρ is %3.\n")
                           .arg(best->isEstimate ? "about " : "", displayNumber(best->omega, 5),
                                displayRadius(best->radius));
    else if (best)
        console.out << QStringLiteral("No ω makes SOR converge.\n");
    if (!remedies.isEmpty())
        console.out << "What works:\n  " << remedies.join("\n  ") << '\n';
    return ExitStatus::Success;
}

} // namespace aitken

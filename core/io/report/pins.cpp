#include "core/io/report/pins.h"

#include "core/io/report/language.h"
#include "core/io/report/sentences.h"
#include "core/io/report/typography.h"
#include "core/run/setting_rules.h"

#include <algorithm>

namespace aitken {
namespace {

QString usualName(const PinnedRun& pin, const Problem& problem) {
    return pin.formula ? nameOfFormula(*pin.formula, pin.settings) : Sentences::name(pin.settings, problem);
}

std::string englishName(const PinnedRun& pin, const Problem& problem) {
    const InEnglish forFiles;
    return usualName(pin, problem).toStdString();
}

void addPin(Study& study, PinnedRun pin) {
    if (std::ranges::any_of(study.pins, [&](const PinnedRun& other) {
            return other.settings == pin.settings &&
                   (pin.formula ? other.formula && isSameFormula(*other.formula, *pin.formula)
                                : !other.formula);
        }))
        return;
    const std::string usual = pin.name = englishName(pin, study.problem);
    for (int copy = 2; std::ranges::count(study.pins, pin.name, &PinnedRun::name) > 0; ++copy)
        pin.name = usual + " (" + std::to_string(copy) + ")";
    study.pins.push_back(std::move(pin));
}

} // namespace

QString nameOfFormula(const Problem& problem, const Settings& settings) {
    constexpr int longest = 60;
    QStringList lines;
    for (const QString& line : fromUtf8(typedTextOf(problem)->text).left(10 * longest).split(u'\n'))
        lines += line.section(u'#', 0, 0).simplified();
    lines.removeAll(QString());
    QString text = lines.join("; ");
    if (text.size() > longest)
        text = text.left(longest / 2) + u'…' + text.right(longest / 2);
    const QString method = Sentences::name(settings, problem);
    const bool saysItAll = method == Sentences::name(suitedTo(problem, {}), problem) &&
                           infoOf(settings.method).requirement != Requirement::Equation;
    return saysItAll ? text : text + ": " + method;
}

QString nameOfPin(const PinnedRun& pin, const Problem& problem) {
    const std::string usual = englishName(pin, problem);
    return pin.name.starts_with(usual)
               ? usualName(pin, problem) + QString::fromStdString(pin.name.substr(usual.size()))
               : QString::fromStdString(pin.name);
}

Study withPins(Study study, const std::vector<Settings>& pinned) {
    for (const Settings& settings : pinned)
        addPin(study, {.settings = settings});
    return study;
}

Study withOwnPin(Study study) {
    const bool isFormula = typedTextOf(study.problem) != nullptr && study.problem.sheet() == nullptr;
    addPin(study,
           {.settings = study.settings, .formula = isFormula ? std::optional(study.problem) : std::nullopt});
    return study;
}

} // namespace aitken

#include "core/io/report/pins.h"

#include "core/io/report/language.h"
#include "core/io/report/sentences.h"

#include <algorithm>

namespace aitken {
namespace {

std::string englishName(const Settings& settings, const Problem& problem) {
    const InEnglish forFiles;
    return Sentences::name(settings, problem).toStdString();
}

} // namespace

QString nameOfPin(const PinnedRun& pin, const Problem& problem) {
    const std::string usual = englishName(pin.settings, problem);
    return pin.name.starts_with(usual) ? Sentences::name(pin.settings, problem) +
                                             QString::fromStdString(pin.name.substr(usual.size()))
                                       : QString::fromStdString(pin.name);
}

Study withPins(Study study, const std::vector<Settings>& pinned) {
    for (const Settings& settings : pinned) {
        if (std::ranges::count(study.pins, settings, &PinnedRun::settings) > 0)
            continue;
        const std::string usual = englishName(settings, study.problem);
        std::string name = usual;
        for (int copy = 2; std::ranges::count(study.pins, name, &PinnedRun::name) > 0; ++copy)
            name = usual + " (" + std::to_string(copy) + ")";
        study.pins.push_back({name, settings});
    }
    return study;
}

} // namespace aitken

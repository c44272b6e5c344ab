#include "core/io/report/pins.h"

#include "core/io/report/sentences.h"

#include <algorithm>

namespace aitken {

Study withPins(Study study, const std::vector<Settings>& pinned) {
    for (const Settings& settings : pinned) {
        if (std::ranges::count(study.pins, settings, &PinnedRun::settings) > 0)
            continue;
        const std::string usual = Sentences::name(settings, study.problem).toStdString();
        std::string name = usual;
        for (int copy = 2; std::ranges::count(study.pins, name, &PinnedRun::name) > 0; ++copy)
            name = usual + " (" + std::to_string(copy) + ")";
        study.pins.push_back({name, settings});
    }
    return study;
}

} // namespace aitken

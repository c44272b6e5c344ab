#pragma once

#include "ui/export/exhibit.h"
#include "ui/export/export_job.h"

namespace aitken {

struct PlayerOptions {
    std::optional<Parameter> moving; ///< by a second slider
    /// That its pictures and tables should take. Runs keep fewer sweeps to fit, but always the first few and
    /// the last.
    qsizetype bytes = 0;
    QString name;   ///< for a screen reader
    QString text;   ///< that stands beside it
    int steps = 20; ///< of the second slider, about
};

/// What a player needs of a scene, to show these views.
Needs needsOfPlayer(const std::vector<const View*>& shown);

/// The sliders, the verdict unless it is withheld, and the views at many sweeps and values of a parameter,
/// for resources/web/page.js to show. It opens at the scene's sweep.
QString playerHtml(const Scene& scene, const std::vector<const View*>& shown, const PlayerOptions& options,
                   const ExportContext& context);

} // namespace aitken

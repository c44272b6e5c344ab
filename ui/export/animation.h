#pragma once

#include "ui/export/export_job.h"
#include "ui/views/view.h"

#include <QSize>

namespace aitken {

inline constexpr int leastFrames = 2;
inline constexpr int mostFrames = 1000;

struct AnimationOptions {
    QSize pixels{960, 660};
    std::optional<Parameter> moving; ///< the run itself if absent
    int frames = 100;                ///< at most
};

/// A GIF of a view that has a picture. The scene must have `Need::Replay`. While a parameter moves, the sweep
/// stays that of the scene.
Output exportAnimation(const View& view, const Scene& scene, const QString& path,
                       const AnimationOptions& options, const ExportContext& context);

} // namespace aitken

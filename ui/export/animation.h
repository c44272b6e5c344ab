#pragma once

#include "ui/export/export_job.h"
#include "ui/views/view.h"

#include <QSize>

namespace aitken {

/// What moves.
enum class Motion { Run, Omega };

inline constexpr int leastFrames = 2;
inline constexpr int mostFrames = 1000;

struct AnimationOptions {
    QSize pixels{960, 660};
    Motion motion = Motion::Run;
    int frames = 100; ///< at most
};

/// Throws InputError if the study has no such motion.
void checkMotion(const Study& study, Motion motion);

/// A GIF of a view that has a picture. The scene must have `Need::Replay`. While ω moves, the sweep stays
/// that of the scene.
Output exportAnimation(const View& view, const Scene& scene, const QString& path,
                       const AnimationOptions& options, const ExportContext& context);

template <>
std::span<const Named<Motion>> choices();

} // namespace aitken

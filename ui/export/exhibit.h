#pragma once

#include "core/io/document/lesson.h"
#include "core/scene/picture.h"
#include "ui/views/view.h"

// What is on show, and its scenes at other sweeps and other values of a parameter.

namespace aitken {

/// A study as the window shows it.
struct Exhibit {
    Study study;
    ViewOptions options;
    std::vector<const View*> views;  ///< the usual ones, if there are none
    std::optional<int> sweep;        ///< the last if absent
    std::optional<Parameter> moving; ///< what the second slider of its page moves; the usual if absent
};

Exhibit exhibitOf(const Stage& stage, const Lesson& lesson);

/// The other way round: what the window shows of a study.
Display displayOf(const Scene& scene, const std::vector<const View*>& shown);

/// Those that the window begins with: one from each pane.
std::vector<const View*> usualViews(const Study& study);

/// Whether the method takes an ω as it stands.
bool takesOmega(const Study& study);
/// Whether it does so in its relaxed form, as Gauss-Seidel does by becoming SOR.
bool admitsOmega(const Study& study);
/// What a page's second slider moves: what is scanned, or else the constant that its text names most, unless
/// ω is what has been changed. Unless it is eager, it leaves alone an ω or a shift that the method does not
/// use yet.
std::optional<Parameter> movingOf(const Exhibit& exhibit, const QString& text, bool isEager);
/// "a = 0.4".
QString valueText(const Study& study, const Parameter& parameter);

/// The scene of a study that differs from that of `usual` in one parameter and in when it stops. Absent if it
/// cannot be run, as when an accelerator cannot be set up.
std::optional<Scene> variantOf(const Scene& usual, const Study& study, Needs needs,
                               const Cancellation& cancellation);

/// Gives a scene at any sweep of its run, which needs `Need::Replay` for any but the last.
class SweepScenes {
public:
    explicit SweepScenes(Scene scene) : scene_(std::move(scene)) {}

    Scene at(int sweep, const Cancellation& cancellation, std::optional<Interval> colourRange = {});

private:
    Scene scene_;
    PictureMaker pictures_;
};

/// "Sweep 12 of 47".
QString placeInRun(const Scene& scene);

} // namespace aitken

#pragma once

#include "core/scene/picture.h"
#include "core/scene/scene.h"

namespace aitken {

/// The work that follows an edit: the equations, the run, and what explains it.
struct RunJob {
    using Publish = std::function<void(const Results&, std::shared_ptr<const Picture>)>;

    Study study;
    Results earlier;
    ViewOptions options;
    Needs needs;
    std::optional<int> sweep;  ///< on show; the last if absent
    bool sketching = false;    ///< a stroke is under way on a plate
    bool followsPlain = false; ///< the run goes on until its plain iterate converges
    /// Set while the user looks at a chosen sweep. Progress then matters less than that sweep's picture.
    std::shared_ptr<const std::atomic_bool> looksBack;

    /// Publishes ever fuller results, each with its picture if that is quick to make.
    void operator()(const Publish& publish, const Cancellation& cancellation) const;
};

/// Whether all of a problem's results come quickly enough to be shown together.
bool isQuick(const Iteration& iteration);

} // namespace aitken

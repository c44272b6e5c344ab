#pragma once

#include "core/analysis/heat_flow.h"
#include "core/run/replay.h"
#include "core/scene/view_options.h"

namespace aitken {

struct Contour {
    double level = 0;
    std::vector<Segment> pieces;
};

/// A plate at one sweep, ready to be painted.
struct Picture {
    std::shared_ptr<const PlateGrid> grid;
    std::optional<int> sweep; ///< absent for the steady state that is shown during a stroke
    int order = 0;            ///< the one shown, which is lower than the one asked for until that has a term
    Layer layer = Layer::Temperature;
    Field field;
    Interval range; ///< of the colour bar
    std::vector<Contour> contours;
    std::vector<FluxArrow> arrows;
    std::vector<ProfilePoint> profile;
    HeatBalance balance;
};

struct PictureRequest {
    MapOptions map;
    std::optional<Segment> profile;
};

/// Makes the pictures of a run, keeping what the next one can use.
class PictureMaker {
public:
    std::shared_ptr<const Picture> at(const Run& run, int sweep, const PictureRequest& request,
                                      const Cancellation& cancellation = {});

private:
    Replay replay_;
    std::weak_ptr<const Frame> solved_;
    Interval solvedRange_;
};

std::shared_ptr<const Picture> steadyPicture(const Analysis& analysis, PictureRequest request,
                                             const Cancellation& cancellation);

} // namespace aitken

#pragma once

#include "core/analysis/heat_flow.h"
#include "core/run/replay.h"
#include "core/scene/needs.h"
#include "core/scene/view_options.h"

namespace aitken {

struct CycleStages;
struct ErrorPolynomial;
struct ModeHistory;

struct Contour {
    double level = 0;
    std::vector<Segment> pieces;
};

/// What stays the same all through a run of a system along a line. Without a solution, only the start is
/// known.
struct LineEnds {
    Vector start;
    Vector solution;
    Vector startWaves;
};

/// A system at one sweep, against the index of its unknowns.
struct LinePicture {
    std::shared_ptr<const LineEnds> ends;
    Vector iterate;
    Vector error;
    Vector waves; ///< the error's sine coefficients, if they were asked for
};

/// A plate at one sweep, ready to be painted. That of a system has only its sweep, its order and its line.
struct Picture {
    std::shared_ptr<const PlateGrid> grid;
    std::optional<int> sweep; ///< absent for the steady state that is shown during a stroke
    int order = 0;            ///< the one shown, which is lower than the one asked for until that has a term
    Layer layer = Layer::Temperature;
    int mode = 0;       ///< of the layer of that name
    Complex eigenvalue; ///< of that mode
    Field field;
    Interval range; ///< of the colour bar
    std::vector<Contour> contours;
    std::vector<FluxArrow> arrows;
    std::vector<ProfilePoint> profile;
    Interval profileRange; ///< which holds still while a run that has ended is played
    HeatBalance balance;
    LinePicture line;
    Needs extras; ///< that it was made with. The next two are null where they do not apply
    std::shared_ptr<const CycleStages> stages; ///< of the cycle that leads to its sweep, or from the start
    std::shared_ptr<const ErrorPolynomial> polynomial;
};

struct PictureRequest {
    MapOptions map;
    std::optional<Segment> profile;
    std::shared_ptr<const ModeHistory> modes; ///< without which the temperature stands in for a mode
    Needs extras;
};

bool hasStages(const Settings& settings, int unknowns);
bool hasPolynomial(const Settings& settings, int unknowns);

/// Makes the pictures of a run, keeping what the next one can use.
class PictureMaker {
public:
    std::shared_ptr<const Picture> at(const Run& run, int sweep, const PictureRequest& request,
                                      const Cancellation& cancellation = {});

private:
    /// What a run's first and last sweeps span, so that scales need not move in between.
    struct Ends {
        std::weak_ptr<const Frame> last;
        std::optional<Segment> line;
        Layer layer = Layer::Temperature;
        Interval solution;
        Interval profile;
    };
    const Ends& endsOf(const Run& run, const std::optional<Segment>& line, Layer layer,
                       const Cancellation& cancellation);

    void addExtras(Picture& picture, const Run& run, const Cancellation& cancellation);
    LinePicture lineOf(const Run& run, const Vector& x, bool hasWaves, const Cancellation& cancellation);

    Replay replay_;
    std::weak_ptr<const Iteration> lineIteration_;
    std::shared_ptr<const LineEnds> lineEnds_;
    Ends ends_;
};

std::shared_ptr<const Picture> steadyPicture(const Analysis& analysis, PictureRequest request,
                                             const Cancellation& cancellation);

} // namespace aitken

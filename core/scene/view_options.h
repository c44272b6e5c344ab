#pragma once

#include "core/analysis/field.h"
#include "core/classroom/plane.h"
#include "core/classroom/worked_sweep.h"
#include "core/scene/plot_state.h"

#include <map>

namespace aitken {

enum class CostAxis { Sweeps, Work };
enum class ColourMap { Plasma, Inferno, Viridis, Cividis, Grey, BlueRed };

/// What is kept from the class.
enum class Withheld {
    Nothing,
    Verdict,   ///< and whatever else would spoil a lesson's prediction
    Everything ///< but the problem, while it is worked by hand
};

/// What the heat map shows.
struct MapOptions {
    Layer layer = Layer::Temperature;
    std::optional<int> order; ///< the run's answer if absent
    int mode = 0;             ///< of the layer of that name, from 0
    bool isotherms = false;
    bool arrows = false;
    bool gridLines = false;
    bool numbers = true;                   ///< on the nodes, where they fit
    ColourMap colours = ColourMap::Plasma; ///< for temperature; signed layers are always blue to red
    std::optional<Interval> range;
    bool operator==(const MapOptions&) const = default;
};

/// Which piece of the shown sweep's arithmetic is written out.
struct ArithmeticOptions {
    Visit visit;
    int order = 0;       ///< of the extrapolation; 0 for the sweep itself
    bool numbers = true; ///< or else the formula alone
    bool operator==(const ArithmeticOptions&) const = default;
};

struct PlaneOptions {
    std::optional<UnknownPair> pair; ///< the first two tabled unknowns if absent
    std::optional<Segment> frame;    ///< holds the axes still during a drag
    bool operator==(const PlaneOptions&) const = default;
};

/// From where a surface is seen, in degrees.
struct Viewpoint {
    double turn = -30;     ///< about the upright axis; at 0 the plate's bottom edge is in front
    double elevation = 30; ///< above the plate
    bool operator==(const Viewpoint&) const = default;
};

/// How results are shown. None of it is part of the document.
struct ViewOptions {
    Norm norm = Norm::Residual;
    CostAxis cost = CostAxis::Sweeps;
    bool perUnknownRatios = false;
    bool gershgorinDiscs = false;
    bool keepsAxes = false; ///< a view may not change what its axes measure, since it is being animated
    Withheld withheld = Withheld::Nothing;
    std::optional<int>
        firstTabled;      ///< the unknown whose ladder is tabled, or the first of a large problem's few
    std::string constant; ///< that is scanned or animated; the first if there is no such
    std::optional<int> scannedValues;
    std::optional<int> stage; ///< of the shown multigrid cycle: from 1, or 0 before it. The last if absent
    MapOptions map;
    ArithmeticOptions arithmetic;
    PlaneOptions plane;
    Viewpoint viewpoint;
    std::map<std::string, PlotState> plots; ///< by the view's name
    bool operator==(const ViewOptions&) const = default;

    PlotState stateOf(const std::string& view) const {
        return plots.contains(view) ? plots.at(view) : PlotState();
    }
};

template <>
std::span<const Named<CostAxis>> choices();
template <>
std::span<const Named<ColourMap>> choices();

} // namespace aitken

#pragma once

#include "core/problem/problem.h"
#include "core/study/number_format.h"
#include "core/study/settings.h"

namespace aitken {

/// Settings kept for comparison. They are run on whatever the problem now is, unless they have kept a
/// formula.
struct PinnedRun {
    std::string name;
    Settings settings;
    std::optional<Problem> formula; ///< with its constants and its start
    bool operator==(const PinnedRun&) const = default;
};

struct Segment {
    Point from;
    Point to;
    bool operator==(const Segment&) const = default;
};

/// All that a document holds.
struct Study {
    std::string title;
    std::string notes;
    Problem problem;
    Settings settings;
    std::vector<PinnedRun> pins;
    std::vector<Point> probes;      ///< on a plate: places whose temperature is plotted against sweeps
    std::optional<Segment> profile; ///< on a plate: the line along which temperature is plotted
    NumberFormat numbers;
    std::map<std::string, Interval> ranges; ///< of the constants' sliders, where they are not the usual ones
    bool operator==(const Study&) const = default;
};

} // namespace aitken

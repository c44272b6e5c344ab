#pragma once

#include "core/analysis/heat_flow.h"
#include "core/run/run.h"

namespace aitken::test {

struct SteadyState {
    Setup setup;
    Field field;

    explicit SteadyState(const Plate& plate)
        : setup(makeSetup(Problem::of(plate))),
          field(makeField(setup.analysis(), setup.analysis().reference({}).x, Layer::Temperature)) {}

    const PlateGrid& grid() const { return *setup.analysis().model().grid; }
    double at(double x, double y) const { return field.interpolated({x, y}); }
    double inflow(Side side) const { return heatBalance(grid(), field).throughParts.at(Part::edge(side)); }
    double inflow(int shape) const { return heatBalance(grid(), field).throughParts.at(Part::shape(shape)); }
};

} // namespace aitken::test

#pragma once

#include "core/base/names.h"

namespace aitken {

/// What u stands for in −∇·(k∇u) = q. The code speaks of heat throughout.
enum class Quantity { Heat, Voltage, Head, Plain };

/// A name, and a unit that is empty for a pure number.
struct Measure {
    Label name;
    std::string_view unit;
};

/// The words and units of one quantity.
struct QuantityInfo {
    std::string_view symbol; ///< of u at a node
    double lengthInSi;       ///< of the drawing's unit of length
    std::string_view lengthUnit;
    Measure value;
    Measure conductivity;
    Measure source;
    Measure flux;
    Measure flow;     ///< through a part, for each metre of thickness
    Measure transfer; ///< the coefficient of a convective boundary
    Label convective; ///< the name of such a boundary
    Label ambient;
    Label insulated;
    Label contours;
    Label flowColumn; ///< heads the table of flows
};

const QuantityInfo& infoOf(Quantity quantity);

template <>
std::span<const Named<Quantity>> choices();

} // namespace aitken

#include "core/base/round_values.h"

#include <algorithm>
#include <cmath>

namespace aitken {

Vector roundValues(Interval range, int most, double leastStep) {
    const double rough = std::max(range.length() / std::max(most, 1), leastStep);
    if (!(rough > 1e-305 && rough < 1e305) || rough < 1e-15 * std::abs(range.upper))
        return {};
    const double power = std::pow(10.0, std::floor(std::log10(rough)));
    const double lead = rough / power * (1 - 1e-9);
    const double step = power * (lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10);
    Vector values;
    for (auto k = std::llround(std::ceil(range.lower / step - 1e-9)); k * step <= range.upper + 1e-9 * step;
         ++k)
        values.push_back(k * step);
    return values;
}

} // namespace aitken

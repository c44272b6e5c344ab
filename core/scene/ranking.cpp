#include "core/scene/ranking.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace aitken {

std::vector<int> rankingOf(const std::vector<PinResult>& pins) {
    std::vector<int> places(pins.size());
    std::iota(places.begin(), places.end(), 0);
    std::ranges::stable_sort(places, {}, [&](int place) {
        const auto& run = pins[place].run;
        return run && run->converged() ? run->history.record(run->sweeps()).work : HUGE_VAL;
    });
    return places;
}

} // namespace aitken

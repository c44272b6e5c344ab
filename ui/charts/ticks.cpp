#include "ui/charts/ticks.h"

#include "core/base/round_values.h"
#include "core/io/report/typography.h"

#include <cmath>
#include <numbers>

namespace aitken {
namespace {

constexpr double linearStretch = 0.05;

std::vector<Tick> evenTicks(Interval values, Scale scale, int most) {
    const Vector round = roundValues(values, most, scale == Scale::Whole ? 1 : 0);
    const double size = std::max(std::abs(values.lower), std::abs(values.upper));
    const int digits = std::clamp(static_cast<int>(std::log10(size / values.length() * most)) + 3, 3, 15);
    std::vector<Tick> ticks;
    for (const double value : round)
        if (const double place = toScale(value, scale); std::isfinite(place))
            ticks.push_back({place, scale == Scale::Whole ? displayCount(std::llround(value))
                                                          : displayNumber(value, digits)});
    return ticks;
}

std::vector<Tick> decadeTicks(Interval range, int most) {
    std::vector<Tick> ticks;
    const bool isEveryday = range.lower > -1 && range.upper < 5;
    if (isEveryday && 3 * range.length() <= most) {
        for (int decade = -1; decade < 5; ++decade)
            for (const double step : {1, 2, 5})
                if (const double value = step * std::pow(10.0, decade); range.contains(std::log10(value)))
                    ticks.push_back({std::log10(value), displayNumber(value)});
        return ticks;
    }
    for (const double exponent : roundValues(range, most, 1))
        ticks.push_back({exponent, isEveryday || exponent == 0
                                       ? displayNumber(std::pow(10.0, exponent))
                                       : "10" + superscript(static_cast<int>(exponent))});
    return ticks;
}

std::vector<Tick> signedDecadeTicks(Interval range, int most) {
    const int stride = static_cast<int>(std::ceil(range.length() / (1.3 * most)));
    const double gap = range.length() / (2.0 * most);
    std::vector<Tick> ticks;
    if (range.contains(0))
        ticks.push_back({0, "0"});
    for (int exponent = stride == 1 ? -1 : 0; exponent < 308; exponent += stride)
        for (const double value : {std::pow(10.0, exponent), -std::pow(10.0, exponent)})
            if (const double place = toScale(value, Scale::SignedLog);
                range.contains(place) && std::abs(place) > gap)
                ticks.push_back({place, displayNumber(value)});
    return ticks;
}

/// Where 1 − |value| is round.
std::vector<Tick> nearOneTicks(Interval range, int most) {
    const double perDecade = most / range.length();
    const Vector leads = perDecade >= 6   ? Vector{7, 5, 3, 2, 1.5, 1}
                         : perDecade >= 3 ? Vector{5, 2, 1}
                                          : Vector{1};
    std::vector<Tick> ticks;
    if (range.contains(0))
        ticks.push_back({0, "0"});
    for (int decade = 1; decade < 14; ++decade)
        for (const double lead : leads)
            for (const double sign : {1, -1})
                if (const double value = sign * (1 - lead * std::pow(10.0, -decade));
                    range.contains(toScale(value, Scale::NearOne)))
                    ticks.push_back({toScale(value, Scale::NearOne), displayNumber(value, decade + 1)});
    return ticks;
}

} // namespace

double toScale(double value, Scale scale) {
    if (!std::isfinite(value))
        return noValue;
    if (scale == Scale::Log)
        return value > 0 ? std::log10(value) : noValue;
    if (scale == Scale::NearOne)
        return std::abs(value) < 1 ? std::copysign(std::log10(1 - std::abs(value)), value) : noValue;
    if (scale == Scale::SignedLog)
        return std::asinh(std::clamp(value, -1e300, 1e300) / linearStretch) / std::numbers::ln10;
    return std::clamp(value, -1e300, 1e300);
}

double fromScale(double place, Scale scale) {
    if (scale == Scale::Log)
        return std::pow(10.0, place);
    if (scale == Scale::NearOne)
        return std::copysign(1 - std::pow(10.0, -std::abs(place)), place);
    return scale == Scale::SignedLog ? linearStretch * std::sinh(place * std::numbers::ln10) : place;
}

std::vector<Tick> ticksFor(Interval range, Scale scale, int most) {
    std::vector<Tick> ticks;
    if (scale == Scale::Log)
        ticks = decadeTicks(range, most);
    else if (scale == Scale::SignedLog)
        ticks = signedDecadeTicks(range, most);
    else if (scale == Scale::NearOne)
        ticks = nearOneTicks(range, most);
    // Zoomed in far enough, any scale is linear.
    return ticks.size() >= 2
               ? ticks
               : evenTicks({fromScale(range.lower, scale), fromScale(range.upper, scale)}, scale, most);
}

} // namespace aitken

#include "core/base/number_text.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstdlib>

namespace aitken {

std::string exactText(double value) {
    std::array<char, 48> text{};
    char* const last = text.data() + text.size();
    // Left to itself, to_chars writes 100000 as 1e+05.
    const bool everyday = std::abs(value) >= 1e-4 && std::abs(value) < 1e15;
    const auto written = everyday ? std::to_chars(text.data(), last, value, std::chars_format::fixed)
                                  : std::to_chars(text.data(), last, value);
    return {text.data(), written.ptr};
}

std::string roundedText(double value, int digits) {
    std::array<char, 48> text{};
    const auto written =
        std::to_chars(text.data(), text.data() + text.size(), value, std::chars_format::general, digits);
    return {text.data(), written.ptr};
}

std::string fixedText(double value, int decimals) {
    std::array<char, 360> text{};
    // The double nearest to 2.905 lies just below it, so it is nudged by two roundings.
    const double nudged = std::nextafter(std::nextafter(value, 2 * value), 2 * value);
    const auto written =
        std::to_chars(text.data(), text.data() + text.size(), nudged, std::chars_format::fixed, decimals);
    const std::string result(text.data(), written.ptr);
    return result.starts_with('-') && result.find_first_not_of("-0.") == std::string::npos ? result.substr(1)
                                                                                           : result;
}

} // namespace aitken

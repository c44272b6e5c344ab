#include "core/base/number_text.h"

#include <algorithm>
#include <array>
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

std::from_chars_result readDecimal(std::string_view text, double& value) {
    std::string_view rest = text;
    const auto takeOneOf = [&](std::string_view signs) {
        const bool found = !rest.empty() && signs.find(rest.front()) != std::string_view::npos;
        rest.remove_prefix(found ? 1 : 0);
        return found;
    };
    const auto takeDigits = [&] {
        const std::string_view digits = rest.substr(0, rest.find_first_not_of("0123456789"));
        rest.remove_prefix(digits.size());
        return std::string(digits);
    };
    const std::string whole = takeDigits();
    const std::string fraction = takeOneOf(".") ? takeDigits() : "";
    const std::string digits = whole + fraction;
    if (digits.empty())
        return {text.data(), std::errc::invalid_argument};

    const char* end = rest.data();
    long long exponent = 0;
    if (takeOneOf("eE")) {
        const int sign = rest.starts_with('-') ? -1 : 1;
        takeOneOf("+-");
        if (const std::string power = takeDigits(); !power.empty()) {
            exponent = sign * std::min(std::strtoll(power.c_str(), nullptr, 10), 1LL << 40);
            end = rest.data();
        }
    }
    // strtod takes its decimal sign from the locale, so it is given a text that has none.
    const double read =
        std::strtod((digits + 'e' + std::to_string(exponent - std::ssize(fraction))).c_str(), nullptr);
    if (std::isinf(read) || (read == 0 && digits.find_first_not_of('0') != std::string::npos))
        return {end, std::errc::result_out_of_range};
    value = read;
    return {end, std::errc()};
}

} // namespace aitken

#include "core/io/reading/number_spelling.h"

#include "core/io/reading/text.h"

#include <QByteArray>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>

namespace aitken {
namespace {

std::size_t skipDigits(std::string_view text, std::size_t at) {
    while (at < text.size() && isDigit(text[at]))
        ++at;
    return at;
}

std::size_t skipSign(std::string_view text, std::size_t at) {
    return at < text.size() && (text[at] == '+' || text[at] == '-') ? at + 1 : at;
}

bool isExponentMark(char c) {
    return c == 'e' || c == 'E' || c == 'd' || c == 'D';
}

/// `text` is an unsigned decimal.
std::optional<double> magnitudeOf(std::string_view text) {
    std::uint64_t digits = 0;
    long long significant = 0;
    long long power = 0;
    bool afterPoint = false;
    std::size_t at = 0;
    for (; at < text.size() && !isExponentMark(text[at]); ++at) {
        if (text[at] == '.') {
            afterPoint = true;
            continue;
        }
        digits = 10 * digits + (text[at] - '0'); // wraps only when there are too many to be used
        significant += significant > 0 || text[at] != '0' ? 1 : 0;
        power -= afterPoint ? 1 : 0;
    }
    if (at < text.size()) {
        long long exponent = 0;
        for (const char c : text.substr(skipSign(text, at + 1)))
            exponent = std::min(10 * exponent + (c - '0'), 1'000'000'000'000LL);
        power += text[at + 1] == '-' ? -exponent : exponent;
    }
    if (significant == 0)
        return 0.0;

    // Clinger's short cut: both operands are exact doubles, so the one operation rounds correctly.
    static constexpr std::array powers{1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,  1e8,  1e9,  1e10, 1e11,
                                       1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
    if (significant <= 15 && std::abs(power) < std::ssize(powers)) {
        const auto whole = static_cast<double>(digits);
        return power < 0 ? whole / powers[-power] : whole * powers[power];
    }

    QByteArray spelled(text.data(), static_cast<qsizetype>(text.size()));
    if (at < text.size())
        spelled[static_cast<qsizetype>(at)] = 'e';
    bool inRange = false;
    const double value = spelled.toDouble(&inRange);
    if (inRange && std::isfinite(value))
        return value;
    return significant + power < -300 ? std::optional(0.0) : std::nullopt;
}

} // namespace

std::size_t decimalLength(std::string_view text) {
    std::size_t end = skipDigits(text, 0);
    const bool hasPoint = end < text.size() && text[end] == '.';
    if (hasPoint)
        end = skipDigits(text, end + 1);
    if (end == (hasPoint ? 1U : 0U))
        return 0;
    if (end < text.size() && isExponentMark(text[end])) {
        const std::size_t first = skipSign(text, end + 1);
        if (const std::size_t last = skipDigits(text, first); last > first)
            return last;
    }
    return end;
}

std::optional<long long> parseCount(std::string_view text) {
    long long value = 0;
    for (const char c : text) {
        if (!isDigit(c))
            return std::nullopt;
        value = std::min(10 * value + (c - '0'), 1LL << 50);
    }
    return text.empty() ? std::nullopt : std::optional(value);
}

std::optional<double> parseDecimal(std::string_view text) {
    const std::string_view body = text.substr(skipSign(text, 0));
    if (body.empty() || decimalLength(body) != body.size())
        return std::nullopt;
    const auto magnitude = magnitudeOf(body);
    return magnitude && text.front() == '-' ? -*magnitude : magnitude;
}

std::optional<double> parsePlainNumber(std::string_view text) {
    text = trimmed(text);
    if (const auto value = parseDecimal(text))
        return value;
    const std::size_t slash = text.find('/');
    if (slash == std::string_view::npos)
        return std::nullopt;
    const auto above = parseDecimal(trimmed(text.substr(0, slash)));
    const auto below = parseDecimal(trimmed(text.substr(slash + 1)));
    if (!above || !below || *below == 0 || !std::isfinite(*above / *below))
        return std::nullopt;
    return *above / *below;
}

std::optional<std::string> respelled(std::string_view text, DecimalMark mark) {
    text = trimmed(text);
    const char decimal = mark == DecimalMark::Point ? '.' : ',';
    const char other = mark == DecimalMark::Point ? ',' : '.';
    const std::size_t first = skipSign(text, 0);
    std::size_t at = skipDigits(text, first);
    std::string plain(text.substr(0, at));

    const bool mayBeGrouped = at > first && at - first <= 3 && text[first] != '0' && at < text.size();
    if (mayBeGrouped && (text[at] == other || text[at] == ' ' || text[at] == '\'')) {
        const char separator = text[at];
        for (; at < text.size() && text[at] == separator && skipDigits(text, at + 1) == at + 4; at += 4)
            plain += text.substr(at + 1, 3);
        if (std::ranges::any_of(text, isExponentMark))
            return std::nullopt;
    }
    for (const char c : text.substr(at)) {
        if (c == other)
            return std::nullopt;
        plain += c == decimal ? '.' : c;
    }
    return plain;
}

std::optional<double> parseWithMark(std::string_view text, DecimalMark mark) {
    const auto plain = respelled(text, mark);
    return plain ? parsePlainNumber(*plain) : std::nullopt;
}

} // namespace aitken

#include "core/problem/formula/number_spelling.h"

#include "core/problem/formula/characters.h"

#include <fast_float/fast_float.h>

#include <cmath>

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

} // namespace

ScannedDecimal scanDecimal(std::string_view text) {
    if (text.empty() || !(isDigit(text.front()) || text.front() == '.'))
        return {};
    ScannedDecimal scanned;
    const auto scan = [&](std::string_view from) {
        scanned.length =
            fast_float::from_chars(from.data(), from.data() + from.size(), scanned.value).ptr - from.data();
    };
    scan(text);
    if (const std::size_t mark = scanned.length; mark > 0 && mark < text.size() && contains("dD", text[mark]))
        scan(std::string(text.substr(0, skipDigits(text, skipSign(text, mark + 1)))).replace(mark, 1, "e"));
    return scanned;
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
    const auto [magnitude, length] = scanDecimal(body);
    if (length == 0 || length != body.size() || std::isinf(magnitude))
        return std::nullopt;
    return text.front() == '-' ? -magnitude : magnitude;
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

#pragma once

#include <algorithm>
#include <bit>
#include <initializer_list>
#include <string>
#include <string_view>

// Small tools for UTF-8 text. Unlike <cctype>, none of them follows the locale.

namespace aitken {

constexpr auto npos = std::string_view::npos;

constexpr bool isDigit(char c) {
    return c >= '0' && c <= '9';
}
constexpr bool isAsciiLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}
constexpr bool isAscii(char c) {
    return static_cast<unsigned char>(c) < 0x80;
}
constexpr bool isSpace(char c) {
    return c == ' ' || c == '\t' || c == '\n' || c == '\r';
}
constexpr bool contains(std::string_view text, char c) {
    return text.find(c) != std::string_view::npos;
}
constexpr bool contains(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

constexpr std::string_view trimmed(std::string_view text) {
    while (!text.empty() && isSpace(text.front()))
        text.remove_prefix(1);
    while (!text.empty() && isSpace(text.back()))
        text.remove_suffix(1);
    return text;
}

/// Removes the next run of non-space characters from `text`, and returns it. Empty at the end.
constexpr std::string_view takeWord(std::string_view& text) {
    std::size_t begin = 0;
    while (begin < text.size() && isSpace(text[begin]))
        ++begin;
    std::size_t end = begin;
    while (end < text.size() && !isSpace(text[end]))
        ++end;
    const std::string_view word = text.substr(begin, end - begin);
    text.remove_prefix(end);
    return word;
}

constexpr bool isWholeNumber(std::string_view text) {
    return !text.empty() && std::ranges::all_of(text, isDigit);
}
/// As ==, but most pairs are told apart without a call of memcmp, where readers would spend a third of their
/// time.
constexpr bool isSame(std::string_view a, std::string_view b) {
    return a.size() == b.size() && (a.empty() || (a[0] == b[0] && (a.size() == 1 || a == b)));
}
constexpr bool isOneOf(std::string_view word, std::initializer_list<std::string_view> words) {
    for (const std::string_view other : words)
        if (isSame(word, other))
            return true;
    return false;
}

/// Removes the prefix, if the text has it.
constexpr bool skipPrefix(std::string_view& text, std::string_view prefix) {
    const bool found = text.starts_with(prefix);
    text.remove_prefix(found ? prefix.size() : 0);
    return found;
}

/// With all its bytes.
constexpr std::string_view firstCharacter(std::string_view text) {
    return text.substr(0,
                       text.empty() ? 0 : std::max(1, std::countl_one(static_cast<unsigned char>(text[0]))));
}

inline std::string lowerCase(std::string_view text) {
    std::string lower(text);
    for (char& c : lower)
        c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    return lower;
}

/// The length in bytes of the letter, of any alphabet, that starts the text; 0 if there is none. The ⁿ of xⁿ
/// is no letter.
std::size_t letterLength(std::string_view text);

/// The text in quotation marks, shortened to fit in a message.
std::string cited(std::string_view text);

} // namespace aitken

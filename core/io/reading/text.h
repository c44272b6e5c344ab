#pragma once

#include "core/base/input_error.h"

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

bool isWholeNumber(std::string_view text);
bool isOneOf(std::string_view word, std::initializer_list<std::string_view> words);

/// Removes the prefix, if the text has it.
constexpr bool skipPrefix(std::string_view& text, std::string_view prefix) {
    const bool found = text.starts_with(prefix);
    text.remove_prefix(found ? prefix.size() : 0);
    return found;
}

/// The length in bytes of the letter, of any alphabet, that starts the text; 0 if there is none.
std::size_t letterLength(std::string_view text);

/// The first character of valid UTF-8, with all its bytes.
std::string_view firstCharacter(std::string_view text);

std::string lowerCase(std::string_view text);

/// Gives typographic minus signs, spaces, bars and full-width characters their ASCII form, drops
/// invisible ones, and ends every line with \n.
std::string plainText(std::string text);

/// The text in quotation marks, shortened to fit in a message.
std::string cited(std::string_view text);

/// The sentence with "Line N: " before it.
std::string atLine(int line, const std::string& sentence);

/// Throws InputError with "Line N: " before the sentence.
[[noreturn]] void failAt(int line, const std::string& sentence);

/// Walks through a text line by line.
class Lines {
public:
    explicit Lines(std::string_view text) : rest_(text) {}

    /// Moves to the next line; false if there is none.
    bool next() {
        if (rest_.empty())
            return false;
        line_ = rest_.substr(0, rest_.find('\n'));
        rest_.remove_prefix(line_.size() == rest_.size() ? line_.size() : line_.size() + 1);
        ++number_;
        return true;
    }
    std::string_view text() const { return line_; }
    /// From 1.
    int number() const { return number_; }

private:
    std::string_view rest_;
    std::string_view line_;
    int number_ = 0;
};

} // namespace aitken

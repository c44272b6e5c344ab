#pragma once

#include "core/base/input_error.h"
#include "core/problem/formula/characters.h"

#include <array>

// The lines of a text, patterns in them, and messages about them.

namespace aitken {

/// Gives typographic minus signs, spaces, bars and full-width characters their ASCII form, drops
/// invisible ones, and ends every line with \n.
std::string plainText(std::string text);

/// The sentence with "Line N: " before it.
std::string atLine(int line, const std::string& sentence);

/// Throws InputError with "Line N: " before the sentence.
[[noreturn]] void failAt(int line, const std::string& sentence);

/// What a regular expression has found, and then its groups. They point into the text.
struct Match : std::array<std::string_view, 4> {
    bool isFound = false;
    explicit operator bool() const { return isFound; }
};
/// The first match of a literal pattern. It goes by bytes, so a class such as [a-z] must hold ASCII only.
Match match(const char* pattern, std::string_view text);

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
    /// The same, past blank lines and those that start with one of the `comments`.
    bool nextFilled(std::string_view comments = {}) {
        while (next())
            if (const std::string_view line = trimmed(line_); !line.empty() && !contains(comments, line[0]))
                return true;
        return false;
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

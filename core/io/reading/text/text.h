#pragma once

#include "core/base/input_error.h"
#include "core/problem/formula/characters.h"

// The lines of a text, and messages about them.

namespace aitken {

/// Gives typographic minus signs, spaces, bars and full-width characters their ASCII form, drops
/// invisible ones, and ends every line with \n.
std::string plainText(std::string text);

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

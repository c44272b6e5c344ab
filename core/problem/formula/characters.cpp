#include "core/problem/formula/characters.h"

#include <array>

namespace aitken {

std::size_t letterLength(std::string_view text) {
    if (text.empty() || isAscii(text.front()))
        return !text.empty() && isAsciiLetter(text.front()) ? 1 : 0;
    // UTF-8 sorts as its characters do. Between these blocks lie signs, and raised or lowered letters.
    constexpr auto alphabets = std::to_array<std::pair<std::string_view, std::string_view>>({{"µ", "µ"},
                                                                                             {"À", "Ö"},
                                                                                             {"Ø", "ö"},
                                                                                             {"ø", "ʯ"},
                                                                                             {"Ά", "\u1cff"},
                                                                                             {"Ḁ", "ῼ"},
                                                                                             {"ℂ", "ℸ"},
                                                                                             {"ぁ", "\ud7ff"},
                                                                                             {"𝐀", "𝟋"}});
    const std::string_view first = firstCharacter(text);
    const auto holds = [&](const auto& range) { return first >= range.first && first <= range.second; };
    return std::ranges::any_of(alphabets, holds) ? first.size() : 0;
}

std::string cited(std::string_view text) {
    constexpr int longest = 40;
    std::string shown = "\"";
    text = trimmed(text);
    for (int count = 0; count < longest && !text.empty(); ++count) {
        const std::string_view character = firstCharacter(text);
        shown += character < " " || character == "\x7f" ? " " : character;
        text.remove_prefix(character.size());
    }
    return shown + (text.empty() ? "\"" : "…\"");
}

} // namespace aitken

#include "core/io/reading/unknown_names.h"

#include "core/io/reading/text.h"

#include <algorithm>
#include <numeric>
#include <tuple>

namespace aitken {
namespace {

/// Letters, and underscores between them.
std::string_view takeStem(std::string_view& text) {
    std::size_t end = 0;
    for (;;) {
        const std::size_t joint = text.substr(end).starts_with('_') ? 1 : 0;
        const std::size_t letter = letterLength(text.substr(end + joint));
        if (letter == 0)
            break;
        end += joint + letter;
    }
    const std::string_view stem = text.substr(0, end);
    text.remove_prefix(end);
    return stem;
}

std::string takeDigits(std::string_view& text) {
    constexpr std::string_view subscriptLead = "\xE2\x82"; // ₀ to ₉ end in 0x80 to 0x89
    std::string digits;
    for (; !text.empty() && isDigit(text.front()); text.remove_prefix(1))
        digits += text.front();
    for (; text.size() > 2 && text.starts_with(subscriptLead) && static_cast<unsigned char>(text[2]) <= 0x89;
         text.remove_prefix(3))
        digits += static_cast<char>('0' + (text[2] & 0x0F));
    return digits;
}

std::string takeIndex(std::string_view& text, bool mayBeBracketed) {
    std::string_view rest = text;
    skipPrefix(rest, "_");
    const std::size_t bracket =
        rest.empty() || !mayBeBracketed ? std::string_view::npos : std::string_view("({[").find(rest.front());
    rest.remove_prefix(bracket == std::string_view::npos ? 0 : 1);
    std::string digits = takeDigits(rest);
    while (bracket != npos && !digits.empty() && skipPrefix(rest, ",")) {
        skipPrefix(rest, " ");
        digits += ',' + takeDigits(rest);
    }
    if (digits.empty() ||
        (bracket != std::string_view::npos && !skipPrefix(rest, std::string_view(")}]").substr(bracket, 1))))
        return {};
    text = rest;
    return digits;
}

/// The A of T_{A}.
std::string takeBracedLetters(std::string_view& text) {
    std::string_view rest = text;
    const std::string_view letters = skipPrefix(rest, "_{") ? takeStem(rest) : "";
    if (letters.empty() || !skipPrefix(rest, "}"))
        return {};
    text = rest;
    return '_' + std::string(letters);
}

/// Text copied from a PDF has "x 2" for x₂.
std::string takeSpacedIndex(std::string_view& text) {
    std::string_view rest = text;
    std::string digits = skipPrefix(rest, " ") ? takeDigits(rest) : "";
    if (digits.empty() || digits.size() > 2 ||
        !(trimmed(rest).empty() || contains("+-)/", trimmed(rest).front())))
        return {};
    text = rest;
    return digits;
}

/// The "a" of Ia and of I_a, or the "AB" of F_AB: a subscript in letters. Empty for a word.
std::string_view letterIndexOf(std::string_view stem) {
    stem.remove_prefix(letterLength(stem));
    skipPrefix(stem, "_");
    const bool isCapitals = std::ranges::all_of(stem, [](char c) { return c >= 'A' && c <= 'Z'; });
    return stem.size() == 1 || (stem.size() == 2 && isCapitals) ? stem : std::string_view();
}

} // namespace

std::string keyOfUnknown(std::string_view name) {
    std::string key;
    while (!name.empty()) {
        key += takeDigits(name);
        if (skipPrefix(name, "⁰")) {
            key += '0';
        } else if (!name.empty() && !skipPrefix(name, "⁽") && !skipPrefix(name, "⁾")) {
            if (!contains("_^,()[]{} ", name.front()))
                key += name.front();
            name.remove_prefix(1);
        }
    }
    return key;
}

int UnknownNames::take(std::string_view& text, int line) {
    const std::string_view start = text;
    std::string stem(takeStem(text));
    stem += takeBracedLetters(text);
    // sqrt(2) is a function, where x(2) is an unknown.
    std::string index = takeIndex(text, letterLength(stem) == stem.size() || text.starts_with('_'));
    if (index.empty() && letterLength(stem) == stem.size()) {
        index = takeSpacedIndex(text);
        lineOfSpacedIndex_ = lineOfSpacedIndex_ == 0 && !index.empty() ? line : lineOfSpacedIndex_;
    }
    const auto [found, isNew] = byKey_.try_emplace(stem + index, count());
    if (isNew) {
        std::string spelling(start.substr(0, start.size() - text.size()));
        std::erase_if(spelling, [](char c) { return c == '{' || c == '}' || c == ' '; });
        unknowns_.push_back({std::move(stem), std::move(index), std::move(spelling), line});
    }
    const int taken = found->second;
    if (line == lastLine_) {
        isOrderKept_ = isOrderKept_ && taken >= lastTaken_;
        unknowns_[taken].followsItsElder = unknowns_[taken].followsItsElder || taken == lastTaken_ + 1;
    }
    lastLine_ = line;
    return lastTaken_ = taken;
}

bool UnknownNames::usesLetter(char letter) const {
    return std::ranges::any_of(
        unknowns_, [&](const Unknown& unknown) { return unknown.stem == std::string(1, letter); });
}

void UnknownNames::checkForProducts() const {
    for (const Unknown& unknown : unknowns_) {
        const auto isUnknown = [&](char letter) { return byKey_.contains(std::string(1, letter)); };
        if (unknown.stem.size() > 1 && std::ranges::all_of(unknown.stem, isUnknown))
            failAt(unknown.line, Message::tr("%1 is a product of unknowns, so the equation is not linear. If "
                                             "it is an unknown itself, rename it.")
                                     .arg(cited(unknown.spelling)));
    }
}

bool UnknownNames::areSortable() const {
    const std::string& first = unknowns_.front().stem;
    const auto isLetter = [&](const Unknown& unknown) {
        return letterLength(unknown.stem) == unknown.stem.size() || unknown.stem == first;
    };
    const auto isSubscripted = [&](const Unknown& unknown) {
        return !letterIndexOf(unknown.stem).empty() &&
               unknown.stem.starts_with(first.substr(0, letterLength(first)));
    };
    return std::ranges::all_of(unknowns_, isLetter) || std::ranges::all_of(unknowns_, isSubscripted);
}

bool UnknownNames::haveOneOrder() const {
    return areSortable() &&
           std::ranges::any_of(unknowns_, [](const Unknown& unknown) { return unknown.index.size() < 2; });
}

std::vector<int> UnknownNames::columnOrder() const {
    std::vector<int> order(unknowns_.size());
    std::iota(order.begin(), order.end(), 0);
    if (!areSortable())
        return order;
    const auto hasFirstStem = [&](const Unknown& unknown) { return unknown.stem == unknowns_.front().stem; };
    const auto isCoordinate = [](const Unknown& unknown) {
        return unknown.stem >= "x" && unknown.stem <= "z";
    };
    if (isOrderKept_ && !std::ranges::all_of(unknowns_, hasFirstStem) &&
        !std::ranges::all_of(unknowns_, isCoordinate) &&
        std::ranges::count(unknowns_, true, &Unknown::followsItsElder) == count() - 1)
        return order;
    // People write x, y, z, w and x, y, z, t, so earlier letters that are met after x stay after z.
    const auto x = byKey_.find("x");
    std::ranges::sort(order, {}, [&](int k) {
        const Unknown& unknown = unknowns_[k];
        const bool followsZ = x != byKey_.end() && k > x->second && unknown.stem >= "r" && unknown.stem < "x";
        return std::tuple(followsZ ? k : -1, std::string_view(unknown.stem), unknown.index.size(),
                          std::string_view(unknown.index));
    });
    return order;
}

} // namespace aitken

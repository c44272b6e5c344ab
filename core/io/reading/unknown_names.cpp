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
    if (digits.empty() ||
        (bracket != std::string_view::npos && !skipPrefix(rest, std::string_view(")}]").substr(bracket, 1))))
        return {};
    text = rest;
    return digits;
}

} // namespace

int UnknownNames::take(std::string_view& text, int line) {
    const std::string_view start = text;
    std::string stem(takeStem(text));
    // sqrt(2) is a function, where x(2) is an unknown.
    std::string index = takeIndex(text, letterLength(stem) == stem.size() || text.starts_with('_'));
    const auto [found, isNew] = byKey_.try_emplace(stem + index, count());
    if (isNew) {
        std::string spelling(start.substr(0, start.size() - text.size()));
        std::erase_if(spelling, [](char c) { return c == '{' || c == '}'; });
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

std::vector<int> UnknownNames::columnOrder() const {
    std::vector<int> order(unknowns_.size());
    std::iota(order.begin(), order.end(), 0);
    const auto isSortable = [&](const Unknown& unknown) {
        return letterLength(unknown.stem) == unknown.stem.size() || unknown.stem == unknowns_.front().stem;
    };
    if (!std::ranges::all_of(unknowns_, isSortable))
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

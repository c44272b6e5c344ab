#include "core/io/reading/text/unknown_order.h"

#include "core/base/vector.h"
#include "core/problem/formula/characters.h"

#include <numeric>
#include <tuple>

namespace aitken {
namespace {

std::string_view stemOf(const Unknown& unknown) {
    return std::string_view(unknown.name).substr(0, unknown.name.find_first_of("0123456789"));
}

std::string_view digitsOf(const Unknown& unknown) {
    return std::string_view(unknown.name).substr(stemOf(unknown).size());
}

/// Ia, I_a or F_AB, as opposed to a word.
bool hasLetterIndex(std::string_view stem) {
    stem.remove_prefix(letterLength(stem));
    skipPrefix(stem, "_");
    return stem.size() == 1 ||
           (stem.size() == 2 && std::ranges::all_of(stem, [](char c) { return c >= 'A' && c <= 'Z'; }));
}

bool areSortable(std::span<const Unknown> unknowns) {
    const std::string_view first = stemOf(unknowns.front());
    const auto isLetter = [&](std::string_view stem) {
        return letterLength(stem) == stem.size() || stem == first;
    };
    const auto isSubscripted = [&](std::string_view stem) {
        return hasLetterIndex(stem) && stem.starts_with(firstCharacter(first));
    };
    return std::ranges::all_of(unknowns, isLetter, stemOf) ||
           std::ranges::all_of(unknowns, isSubscripted, stemOf);
}

} // namespace

void UnknownOrder::meet(int unknown, int line) {
    followsPrevious_.resize(std::max(sizeOf(followsPrevious_), unknown + 1));
    if (line == lastLine_) {
        isKept_ = isKept_ && unknown >= last_;
        followsPrevious_[unknown] = followsPrevious_[unknown] || unknown == last_ + 1;
    }
    lastLine_ = line;
    last_ = unknown;
}

bool UnknownOrder::isPlain(std::span<const Unknown> unknowns) {
    return areSortable(unknowns) &&
           std::ranges::any_of(unknowns, [](const Unknown& unknown) { return digitsOf(unknown).size() < 2; });
}

std::vector<int> UnknownOrder::byName(std::span<const Unknown> unknowns) const {
    std::vector<int> order(unknowns.size());
    std::iota(order.begin(), order.end(), 0);
    const auto isFirstStem = [first = stemOf(unknowns.front())](std::string_view stem) {
        return stem == first;
    };
    const auto isCoordinate = [](std::string_view stem) { return stem >= "x" && stem <= "z"; };
    if (!areSortable(unknowns) ||
        (isKept_ && !std::ranges::all_of(unknowns, isFirstStem, stemOf) &&
         !std::ranges::all_of(unknowns, isCoordinate, stemOf) &&
         std::count(followsPrevious_.begin(), followsPrevious_.end(), true) == sizeOf(unknowns) - 1))
        return order;
    // People write x, y, z, w and x, y, z, t, so earlier letters that are met after x stay after z.
    const auto x = std::ranges::find(unknowns, "x", &Unknown::name) - unknowns.begin();
    std::vector<std::tuple<int, std::string_view, std::size_t, std::string_view>> keys;
    for (const Unknown& unknown : unknowns) {
        const std::string_view stem = stemOf(unknown);
        const std::string_view digits = digitsOf(unknown);
        keys.emplace_back(sizeOf(keys) > x && stem >= "r" && stem < "x" ? sizeOf(keys) : -1, stem,
                          digits.size(), digits);
    }
    std::ranges::sort(
        order, {}, [&](int k) -> const auto& { return keys[k]; });
    return order;
}

} // namespace aitken

#include "core/problem/constants/coefficients.h"

#include <algorithm>

namespace aitken {
namespace {

using formula::FormulaToken;
using formula::Gap;
using formula::signToken;
using formula::Tokens;
using formula::TokenSpan;

/// ± factor × variable. An empty factor is 1.
struct Part {
    int variable = LinearTerm::constant;
    bool isNegative = false;
    Tokens factor;
};

/// What stood around an unknown, with `inner` in its place.
Tokens productOf(TokenSpan before, Tokens inner, TokenSpan after) {
    const bool followsValue = !before.empty() && (before.back().endsValue() || before.back().is("|"));
    if (!before.empty() && inner.size() == 1 && inner[0].text == "1")
        inner.clear();
    if (!inner.empty())
        inner[0].gap = Gap::None;
    if (inner.empty() && !before.empty() && before.back().is("*"))
        before = before.first(before.size() - 1);
    else if (inner.empty() && (before.empty() ? tokenAt(after, 0).is("/") : !followsValue))
        inner = {formula::numberToken(1)};
    else if (!inner.empty() && followsValue)
        inner.insert(inner.begin(), signToken("*"));
    Tokens product = formula::joined({before, inner});
    if (product.empty() && tokenAt(after, 0).is("*"))
        after = after.subspan(1);
    if (!product.empty() && !after.empty() && !after[0].isOneOf({"*", "/"}))
        product.push_back(signToken("*"));
    return formula::joined({product, after});
}

struct Splitter {
    int unknowns;

    bool isUnknown(const FormulaToken& token) const {
        return token.kind == FormulaToken::Kind::Variable && token.variable < unknowns;
    }

    /// A linear term holds its unknowns in one factor: a name, or a sum in brackets.
    std::vector<Part> partsOfTerm(TokenSpan term) const {
        for (std::size_t at = 0, end = 0; at < term.size(); at = end) {
            end = term[at].is("(") ? formula::closerOf(term, at) + 1 : at + 1;
            const TokenSpan factor = term.subspan(at, end - at);
            if (std::ranges::none_of(factor, [&](const auto& token) { return isUnknown(token); }))
                continue;
            std::vector<Part> parts = factor.size() == 1 ? std::vector<Part>{{factor[0].variable}}
                                                         : partsOfSum(factor.subspan(1, factor.size() - 2));
            for (Part& part : parts)
                part.factor = productOf(term.first(at), std::move(part.factor), term.subspan(end));
            return parts;
        }
        return {{.factor = formula::joined({term})}};
    }

    std::vector<Part> partsOfSum(TokenSpan sum) const {
        std::vector<Part> parts;
        for (std::size_t begin = 0, end = 0; begin < sum.size(); begin = end) {
            bool isNegative = false;
            for (; sum[begin].isOneOf({"+", "-"}); ++begin)
                isNegative = isNegative != sum[begin].is("-");
            int depth = 0;
            bool isInBars = false;
            bool followsValue = false;
            for (end = begin; end < sum.size() &&
                              !(depth == 0 && !isInBars && followsValue && sum[end].isOneOf({"+", "-"}));
                 ++end) {
                depth += sum[end].depthChange();
                isInBars = isInBars != sum[end].is("|");
                followsValue = sum[end].is("|") ? !isInBars : sum[end].endsValue();
            }
            for (Part& part : partsOfTerm(sum.subspan(begin, end - begin)))
                parts.push_back({part.variable, part.isNegative != isNegative, std::move(part.factor)});
        }
        return parts;
    }
};

void addPart(Tokens& sum, const Part& part, bool changesSign) {
    const Gap gap = sum.empty() ? Gap::None : Gap::Space;
    if (const bool isNegative = part.isNegative != changesSign; isNegative || !sum.empty())
        sum.emplace_back(signToken(isNegative ? "-" : "+")).gap = gap;
    const std::size_t first = sum.size();
    sum = formula::joined({sum, part.factor.empty() ? Tokens{formula::numberToken(1)} : part.factor});
    sum[first].gap = gap;
}

} // namespace

Coefficients coefficientsOf(TokenSpan left, TokenSpan right, int unknowns) {
    const Splitter splitter{unknowns};
    Coefficients all;
    for (const auto& [side, isRight] : {std::pair(left, false), std::pair(right, true)})
        for (const Part& part : splitter.partsOfSum(side.first(side.size() - 1)))
            addPart(all[part.variable], part, isRight != (part.variable == LinearTerm::constant));
    for (auto& [variable, sum] : all)
        sum.emplace_back();
    return all;
}

} // namespace aitken

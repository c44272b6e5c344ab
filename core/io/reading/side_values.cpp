#include "core/io/reading/side_values.h"

#include "core/io/reading/named_matrices.h"
#include "core/io/reading/text.h"
#include "core/io/reading/unknown_names.h"
#include "core/problem/formula/number_spelling.h"

#include <algorithm>

namespace aitken {
namespace {

std::vector<std::string_view> itemsOf(std::string_view text, std::string_view separators) {
    std::vector<std::string_view> items;
    for (std::size_t begin = 0; begin < text.size();) {
        const std::string_view item = text.substr(begin, text.find_first_of(separators, begin) - begin);
        if (!trimmed(item).empty())
            items.push_back(trimmed(item));
        begin += item.size() + 1;
    }
    return items;
}

/// "x0 = y0 = 0", "(x0, y0) = (1, 2)" or "x0 = [1; 2]'".
struct Giving {
    std::vector<std::string_view> names;
    Vector values;
};

std::optional<Giving> givingIn(std::string_view text) {
    const std::size_t equals = text.rfind('=');
    if (equals == npos || text.size() > 10'000 || text.substr(0, equals).find_first_of("+-*/") != npos)
        return std::nullopt;
    std::string_view left = trimmed(text.substr(0, equals));
    std::string_view right = trimmed(text.substr(equals + 1));
    for (const std::string_view transpose : {"^T", "^t", "'", "ᵀ"})
        right.remove_suffix(right.ends_with(transpose) ? transpose.size() : 0);
    Giving giving;
    const bool isList = right.size() > 2 && contains("([{", right.front()) && contains(")]}", right.back());
    for (const std::string_view item :
         isList ? itemsOf(right.substr(1, right.size() - 2), ",; ") : std::vector{right}) {
        const auto value = contains(item, ',') && !parseWithMark(item, DecimalMark::Point)
                               ? parseWithMark(item, DecimalMark::Comma)
                               : parsePlainNumber(item);
        // A tolerance is often a power of ten, and its value is not used.
        if (!value && !namesSetting(left))
            return std::nullopt;
        giving.values.push_back(value.value_or(0));
    }
    const bool isTuple = left.size() > 2 && contains("([", left.front());
    giving.names = isTuple ? itemsOf(left.substr(1, left.size() - 2), ",;") : itemsOf(left, "=");
    const bool isSound =
        !giving.names.empty() && !giving.values.empty() &&
        std::ranges::all_of(giving.names, [](std::string_view name) { return letterLength(name) > 0; });
    return isSound ? std::optional(giving) : std::nullopt;
}

/// The key of the unknown whose start the name stands for: x1 for x1^(0).
std::optional<std::string> startedBy(std::string_view name, const std::set<std::string>& keys) {
    std::string key = keyOfUnknown(name);
    const bool isMarked = contains(name, '^') || contains(name, "⁰") || !keys.contains(key);
    if (!isMarked || !key.ends_with('0'))
        return std::nullopt;
    key.pop_back();
    return keys.contains(key) ? std::optional(key) : std::nullopt;
}

/// False if the equation is no part of the start.
bool addToStart(const EquationText& equation, const Giving& giving, const std::set<std::string>& keys,
                GivenStart& start) {
    std::map<std::string, double> named;
    for (std::size_t k = 0; k < giving.names.size(); ++k) {
        auto key = startedBy(giving.names[k], keys);
        if (!key && equation.isCaptionedStart && keys.contains(keyOfUnknown(giving.names[k])))
            key = keyOfUnknown(giving.names[k]);
        if (key && (giving.values.size() == 1 || giving.values.size() == giving.names.size()))
            named[*key] = giving.values[giving.values.size() == 1 ? 0 : k];
    }
    const std::string_view first = giving.names.front();
    const bool isWhole = giving.names.size() == 1 && (equation.isCaptionedStart || namesStart(first)) &&
                         (giving.values.size() > 1 || !keys.contains(keyOfUnknown(first)));
    if (named.size() == giving.names.size())
        start.named.merge(named);
    else if (isWhole)
        start.listed = giving.values;
    else
        return false;
    start.line = start.line > 0 ? start.line : equation.line;
    return true;
}

} // namespace

bool namesSetting(std::string_view word) {
    std::string name = lowerCase(word.substr(0, 40));
    std::erase_if(name, [](char c) { return contains("_:= ", c); });
    return isOneOf(name, {"n", "size", "eps", "epsilon", "ε", "es", "err", "error", "omega", "ω", "lambda",
                          "λ", "nmax", "kmax", "itmax"}) ||
           name.starts_with("tol") || name.starts_with("maxit") || name.starts_with("iter");
}

bool givesNumbers(std::string_view equation) {
    return givingIn(equation).has_value();
}

ParsedMatrix GivenStart::column(const std::vector<std::string>& keys, Warnings& warnings) const {
    const bool isList = listed.size() > 1;
    ParsedMatrix matrix{.line = line, .rows = isList ? sizeOf(listed) : sizeOf(keys), .columns = 1};
    for (int row = 0; row < matrix.rows; ++row) {
        const auto found = isList ? named.end() : named.find(keys[row]);
        const double otherwise = listed.empty() ? 0 : listed[isList ? row : 0];
        matrix.add(row, 0, found == named.end() ? otherwise : found->second, {});
    }
    warnings.addAt(
        line, listed.empty() && named.size() < keys.size()
                  ? Message::tr("this is taken as the start, with 0 for the unknowns that it leaves out.")
                  : Message::tr("this is taken as the start, and not as an equation."));
    return matrix;
}

GivenStart takeSideValues(std::vector<EquationText>& equations, const std::set<std::string>& keys,
                          Warnings& warnings) {
    GivenStart start;
    // After as many equations as unknowns, x = 0 can only be a start.
    const auto isEquation = [](const EquationText& equation) { return !givesNumbers(equation.text); };
    if (std::ranges::count_if(equations, isEquation) == std::ssize(keys))
        for (EquationText& equation : equations)
            equation.isCaptionedStart |=
                keys.contains(keyOfUnknown(equation.text.substr(0, equation.text.find('='))));
    std::optional<bool> takesStart; // asked once
    std::erase_if(equations, [&](const EquationText& equation) {
        const auto giving = givingIn(equation.text);
        if (!giving || keys.empty())
            return false;
        if (giving->names.size() == 1 && namesSetting(giving->names[0]) &&
            !keys.contains(keyOfUnknown(giving->names[0]))) {
            warnings.skipped(equation.line, equation.text);
            return true;
        }
        GivenStart more = start;
        // Above the equations, x0 = 0 is the first of x0, x1, x2.
        const bool leads = &equation == equations.data() && giving->values.size() == 1 &&
                           keys.contains("x1") && keyOfUnknown(giving->names[0]) == "x0";
        if (leads || !addToStart(equation, *giving, keys, more))
            return false;
        const bool mayBeEquation = giving->values.size() == 1 && giving->names.size() == 1 &&
                                   !equation.isCaptionedStart && !contains(equation.text, '^');
        if (!takesStart)
            takesStart = !mayBeEquation || warnings.choose({Interpretation::LastRowIsStart,
                                                            Interpretation::LastRowIsEquation}) ==
                                               Interpretation::LastRowIsStart;
        if (*takesStart)
            start = std::move(more);
        return *takesStart;
    });
    return start;
}

} // namespace aitken

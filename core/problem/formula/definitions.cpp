#include "core/problem/formula/definitions.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace aitken {
namespace {

constexpr std::string_view blanks = " \t\r";
constexpr std::string_view digitSigns = "0123456789";

std::string_view withoutBlanks(std::string_view text) {
    text.remove_prefix(std::min(text.find_first_not_of(blanks), text.size()));
    return text.substr(0, text.find_last_not_of(blanks) + 1);
}

bool skip(std::string_view& text, std::string_view prefix) {
    const std::string_view rest = text.substr(std::min(text.find_first_not_of(blanks), text.size()));
    if (rest.starts_with(prefix))
        text = rest.substr(prefix.size());
    return rest.starts_with(prefix);
}

bool isBetweenDigits(std::string_view text, std::size_t at) {
    return at > 0 && at + 1 < text.size() && digitSigns.find(text[at - 1]) != std::string_view::npos &&
           digitSigns.find(text[at + 1]) != std::string_view::npos;
}

bool isNameLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || static_cast<unsigned char>(c) > 127;
}

/// Moves past a run of lowered characters, and gives them in plain ones.
std::string takeSubscript(std::string_view& text) {
    constexpr auto lowered = std::to_array<std::string_view>(
        {"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉", "ₙ", "ₖ", "ᵢ", "ₘ", "₊", "₋"});
    constexpr std::string_view plain = "0123456789nkim+-";
    std::string index;
    for (;;) {
        const auto* found = std::ranges::find_if(lowered, [&](auto sign) { return text.starts_with(sign); });
        if (found == lowered.end())
            return index;
        index += plain[found - lowered.begin()];
        text.remove_prefix(found->size());
    }
}

std::string withPlainIndices(std::string_view text) {
    std::string plain;
    while (!text.empty()) {
        const std::size_t brace = text.starts_with("_{") ? 1 : 0;
        const std::size_t end =
            text.front() == '_' ? std::min(text.find_first_not_of(digitSigns, 1 + brace), text.size()) : 0;
        if (const std::string index = takeSubscript(text); !index.empty()) {
            plain += index.find_first_not_of(digitSigns) == std::string::npos ? index : "_(" + index + ")";
        } else if (end > 1 + brace && (brace == 0 || text.substr(end).starts_with('}'))) {
            plain += text.substr(1 + brace, end - 1 - brace);
            text.remove_prefix(end + brace);
        } else if (text.starts_with("−")) {
            plain += '-';
            skip(text, "−");
        } else {
            plain += text.front();
            text.remove_prefix(1);
        }
    }
    return plain;
}

std::string takeName(std::string_view& text) {
    text = withoutBlanks(text);
    std::size_t end = 0;
    while (end < text.size() &&
           (isNameLetter(text[end]) || (end > 0 && digitSigns.find(text[end]) != std::string_view::npos)))
        ++end;
    const std::string_view name = text.substr(0, end);
    text.remove_prefix(end);
    return std::string(name);
}

std::vector<std::string> argumentsIn(std::string_view text) {
    std::vector<std::string> names;
    for (std::string_view opener = "("; skip(text, opener); opener = ",")
        names.push_back(takeName(text));
    return withoutBlanks(text) == ")" && std::ranges::count(names, "") == 0 ? names
                                                                            : std::vector<std::string>();
}

/// Here `x_n+1` can only be a mark, whereas in a formula it is a sum.
std::optional<StepMark> markOnTheLeft(std::string_view text) {
    const std::size_t letter = text.find_first_not_of("_^{([ ");
    const std::string bracketed = "(" + std::string(text.substr(text.starts_with('_') ? 1 : 0)) + ")";
    for (const char counter : {'\0', letter < text.size() ? text[letter] : 'n'})
        for (std::string_view rest : {text, std::string_view(bracketed)})
            if (const auto mark = takeStepMark(rest, counter); mark && withoutBlanks(rest).empty())
                return mark;
    return std::nullopt;
}

} // namespace

std::vector<TypedLine> typedLinesOf(std::string_view text) {
    std::vector<TypedLine> parts;
    for (int number = 1; !text.empty(); ++number) {
        std::string_view line = text.substr(0, text.find('\n'));
        text.remove_prefix(std::min(line.size() + 1, text.size()));
        line = line.substr(0, std::min(line.find('#'), line.find("//")));
        // A comma outside brackets parts two definitions.
        const std::size_t lastEquals = line.rfind('=');
        int depth = 0;
        for (std::size_t begin = 0, at = 0; at <= line.size(); ++at) {
            const char c = at < line.size() ? line[at] : ';';
            depth += static_cast<int>(c == '(' || c == '{' || c == '[') -
                     static_cast<int>(c == ')' || c == '}' || c == ']');
            if (c == ';' || (c == ',' && depth == 0 && !isBetweenDigits(line, at) && at < lastEquals &&
                             lastEquals < line.size())) {
                if (const std::string_view part = withoutBlanks(line.substr(begin, at - begin));
                    !part.empty())
                    parts.push_back({std::string(part), number});
                begin = at + 1;
            }
        }
    }
    return parts;
}

std::optional<StepMark> takeStepMark(std::string_view& text, char counter) {
    std::string_view rest = text;
    const bool isScript = skip(rest, "_") || skip(rest, "^");
    std::string closers;
    for (const std::string_view pair : {"{}", "()", "[]"})
        if (skip(rest, pair.substr(0, 1)))
            closers.insert(closers.begin(), pair[1]);
    StepMark mark{counter};
    if (counter == '\0' && (skip(rest, "new") || skip(rest, "next")))
        mark.offset = 1;
    else if (counter == '\0' ? !skip(rest, "old") : !isNameLetter(counter) || !skip(rest, {&counter, 1}))
        return std::nullopt;
    const int sign = closers.empty() ? 0 : skip(rest, "+") ? 1 : skip(rest, "-") ? -1 : 0;
    for (int count = 1; sign != 0 && mark.offset == 0 && count <= 9; ++count)
        mark.offset = skip(rest, digitSigns.substr(count, 1)) ? sign * count : 0;
    for (const char closer : closers)
        if (!skip(rest, {&closer, 1}))
            return std::nullopt;
    if (!isScript && closers.empty())
        return std::nullopt;
    text = rest;
    return mark;
}

Formula Definition::read(std::span<const std::string> variables) const {
    try {
        return {formula, variables};
    } catch (const InputError& error) {
        throw LineError(line, error.what());
    }
}

std::optional<Definition> definitionIn(const TypedLine& typed) {
    const std::size_t equals = typed.text.find('=');
    if (equals == std::string::npos)
        return std::nullopt;
    if (typed.text.size() > 2 * std::size_t{Formula::maxLength})
        throw LineError(
            typed.line,
            Message::tr("The formula is longer than the limit of %1 characters.").arg(Formula::maxLength));
    const std::string_view whole = typed.text;
    const std::string left =
        withPlainIndices(whole.substr(0, equals - (equals > 0 && whole[equals - 1] == ':' ? 1 : 0)));
    std::string_view rest = left;
    Definition definition{.line = typed.line,
                          .name = takeName(rest),
                          .formula = withPlainIndices(withoutBlanks(whole.substr(equals + 1)))};
    rest = withoutBlanks(rest);
    if (rest == "+1" && definition.name.size() == 2) {
        definition.mark = {definition.name.back(), 1, true};
        definition.name.pop_back();
    } else if (!rest.empty()) {
        definition.arguments = argumentsIn(rest);
        definition.mark = markOnTheLeft(rest);
    }
    if (definition.name.empty() || (!rest.empty() && definition.isPlain()))
        throw LineError(typed.line,
                        Message::tr("The left side must be one name, as in x = cos(x) or s(n) = 1/n."));
    return definition;
}

std::optional<double> Constants::valueOf(std::string_view name) const {
    const auto found = std::ranges::find(names, name);
    return found == names.end() ? std::nullopt : std::optional(values[found - names.begin()]);
}

Constants takeConstants(std::vector<Definition>& definitions, const std::vector<std::string>& variables) {
    std::vector<std::string> names = variables;
    for (const Definition& definition : definitions)
        if (definition.isPlain() && std::ranges::count(names, definition.name) == 0)
            names.push_back(definition.name);
    std::vector<std::optional<Formula>> formulas;
    formulas.reserve(definitions.size());
    for (const Definition& definition : definitions)
        formulas.push_back(definition.isPlain() && std::ranges::count(variables, definition.name) == 0
                               ? std::optional(definition.read(names))
                               : std::nullopt);
    Constants constants;
    Vector values(names.size(), noValue);
    const auto isReady = [&](const std::optional<Formula>& formula) {
        for (int place = 0; formula && place < sizeOf(names); ++place)
            if (std::isnan(values[place]) && formula->uses(place))
                return false;
        return formula.has_value();
    };
    for (auto next = std::ranges::find_if(formulas, isReady); next != formulas.end();
         next = std::ranges::find_if(formulas, isReady)) {
        const auto definition = definitions.begin() + (next - formulas.begin());
        const double value = (**next)(values);
        if (constants.valueOf(definition->name))
            throw LineError(definition->line,
                            Message::tr("%1 is given a second time.").arg(definition->name));
        if (!std::isfinite(value))
            throw LineError(definition->line,
                            Message::tr("The formula for %1 has no value.").arg(definition->name));
        values[std::ranges::find(names, definition->name) - names.begin()] = value;
        constants.names.push_back(definition->name);
        constants.values.push_back(value);
        definitions.erase(definition);
        formulas.erase(next);
    }
    return constants;
}

} // namespace aitken

#include "core/problem/typed_iteration.h"

#include <algorithm>

namespace aitken {
namespace {

std::vector<Definition> definitionsOfIteration(std::string_view text) {
    std::vector<Definition> definitions;
    for (const TypedLine& typed : typedLinesOf(text)) {
        std::optional<Definition> definition = definitionIn(typed);
        if (!definition)
            throw LineError(
                typed.line,
                Message::tr(
                    "There is no equals sign. Write each line like x = cos(x), or begin a remark with #."));
        if (sizeOf(definitions) == maxDefinitions)
            throw LineError(typed.line,
                            Message::tr("The text is past the limit of %1 lines.").arg(maxDefinitions));
        definitions.push_back(std::move(*definition));
    }
    if (definitions.empty())
        throw InputError(Message::tr("There is no formula. Type one such as x = cos(x)."));
    return definitions;
}

/// The k-th function of (x, y, …) gives the k-th of those. `x(n) = cos(x(n-1))` is no function, but has a
/// mark.
void nameFunctionsByArguments(std::vector<Definition>& definitions) {
    std::vector<std::string> arguments;
    int count = 0;
    int lastLine = 0;
    for (Definition& definition : definitions) {
        if (definition.arguments.empty())
            continue;
        if (definition.mark &&
            std::string_view("nkim").find(definition.mark->counter) != std::string_view::npos &&
            definition.name != "g") {
            definition.arguments.clear();
            continue;
        }
        if (count == 0)
            arguments = definition.arguments;
        if (definition.arguments != arguments || count == sizeOf(arguments))
            throw LineError(definition.line,
                            Message::tr("Give one function for each unknown, all of the same unknowns, such "
                                        "as g1(x, y) and g2(x, y). One function cannot call another."));
        definition.name = arguments[count++];
        definition.mark.reset();
        lastLine = definition.line;
    }
    if (count < sizeOf(arguments))
        throw LineError(
            lastLine, Message::tr("No function gives the next %1. Add a line for it.").arg(arguments[count]));
}

/// Drops the marks from a formula. Gives, for each unknown that had one, how many steps back it lay.
std::multimap<std::string, int> dropMarks(Definition& definition, const std::vector<std::string>& names) {
    std::multimap<std::string, int> ages;
    std::string bare;
    const StepMark own = *definition.mark;
    for (std::string_view rest = definition.formula; !rest.empty();) {
        bare += rest.front();
        rest.remove_prefix(1);
        const std::string* longest = nullptr;
        for (const std::string& name : names)
            if (bare.ends_with(name) && (longest == nullptr || name.size() > longest->size()))
                longest = &name;
        std::optional<StepMark> mark = longest ? takeStepMark(rest, own.counter) : std::nullopt;
        if (longest != nullptr && !mark && own.isRunTogether && rest.starts_with(own.counter) &&
            !(bare + own.counter).ends_with("tan")) {
            rest.remove_prefix(1);
            mark = StepMark{own.counter};
        }
        if (mark) {
            ages.emplace(*longest, own.offset - mark->offset);
            bare += rest.empty() || rest.find_first_of(" )}^*/+-,") == 0 ? "" : " ";
        }
    }
    definition.formula = std::move(bare);
    return ages;
}

MarkedValues dropAllMarks(std::vector<Definition>& definitions) {
    std::vector<std::string> names;
    for (const Definition& definition : definitions)
        if (definition.mark)
            names.push_back(definition.name);
    MarkedValues marks = MarkedValues::Either;
    for (Definition& definition : definitions) {
        if (!definition.mark)
            continue;
        for (const auto& [name, age] : dropMarks(definition, names)) {
            const bool isAbove = std::ranges::find(names, name) < std::ranges::find(names, definition.name);
            const MarkedValues asked = age == 0 ? MarkedValues::New : MarkedValues::Old;
            if (age > 1)
                throw LineError(definition.line, Message::tr("The formula reaches back more than one step. "
                                                             "Keep the earlier %1 in an unknown of its own.")
                                                     .arg(name));
            if (age < 0 || (age == 0 && !isAbove))
                throw LineError(
                    definition.line,
                    Message::tr("The formula uses a value of %1 that has not been computed yet.").arg(name));
            if (isAbove && marks != MarkedValues::Either && marks != asked)
                throw LineError(
                    definition.line,
                    Message::tr("The formulas use old values of the lines above them, as Jacobi does, and "
                                "new ones, as Gauss-Seidel does. Keep to one or the other."));
            marks = isAbove ? asked : marks;
        }
    }
    return marks;
}

/// Of two lines for x, a number is its start: that one is renamed x0.
void renameStarts(std::vector<Definition>& definitions) {
    for (Definition& definition : definitions)
        if (definition.isPlain() && std::ranges::count(definitions, definition.name, &Definition::name) > 1 &&
            definition.formula.find_first_not_of("0123456789.,+-/ ") == std::string::npos)
            definition.name += '0';
}

} // namespace

Vector FixedPointMap::withConstants(Vector x) const {
    x.insert(x.end(), constants.begin(), constants.end());
    return x;
}

IterationText readIterationText(std::string_view text) {
    std::vector<Definition> definitions = definitionsOfIteration(text);
    nameFunctionsByArguments(definitions);
    renameStarts(definitions);
    IterationText result;
    FixedPointMap& map = result.map;
    map.marks = dropAllMarks(definitions);

    const std::vector<Definition> all = definitions;
    std::vector<std::string> declared;
    for (const Definition& definition : definitions)
        if (!definition.isPlain())
            declared.push_back(definition.name);
    Constants constants = takeConstants(definitions, declared);
    if (definitions.empty()) { // x = 2 is an iteration too
        definitions = all;
        constants = {};
    }
    for (const Definition& definition : definitions) {
        if (std::ranges::count(map.variables, definition.name) > 0 || constants.valueOf(definition.name))
            throw LineError(definition.line, Message::tr("%1 is given a second time.").arg(definition.name));
        if (sizeOf(map.variables) == maxIterationSize)
            throw LineError(definition.line,
                            Message::tr("An iteration can have up to %1 unknowns.").arg(maxIterationSize));
        map.variables.push_back(definition.name);
    }
    map.variables.insert(map.variables.end(), constants.names.begin(), constants.names.end());
    map.constants = constants.values;
    for (const Definition& definition : definitions)
        map.rules.push_back({definition.formula, definition.read(map.variables)});

    for (int unknown = 0; unknown < map.size(); ++unknown) {
        const std::string name = map.variables[unknown] + '0';
        const auto place = static_cast<int>(std::ranges::find(map.variables, name) - map.variables.begin());
        const auto isUser = [&](const FixedPointMap::Rule& rule) { return rule.formula.uses(place); };
        if (const auto value = constants.valueOf(name); value && std::ranges::none_of(map.rules, isUser))
            result.starts[unknown] = {std::ranges::find(all, name, &Definition::name)->line, *value};
    }
    return result;
}

TypedIteration::TypedIteration(std::string typed)
    : TypedText(std::move(typed)), map(attempt([](std::string_view lines) {
          IterationText read = readIterationText(lines);
          if (!read.starts.empty())
              throw LineError(
                  read.starts.begin()->second.line,
                  Message::tr("The start has a box of its own. Give it there, and leave this line out."));
          return std::move(read.map);
      })) {}

} // namespace aitken

#include "core/io/reading/text/symbolic_cells.h"

#include "core/problem/constants/coefficients.h"

namespace aitken {

void keepConstants(ParsedSystem& parsed, const Statements& lines, std::span<const std::string> columns,
                   Definitions definitions, const formula::NameSet& used) {
    formula::Scope& scope = definitions.scope;
    scope.used = used;
    Statements constants = definitions.usedAssignments();
    if (constants.empty())
        return;
    for (const std::string& unknown : columns)
        scope.addVariable(unknown);
    for (const Statement* constant : constants)
        scope.addVariable(constant->name());
    constants.insert(constants.end(), definitions.functions.begin(), definitions.functions.end());
    for (const Statement* constant : constants)
        parsed.constants += (parsed.constants.empty() ? "" : "\n") + constant->spelt({});
    const int size = sizeOf(columns);
    const auto isConstant = [&](const formula::FormulaToken& token) {
        return token.kind == formula::FormulaToken::Kind::Variable && token.variable >= size;
    };
    for (int row = 0; row < size; ++row)
        for (const auto& [column, tokens] :
             coefficientsOf(scope.resolved(lines[row]->left), scope.resolved(lines[row]->right), size))
            if (std::ranges::any_of(tokens, isConstant))
                parsed.formulas[{row, column == LinearTerm::constant ? size : column}] =
                    formula::spelt(tokens);
}

} // namespace aitken

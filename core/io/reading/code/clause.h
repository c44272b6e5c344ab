#pragma once

#include "core/io/reading/code/tokenizer.h"
#include "core/io/reading/code/variables.h"

namespace aitken {

/// The outline of one statement, or of one name in a declaration of several.
struct Clause {
    struct Target {
        std::string name; ///< as Variables knows it
        Tokenizer after;  ///< at its subscript, if it has one
    };

    CodeStatement statement;
    std::vector<Target> targets;    ///< the variables that it may set or change
    std::optional<Tokenizer> value; ///< after its one plain assignment sign, if that has one target
    Token end;                      ///< what ends it, which has been taken unless it ends the line
    bool isControl = false;         ///< a loop or a branch starts in it
    bool isDeclaration = false;
    bool assigns = false;
    bool namesAnything = false; ///< after its first word, and but for np.array

    /// Whether the next token is still one of its own.
    bool holds(const Tokenizer& tokens) const { return tokens.peek().text.data() < end.text.data(); }
    bool endsAt(const Tokenizer& tokens) const { return tokens.peek().text.data() == end.text.data(); }
};

/// Takes tokens up to the next ; or line end outside brackets. Throws InputError if one is never closed.
/// `declares` is set after a comma in a declaration.
Clause takeClause(Tokenizer& tokens, bool declares);

} // namespace aitken

#pragma once

#include "core/io/reading/code/clause.h"

namespace aitken {

/// What statements may do without naming it on their left: through an alias, in a function that they call, or
/// by standing in a branch. Nothing is followed. A variable that may have changed is only marked as not
/// known.
class SideEffects {
public:
    SideEffects(std::string_view text, const Dialect& dialect, Variables& variables)
        : text_(text), dialect_(dialect), variables_(variables) {}

    /// Ends the blocks that a line with this indent is outside of.
    void beginLine(std::size_t indent);
    /// Call it before the clause is read. `start` is at its first token.
    void take(const Clause& clause, const Tokenizer& start);

    bool isInBranch() const { return isIn(Block::Kind::Branch); }
    bool isInUncalledFunction() const { return isIn(Block::Kind::UncalledFunction); }
    /// Whether the text has the name more than once, outside comments.
    bool isUsed(std::string_view name);

private:
    /// Its lines are those that are indented further than its first. Where the author has not indented them,
    /// Variables still trusts no change that follows a loop, a branch or a function.
    struct Block {
        enum class Kind { Branch, Function, UncalledFunction };
        Kind kind;
        std::size_t indent;
        std::string name;
    };
    struct Function {
        std::vector<std::set<std::string>> parameters; ///< the names in each, with those of its type
        std::set<std::string> changed;                 ///< in place
    };

    bool isIn(Block::Kind kind) const { return std::ranges::count(blocks_, kind, &Block::kind) > 0; }
    Function* enclosingFunction();
    bool openFunction(const Clause& clause, Tokenizer tokens);
    void findAliases(const Clause& clause, Tokenizer tokens);
    void followCalls(const Clause& clause, Tokenizer tokens);
    void changeInPlace(const std::string& name, const CodeStatement& statement, bool isShared);

    std::string_view text_;
    const Dialect& dialect_;
    Variables& variables_;
    std::vector<Block> blocks_;
    std::size_t indent_ = 0;
    bool isFirst_ = true;
    std::map<std::string, Function> functions_;
    std::multimap<std::string, std::string> aliases_; ///< each pair both ways round
    std::map<std::string, int> mentions_;             ///< counted when first asked for
};

} // namespace aitken

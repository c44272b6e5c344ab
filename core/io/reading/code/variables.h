#pragma once

#include "core/io/reading/code/array.h"
#include "core/io/reading/text/named_matrices.h"

#include <deque>
#include <functional>
#include <unordered_map>

namespace aitken {

/// A statement, for messages.
struct CodeStatement {
    std::string_view text;
    int line = 0;
};

/// The row and the column that an assignment sets, from 0. An absent index stands for all.
using Indices = std::vector<std::optional<int>>;

/// What the statements so far have left in each variable: numbers, or the reason why they are not known.
class Variables {
public:
    explicit Variables(ReadContext& context) : context_(context) {}

    /// At a console a second try replaces the first. In a file, two matrices of one name are refused.
    void allowReplacing() { mayReplace_ = true; }
    /// A loop or a branch has begun, so later statements may run many times, or never.
    void enterControl() { ++controls_; }

    /// The name may be empty.
    void assign(const std::string& name, Array value, Source source, const CodeStatement& statement);
    /// False if it is not certain what that does.
    bool assignPart(const std::string& name, Indices indices, const Array& value,
                    const CodeStatement& statement);
    void markComputed(const std::string& name, const CodeStatement& statement);
    /// The variable is given a list that cannot be read, for this reason.
    void markDamaged(const std::string& name, const CodeStatement& statement, const std::string& reason);

    /// The last value that was known, without later changes to its entries; null if there is none.
    const Array* find(const std::string& name) const;
    /// Scalar if there is none.
    Array::Rank rankOf(const std::string& name) const {
        return find(name) ? find(name)->rank : Array::Rank::Scalar;
    }
    bool holdsArray(const std::string& name) const { return rankOf(name) != Array::Rank::Scalar; }
    std::optional<Array> valueOf(const std::string& name);
    void mention(const std::string& name) { variable(name); }
    bool isMentioned(const std::string& name) const { return byName_.contains(name); }

    /// Throws InputError if the numbers of A or b are not known.
    ParsedSystem system(const std::function<bool(std::string_view name)>& isUsed);

private:
    struct Variable {
        std::string name;
        std::optional<Array> value; ///< the last that was known
        std::map<Cell, std::pair<double, std::string>>
            changes;         ///< not yet in the value, each with its fraction
        std::string failure; ///< why the value is not known now; empty if it is
        Source source = Source::Written;
        CodeStatement statement;
        int controls = 0; ///< controls_ when it was last assigned whole
        bool isDamaged = false;
        bool failsInLoop = false; ///< as an iterate does, which leaves the start what it was
    };

    Variable& variable(const std::string& name);
    static void applyChanges(Variable& variable);

    ReadContext& context_;
    std::deque<Variable> variables_; ///< in the order of the text
    std::unordered_map<std::string, Variable*> byName_;
    Variable* latest_ = nullptr; ///< the variable that a list in brackets of its own would continue
    int controls_ = 0;
    bool mayReplace_ = false;
};

} // namespace aitken

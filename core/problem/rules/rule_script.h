#pragma once

#include "core/problem/constants/constants.h"
#include "core/problem/matrix/linear_system.h"
#include "core/problem/rules/subscripts.h"

#include <functional>

namespace aitken {

inline constexpr int maxRuleSize = 1'000'000;
inline constexpr int maxRuleEntries = 10'000'000; ///< that its lines set

/// What a rule comes to.
struct RuleResult {
    LinearSystem system;
    Vector start; ///< empty if no line gives one
    std::vector<Constant> constants;
};

/// A line such as a(i,i-1) = -1, with its indices and its value as formulas.
struct EntryLine {
    Statement statement;
    Subscripted target;
};

/// What the two forms of a rule share: constants, helper functions, the size and the start.
class RuleScript {
public:
    /// Takes the lines for which `isOwn` is false. `letters` are the indices.
    RuleScript(Script& script, std::vector<std::string> letters,
               const std::function<bool(const Statement&)>& isOwn);
    RuleScript(const RuleScript&) = delete;

    /// With the letters as its first variables, after any that the scope has. Throws LineError.
    formula::Tokens resolved(formula::TokenSpan tokens, int line, formula::Scope& scope);
    formula::Scope scope() const { return definitions_->scope; }
    /// Of a formula without letters, which must be whole. What it rests on is then a size.
    int wholeValueOf(formula::TokenSpan tokens, int line);
    double valueOf(formula::TokenSpan tokens, int line);

    /// n or N, if a line gives it. Throws LineError if it is no size.
    std::optional<int> givenSize();
    /// Lines such as T0 = 100, which count as used from now on.
    std::map<int, double> numbered(const std::string& name);

    /// The entries that the lines set, for letters from `first`, of which later ones replace earlier ones.
    /// Indices count from `first` too. Throws LineError for an entry that has no value.
    std::vector<MatrixEntry> entriesOf(std::span<const EntryLine> lines, int first, int size);
    Vector vectorOf(std::span<const EntryLine> lines, int first, int size);

    /// Refuses lines that nothing uses.
    RuleResult finish(LinearSystem system, int first);

private:
    formula::Tokens withCalls(formula::TokenSpan tokens) const;

    Script& whole_;
    Script script_; ///< its own lines
    std::vector<std::string> letters_;
    std::vector<EntryLine> starts_;
    std::optional<Definitions> definitions_;
    formula::NameSet sizes_;
    formula::NameSet ends_;
};

/// Throws LineError if it is past the limit.
void checkRuleSize(double unknowns, double entries, int line);

} // namespace aitken

#pragma once

#include "core/problem/formula/formula.h"
#include "core/problem/formula/script.h"

// What the statements of a script are for. Each is a function, gives numbers, or is an equation.

namespace aitken {

inline constexpr int maxDefinitions = 100;

/// Whether the word is a usual name for a tolerance, a count or ω.
bool namesSetting(std::string_view word);
/// x0, x⁽⁰⁾, "initial guess" and the like.
bool namesStart(std::string_view word);

/// What to do with a line that gives numbers to a name which nothing uses.
enum class UnusedLines { Refuse, Skip, AreStart };

/// The refusal of a line that nothing uses.
class UnusedLine : public LineError {
public:
    UnusedLine(const Statement& statement, const std::string& sentence)
        : LineError(statement.line, sentence), source(statement.source) {}
    std::string_view source;
};

using Statements = std::vector<const Statement*>;

[[noreturn]] void failGivenTwice(int line, std::string_view name);
/// Throws LineError if this statement, after so many others, is past the limit.
void checkDefinitionCount(int earlier, const Statement& statement);

/// Throws UnusedLine for words that may change the problem, unless the choice is to skip them. `remedy` is a
/// line that would say the same.
void refuseWords(const Statement& words, std::string_view remedy, UnusedLines unused,
                 std::vector<Remark>& remarks);

/// Whether another function or an equation names it.
bool isCalled(const Script& script, const Statement& function);

class Definitions {
public:
    /// No constant can depend on the `variables`. The script must outlive this, and is told what was assumed.
    /// Throws LineError.
    explicit Definitions(Script& script, std::span<const std::string> variables = {});

    Statements functions;
    Statements assignments; ///< those that give one name numbers, or formulas of other such names
    Statements equations;
    formula::Scope scope; ///< with the functions, and the assignments that are one number each

    /// Those of the assignments that the scope has been asked for, or that these rest on.
    Statements usedAssignments() const;
    /// The same, which become variables of the scope. Appends their `values`. Throws LineError.
    Statements makeConstantsVariables(Vector& values);
    /// Whether another assignment names it. That one is then used, or is refused itself.
    bool isNeeded(const Statement& assignment) const;
    /// Throws LineError.
    Vector valuesOf(const Statement& assignment, std::vector<Remark>* remarks = nullptr) const;
    /// Skips a setting. Otherwise throws UnusedLine, unless the choice is to skip it.
    static void leaveOut(const Statement& statement, UnusedLines unused, std::vector<Remark>& remarks);

private:
    std::map<const Statement*, formula::NameSet> needs_; ///< the constants that each assignment names
    formula::NameSet needed_;                            ///< all of those
};

/// The formula of a statement's right side. Throws LineError.
struct TypedFormula {
    TypedFormula(const Statement& statement, formula::Scope& scope, std::vector<Remark>& remarks);

    formula::Tokens tokens;
    Formula formula;
};

/// Says what was assumed in reading the formula, unless that has been said.
void addAssumptions(const Formula& formula, int line, std::vector<Remark>& remarks);

/// A text as the user typed it, which may be unfinished, and what it means.
struct TypedText {
    std::string text;
    std::string fault;      ///< why it cannot be read
    int faultyLine = 0;     ///< from 1; 0 if no one line is at fault
    std::string assumption; ///< the first thing that was skipped or assumed

protected:
    explicit TypedText(std::string typed) : text(std::move(typed)) {}

    /// `read` takes the script.
    template <class Read>
    auto attempt(Read read, Script (*split)(std::string_view) = readScript)
        -> std::optional<decltype(read(std::declval<Script&>()))> {
        try {
            Script script = split(text);
            auto meaning = read(script);
            if (!script.remarks.empty())
                assumption = script.remarks.front().text();
            return meaning;
        } catch (const LineError& error) {
            fault = error.what();
            faultyLine = error.line;
        } catch (const InputError& error) {
            fault = error.what();
        }
        return std::nullopt;
    }
};

} // namespace aitken

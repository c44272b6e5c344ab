#pragma once

#include "core/base/input_error.h"
#include "core/problem/formula/names.h"
#include "core/problem/formula/prose.h"

// A text of typed mathematics as statements: what systems, iterations and sequences are all read from.

namespace aitken {

/// What is wrong with one line of a text.
class LineError : public InputError {
public:
    LineError(int number, const std::string& sentence)
        : InputError(Message::tr("Line %1: %2", "%2 is a whole sentence").arg(number, sentence)),
          line(number) {}
    int line; ///< from 1
};

/// Runs the action, and puts the line's number before any complaint.
template <class Action>
auto onLine(int line, Action action) {
    try {
        return action();
    } catch (const LineError&) {
        throw;
    } catch (const InputError& error) {
        throw LineError(line, error.what());
    }
}

/// left = right. It points into the text.
struct Statement {
    int line = 1;
    std::string_view source;
    formula::Tokens left; ///< empty if there is no equals sign; only the name of a function
    formula::Tokens right;
    std::vector<std::string> parameters; ///< of a function
    bool isStart = false;                ///< it follows words such as "Initial guess:"
    bool isRange = false;                ///< it was n ≥ 0 or n = 0, 1, 2, …, and holds the first value

    /// The name that stands alone on the left; empty if there is none.
    const std::string& name() const;
    std::optional<int> step() const { return left.size() == 1 ? left[0].step : std::nullopt; }
    /// In plain text that reads the same.
    std::string spelt(std::string_view counter) const;
};

/// Something that was skipped or assumed.
struct Remark {
    int line = 1;
    std::string_view skipped;
    std::string sentence; ///< if nothing was skipped

    /// With the number of its line.
    std::string text() const;
};

struct Script {
    std::vector<Statement> statements;
    formula::Notation notation;
    std::vector<Remark> remarks;
    std::vector<Statement> prose;                       ///< titles, and the words that lead to a formula
    std::vector<std::pair<int, formula::Place>> places; ///< each with its line
    bool hasLoop = false; ///< a program's, which steps its lines as they are written
};

/// Takes labels, words and the functions of programming languages off a text. Throws LineError.
Script readScript(std::string_view text);
Script readScript(std::vector<formula::TokenLine> lines);

/// The same, with the names still in pieces.
Script splitScript(std::string_view text);

/// Finds the notation of statements whose names are still in pieces, and joins those. Throws LineError.
void joinNames(Script& script);

} // namespace aitken

#pragma once

#include "core/base/input_error.h"
#include "core/problem/formula/formula.h"

#include <optional>

// A text of lines such as `r = 3.2` and `x_{n+1} = r x_n (1 - x_n)`: what iterations and sequences are typed
// as.

namespace aitken {

/// What is wrong with one line of such a text.
class LineError : public InputError {
public:
    LineError(int number, const std::string& sentence)
        : InputError(Message::tr("Line %1: %2", "%2 is a whole sentence").arg(number, sentence)),
          line(number) {}
    int line; ///< from 1
};

/// What stands between two line ends or semicolons, without its remark.
struct TypedLine {
    std::string text;
    int line = 1;
};

inline constexpr int maxDefinitions = 100;

/// Those that are not blank.
std::vector<TypedLine> typedLinesOf(std::string_view text);

/// The index of a term, as in xₙ₊₁.
struct StepMark {
    char counter = 'n'; ///< 0 for the words "new" and "old"
    int offset = 0;
    bool isRunTogether = false; ///< xn+1, as it is copied from a page
};

/// Removes a mark such as `_n`, `_{n+1}`, `^(k)`, `(n-1)`, `[n]` or `_old` from the start of the text.
std::optional<StepMark> takeStepMark(std::string_view& text, char counter);

/// name = formula, name(arguments) = formula, or name_mark = formula.
struct Definition {
    int line = 1;
    std::string name;
    std::vector<std::string> arguments; ///< `s(n)` has both an argument and a mark
    std::optional<StepMark> mark;
    std::string formula; ///< in which x₁, x_1 and x_{1} are all spelt x1, and xₙ is x_(n)

    bool isPlain() const { return arguments.empty() && !mark; }
    /// Throws LineError.
    Formula read(std::span<const std::string> variables) const;
};

/// Absent if it has no equals sign. Throws LineError if its left side is not a name.
std::optional<Definition> definitionIn(const TypedLine& typed);

/// A text as the user typed it, which may be unfinished, and what it means.
struct TypedText {
    std::string text;
    std::string fault;  ///< why it cannot be read
    int faultyLine = 0; ///< from 1; 0 if no one line is at fault

protected:
    explicit TypedText(std::string typed) : text(std::move(typed)) {}

    template <class Read>
    auto attempt(Read read) -> std::optional<decltype(read(text))> {
        try {
            return read(text);
        } catch (const LineError& error) {
            fault = error.what();
            faultyLine = error.line;
        } catch (const InputError& error) {
            fault = error.what();
        }
        return std::nullopt;
    }
};

/// Names with fixed values.
struct Constants {
    std::vector<std::string> names;
    Vector values;

    std::optional<double> valueOf(std::string_view name) const;
};

/// Removes the plain definitions that use no name but each other's, and works them out. Those that define one
/// of the `variables` stay. Throws LineError.
Constants takeConstants(std::vector<Definition>& definitions, const std::vector<std::string>& variables);

} // namespace aitken

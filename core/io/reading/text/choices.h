#pragma once

#include "core/problem/formula/definitions.h"
#include "core/problem/problem_kind.h"

#include <functional>
#include <set>

namespace aitken {

/// One way to read something that a text leaves open.
enum class Interpretation {
    AsWritten,
    Transposed,
    FirstRowIsSkipped,
    FirstRowIsEquation,
    LastRowIsStart,
    LastRowIsRightHandSide,
    LastRowIsSkipped,
    LastRowIsEquation,
    MarginIsCoordinates,
    MarginIsTemperatures,
    SquareIsSystem,
    SquareIsEigenproblem,
    HiddenAreSkipped,
    HiddenAreRead,
    UnusedIsSkipped,
    UnusedIsStart,
};

/// What a button that chooses it says.
Label buttonFor(Interpretation interpretation);

/// The user's answers to what a text leaves open.
struct ReadOptions {
    std::set<Interpretation> preferred;
    std::string
        sheet; ///< a workbook's, by name or by number from 1; empty for the first that holds a problem
    bool passesFaultySheets = false; ///< for a window, which shows the fault beside the choice of sheet
    std::optional<ProblemKind> kind; ///< the content decides if it is absent
};

/// Is told the share of a workbook that has been read, and may throw to end the reading. May be empty.
using ReadProgress = std::function<void(double)>;

/// Another reading of the same text.
struct Alternative {
    Interpretation change;
    ReadOptions options;
};

/// Settles what a text leaves open, and keeps the readings that were passed over.
class Choices {
public:
    Choices() = default;
    explicit Choices(ReadOptions options) : options_(std::move(options)) {}

    /// Of the readings that the text allows, the one that the user prefers, or else the first. The others
    /// become alternatives.
    Interpretation choose(const std::vector<Interpretation>& possible);
    bool prefers(Interpretation reading) const { return options_.preferred.contains(reading); }
    UnusedLines unusedLines() const;
    const std::vector<Alternative>& alternatives() const { return alternatives_; }

private:
    ReadOptions options_;
    std::vector<Alternative> alternatives_;
};

} // namespace aitken

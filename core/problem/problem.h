#pragma once

#include "core/problem/matrix/linear_system.h"
#include "core/problem/plate/plate.h"
#include "core/problem/problem_kind.h"

#include <compare>
#include <map>

namespace aitken {

#define AITKEN_DECLARE_SUBJECT(kind, Subject, stem) struct Subject;
AITKEN_KINDS(AITKEN_DECLARE_SUBJECT)

struct TypedRule;

inline constexpr int minSheetSize = 2;   ///< unknowns that the editable grid holds
inline constexpr int maxSheetSize = 200; ///< larger systems are shown as a pattern

/// A place in the sheet [A | b | x₀], from 0. With n unknowns, b is column n and x₀ is column n + 1.
struct Cell {
    int row = 0;
    int column = 0;
    auto operator<=>(const Cell&) const = default;
};

enum class StartKind {
    Constant,
    Noise,
    List,
    Formula,  ///< in the index i, from 1, and the size n
    Automatic ///< until the user gives one: the constant, unless the kind of problem knows better
};

/// How x₀ is made.
struct Start {
    StartKind kind = StartKind::Constant;
    double value = 0;       ///< the constant; noise is uniform between −value and value
    std::uint32_t seed = 1; ///< of the noise
    Vector values;          ///< the list
    std::string formula;
    bool operator==(const Start&) const = default;
};

/// Throws InputError if a list has another length, or a formula has no value.
Vector startVector(const Start& start, int unknowns);

/// A x = λ x.
struct Eigenproblem {
    LinearSystem sheet; ///< whose b means nothing
};

/// The shares that each state passes on, by rows or by columns. Its damping is among the problem's constants.
struct MarkovChain {
    LinearSystem sheet; ///< whose b means nothing
};

template <class Unused, class... Subjects>
using SharedOneOf = std::variant<std::shared_ptr<const Subjects>...>;
#define AITKEN_LIST_SUBJECT(kind, Subject, stem) , Subject

/// What the user edits. The large parts are shared and never changed, so a copy is cheap.
struct Problem {
    SharedOneOf<void AITKEN_KINDS(AITKEN_LIST_SUBJECT)> subject;
    Start start;
    /// What was typed into the sheet's cells, where the number alone would lose it: a fraction, or text
    /// that is no number. The value of the latter is NaN.
    std::map<Cell, std::string> typed;
    std::string constants;                 ///< the lines that give those which the cells name
    std::shared_ptr<const TypedRule> rule; ///< that the sheet's numbers come from, if they do

    static Problem of(LinearSystem system);
    static Problem of(Plate plate);
    static Problem ofIteration(std::string text);
    static Problem ofSequence(std::string text);
    static Problem ofEquation(std::string text);
    static Problem of(MarkovChain chain, double damping);
    /// It starts from ones, if those will do.
    static Problem of(Eigenproblem eigenproblem);

    ProblemKind kind() const { return static_cast<ProblemKind>(subject.index()); }
    // Each is null for any other kind.
    const LinearSystem* system() const { return as<LinearSystem>(); }
    const Plate* plate() const { return as<Plate>(); }
    const TypedIteration* iteration() const { return as<TypedIteration>(); }
    const TypedSequence* sequence() const { return as<TypedSequence>(); }
    const Eigenproblem* eigenproblem() const { return as<Eigenproblem>(); }

    const TypedEquation* equation() const { return as<TypedEquation>(); }
    const MarkovChain* chain() const { return as<MarkovChain>(); }

    /// The numbers of a kind that is edited in the sheet; otherwise null.
    const LinearSystem* sheet() const {
        return eigenproblem() ? &eigenproblem()->sheet : chain() ? &chain()->sheet : system();
    }
    /// Keeps the kind, and drops any rule.
    void setSheet(LinearSystem numbers);

    /// Equal only if they share the same subject.
    bool operator==(const Problem&) const = default;

    /// For a kind's own code. Null for any other kind.
    template <class Subject>
    const Subject* as() const {
        const auto* held = std::get_if<std::shared_ptr<const Subject>>(&subject);
        return held ? held->get() : nullptr;
    }
    template <class Subject>
    std::shared_ptr<const Subject> shared() const {
        return std::get<std::shared_ptr<const Subject>>(subject);
    }
};

template <>
std::span<const Named<StartKind>> choices();

} // namespace aitken

#pragma once

#include "core/methods/method.h"
#include "core/run/run.h"

// A sweep and its extrapolations taken apart into the arithmetic that one would do by hand.

namespace aitken {

/// Whether each iterate is the result of one plain sweep or step, and so can be worked by hand.
bool canBeWorked(const Settings& settings);

/// One unknown's turn. SSOR gives each a second, on its way back.
struct Visit {
    int unknown = 0;
    bool backward = false;
    bool operator==(const Visit&) const = default;
};

/// The turns of one sweep, in order.
std::vector<Visit> visitsOf(const Model& model, const Settings& settings);
std::vector<Visit> visitsOf(const Iteration& iteration, const Settings& settings);

/// Where a value that an update reads comes from.
enum class Age {
    Old,     ///< the sweep before
    Halfway, ///< SSOR's pass forward
    New,     ///< this sweep
    Held     ///< a plate's node of fixed temperature
};

struct Operand {
    std::string name;
    double value = 0;
    Age age = Age::Old;
};

struct Term {
    double weight = 0; ///< −a_ij: the term has crossed the equals sign
    Operand operand;
};

/// result = (1 − ω) previous + ω (constant + Σ weight · value) / diagonal.
/// A plate's equation is scaled and has its held neighbours written out, as in the textbooks.
struct Update {
    Operand previous;
    Operand result;
    double omega = 1;
    double constant = 0;
    std::vector<Term> terms;
    double diagonal = 1;
};

/// Σ weight · value over the terms of that age.
double sumOf(const Update& update, Age age);

/// result = terms[0] + difference / (1 − ratio), from three successive terms of the order below.
struct Extrapolation {
    std::array<double, 3> terms{};
    int firstIndex = 0; ///< the row of the table that holds terms[0] and the result
    int stride = 1;     ///< from one term's row to the next
    double difference = 0;
    double nextDifference = 0;
    double ratio = noValue;
    double result = 0;
    bool isSummed = true; ///< false where a denominator is zero, and the newest term is kept
};

/// The sweep that leads from one iterate to the next.
class WorkedSweep {
public:
    /// Of a run that `canBeWorked`, by replaying it. No sweep leads to the start, so 0 gives the first.
    WorkedSweep(const Run& run, int sweep, const Cancellation& cancellation = {});

    const Setup& setup() const { return setup_; }
    /// Only of a problem that is linear, as `update` is.
    const Model& model() const { return setup_.analysis().model(); }
    const Settings& settings() const { return settings_; }
    const History& history() const { return history_; }
    int number() const { return number_; }
    const std::vector<Visit>& visits() const { return visits_; }
    /// Its place in `visits()`; 0 if the sweep has no such turn.
    int placeOf(Visit visit) const;

    /// What an unknown holds once that many turns have been taken.
    Operand valueAfter(int turns, int unknown) const;
    Update update(int place) const;
    /// Absent unless it is a step of steepest descent or conjugate gradients that has moved.
    const std::optional<Descent>& descent() const { return descent_; }
    /// The direction p of that step.
    Vector direction() const;
    /// The newest term of that order of Aitken's ladder; absent if it has none.
    std::optional<Extrapolation> extrapolation(int order, int unknown) const;

private:
    void addPlateTerms(Update& update, int unknown, int turnsSeen) const;

    Setup setup_;
    Settings settings_;
    History history_;
    int number_;
    std::vector<Visit> visits_;
    std::vector<int> forwardPlace_; ///< by unknown
    Vector before_;
    Vector halfway_; ///< empty unless the method is SSOR
    Vector after_;
    std::optional<Descent> descent_;
    std::vector<std::shared_ptr<const Frame>> frames_; ///< of the last three iterates that the ladder was fed
};

} // namespace aitken

#pragma once

#include "core/analysis/iteration.h"
#include "core/base/required.h"
#include "core/methods/method.h"
#include "core/problem/constants/constants.h"

class QJsonObject;
class QString;

namespace aitken {

class JsonValue;
enum class Patience;
enum class Warning;
struct Ending;
struct Estimates;
struct ProblemText;
struct Remedy;
struct Results;
struct Run;
struct Setup;

/// What a kind of problem offers. The rest of the program asks this, and never which kind it has. A function
/// that a kind has no use for is given as null, where its comment allows that.
struct KindInfo {
    Required<const char*> name; ///< in documents and on the command line
    Required<Label> label;
    Required<bool> isLinear; ///< it comes to A x = b
    /// Its step is a nonlinear map, which can fall into a cycle or converge faster than linearly.
    Required<bool> isNonlinear;
    /// Its iterates are given in advance. They have no start, leave no residual, and can only be watched.
    Required<bool> termsAreGiven;

    // The problem.

    Required<Problem (*)()> first; ///< what a new document holds
    /// The unknowns, or a plate's nodes; 0 while it is too unfinished to tell.
    Required<int (*)(const Problem&)> roughSize;
    /// Null for a problem that is not typed. May be null.
    Required<const TypedText* (*)(const Problem&)> text;
    /// The same problem with another text, or if it has none, with other lines for its constants.
    Required<Problem (*)(const Problem&, std::string text)> retyped;
    /// Those that it uses. None while its text has a fault.
    Required<std::vector<Constant> (*)(const Problem&)> constants;
    /// A name that it uses and that could be added as a constant. May be null.
    Required<std::optional<std::string> (*)(const Problem&)> missingName;
    Required<std::string (*)(const Problem&)> toDocument;
    Required<Problem (*)(const JsonValue&)> fromDocument;

    // The run.

    Required<bool (*)(const MethodInfo&)> suits;
    /// Does what `makeSetup` promises.
    Required<Setup (*)(const Problem&, const Settings&, const Cancellation&)> setUp;
    /// Does what `findRemedies` promises.
    Required<std::vector<Remedy> (*)(const Setup&, const Settings&, Patience, const Cancellation&)> remedies;
    /// Another problem that the user may have meant. May be null.
    Required<std::optional<Problem> (*)(const Problem&)> otherReading;
    /// Estimates of a number that is none of the unknowns, from a run that kept its checkpoints. May be null.
    Required<std::shared_ptr<const Estimates> (*)(const Run&, const Cancellation&)> follow;
    /// A reason of its own not to trust the answer. May be null.
    Required<std::optional<Warning> (*)(const Results&)> warning;

    // Its sentences, in plain text. But for the first, each may be null or empty where the usual ones will
    // do.

    Required<ProblemText (*)(const Problem&)> writtenOut;
    Required<QString (*)(const Diagnosis&, const Settings&)> outlookText;
    Required<QString (*)(const Ending&, const Results&)> endingText;
    Required<QString (*)(const Results&)> answerText; ///< follows the ending
    Required<QString (*)(Warning, const Results&)> warningText;
    Required<Label> troubleText; ///< why Aitken finds no single ratio

    // Its own keys in the JSON of `solve` and of `analyse`. Each may be null.

    Required<void (*)(const Results&, QJsonObject&)> reportRun;
    Required<void (*)(const Diagnosis&, QJsonObject&)> reportDiagnosis;
};

const KindInfo& infoOf(ProblemKind kind);
inline const KindInfo& kindOf(const Problem& problem) {
    return infoOf(problem.kind());
}

/// Null for a problem that is not typed.
const TypedText* typedTextOf(const Problem& problem);
/// The text that gives its constants: what was typed, or else their own lines.
const std::string& definitionsOf(const Problem& problem);
/// Whether both are typed alike, and have one start.
bool isSameFormula(const Problem& a, const Problem& b);
/// Whether it is typed with one unknown, or is too unfinished to tell.
bool hasOneFormula(const Problem& problem);

} // namespace aitken

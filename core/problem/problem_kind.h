#pragma once

#include "core/base/names.h"

namespace aitken {

// A row gives a kind its enumerator, the type of what the user edits, and the stem of its two records' names.
#define AITKEN_KINDS(ROW)                                                                                    \
    ROW(System, LinearSystem, system)                                                                        \
    ROW(Plate, Plate, plate)                                                                                 \
    ROW(Iteration, TypedIteration, iteration)                                                                \
    ROW(Sequence, TypedSequence, sequence)                                                                   \
    ROW(Eigenproblem, Eigenproblem, eigenproblem)                                                            \
    ROW(Equation, TypedEquation, equation)                                                                   \
    ROW(Chain, MarkovChain, chain)

#define AITKEN_KIND_ENUMERATOR(kind, Subject, stem) kind,
enum class ProblemKind { AITKEN_KINDS(AITKEN_KIND_ENUMERATOR) };

template <>
std::span<const Named<ProblemKind>> choices();

} // namespace aitken

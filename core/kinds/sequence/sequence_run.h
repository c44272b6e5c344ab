#pragma once

#include "core/run/scouting.h"

namespace aitken {

Setup setUpSequence(const Problem& problem, const Settings& settings, const Cancellation& cancellation);
std::vector<Remedy> remediesOfSequence(const Setup& setup, const Settings& settings, Patience patience,
                                       const Cancellation& cancellation);

} // namespace aitken

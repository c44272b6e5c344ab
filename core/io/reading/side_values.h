#pragma once

#include "core/io/reading/equation_text.h"
#include "core/io/reading/parsed_system.h"

#include <map>

// Lines such as "x0 = 1, y0 = 2" or "tol = 0.001", which an exercise gives beside its equations.

namespace aitken {

/// Whether the word is a usual name for a tolerance, a count or ω.
bool namesSetting(std::string_view word);

/// Whether it only gives numbers to names.
bool givesNumbers(std::string_view equation);

/// The start, as far as it has been found.
struct GivenStart {
    int line = 0;                        ///< 0 if there is none
    std::map<std::string, double> named; ///< by the keys of the unknowns
    Vector listed;                       ///< in the order of the columns; one value stands for all

    /// Throws InputError if a list has another length.
    ParsedMatrix column(const std::vector<std::string>& keys, Warnings& warnings) const;
};

/// Removes them from the equations. `keys` are those of the unknowns in the equations that give no numbers.
GivenStart takeSideValues(std::vector<EquationText>& equations, const std::set<std::string>& keys,
                          Warnings& warnings);

} // namespace aitken

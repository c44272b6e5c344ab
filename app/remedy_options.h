#pragma once

#include "app/study_options.h"
#include "core/run/remedies.h"

class QJsonObject;

namespace aitken {

/// With their orders of equations counted from the file's, and without repeats.
std::vector<Remedy> countedFromFile(std::vector<Remedy> found, const Request& request);

/// Adds "remedies", and for each the words after FILE that make `solve` repeat it.
void addRemedies(QJsonObject& object, const std::vector<Remedy>& remedies, const Problem& problem,
                 const Arguments& arguments);

} // namespace aitken

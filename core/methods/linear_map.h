#pragma once

#include "core/methods/iteration_map.h"
#include "core/problem/model.h"
#include "core/study/settings.h"

namespace aitken {

/// The settings' method at work on the model's equations, in the settings' precision.
AnyIterationMap makeLinearMap(const Model& model, const Settings& settings);

} // namespace aitken

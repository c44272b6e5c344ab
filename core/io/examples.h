#pragma once

#include "core/study/study.h"

#include <QString>

namespace aitken {

struct Example {
    QString name; ///< the file's name in resources/examples, without .aitken
    Study study;
};

/// The paper's examples in its order, and then the rest by name.
const std::vector<Example>& examples();

/// Throws InputError, listing the names, if there is no such example.
Study loadExample(const QString& name);

} // namespace aitken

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

/// For a study whose problem has been changed. An example's title and notes would no longer be true of it, so
/// they go, and what the user wrote stays. `opened` is the study as it was before any edit.
void dropExampleText(Study& study, const Study& opened);

} // namespace aitken

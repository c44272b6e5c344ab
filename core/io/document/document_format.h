#pragma once

#include "core/study/study.h"

#include <QByteArray>

// The .aitken format: JSON that people can read and write, and from which every number comes back exactly.

namespace aitken {

QByteArray toDocument(const Study& study);

/// Throws InputError for a damaged or newer document. Unfinished work, such as a zero on the diagonal, a
/// bad formula or a cell that holds no number, opens as it was saved.
Study fromDocument(const QByteArray& document);

} // namespace aitken

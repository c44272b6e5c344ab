#pragma once

#include "core/classroom/marking.h"

#include <QStringList>

namespace aitken {

struct WorkReading {
    WrittenWork work;
    std::vector<QStringList> texts; ///< of the entries, shaped like the work
};

/// Iterates, a sweep to a row and an unknown to a column. Headings, a first column of sweep numbers and a
/// first row that repeats `start` may be there too; a row numbered 0 replaces `start`. `due` is the true
/// first iterate, or its beginning, which settles whether a leading 1 is a value. Throws InputError.
WorkReading readWrittenWork(const QString& text, const Vector& start, const Vector& due = {});

} // namespace aitken

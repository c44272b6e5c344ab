#pragma once

#include "core/io/document/lesson.h"

#include <QLockFile>

namespace aitken {

/// Keeps the lesson that is being written on disk until this is destroyed, so that only a crash leaves it
/// there. Of two windows that write lessons, the first has it.
class DraftCopy {
public:
    DraftCopy();
    DraftCopy(const DraftCopy&) = delete;
    DraftCopy& operator=(const DraftCopy&) = delete;
    ~DraftCopy() { remove(); }

    /// The file that a crash has left. Empty if there is none.
    QString leftover() const;
    /// Throws InputError.
    void keep(const Lesson& draft);
    void remove();

private:
    QString path_;
    QLockFile lock_;
};

} // namespace aitken

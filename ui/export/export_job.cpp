#include "ui/export/export_job.h"

#include "core/io/file_writer.h"

namespace aitken {

Output& Output::operator+=(const Output& more) {
    files.insert(files.end(), more.files.begin(), more.files.end());
    remarks += more.remarks;
    return *this;
}

void Output::write() const {
    // So that a sheet is not replaced when its key cannot be.
    for (const File& file : files)
        checkDestination(file.path);
    for (const File& file : files)
        writeFile(file.path, file.bytes);
}

void ExportContext::report(double done, double total) const {
    cancellation.check();
    onProgress(done / total);
}

ExportContext ExportContext::part(double from, double to) const {
    return {cancellation, [from, to, whole = onProgress](double share) { whole(from + share * (to - from)); },
            onMainThread};
}

} // namespace aitken

#include "ui/export/export_job.h"

#include "core/io/writing/file_writer.h"

namespace aitken {

Output& Output::operator+=(const Output& more) {
    files.insert(files.end(), more.files.begin(), more.files.end());
    remarks += more.remarks;
    return *this;
}

void Output::write() const {
    std::vector<std::shared_ptr<PendingFile>> pending;
    for (const File& file : files) {
        pending.push_back(file.written ? file.written : std::make_shared<PendingFile>(file.path));
        pending.back()->append(file.bytes);
    }
    for (const auto& file : pending)
        file->commit();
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

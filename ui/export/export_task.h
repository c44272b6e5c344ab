#pragma once

#include "ui/export/export_job.h"

class QWidget;

namespace aitken {

/// Runs the job on a thread of its own, and writes its files. If that takes long, a small window shows its
/// progress and offers Cancel. `say` is then told how it went, beginning with `success` if it went well.
void startExport(QWidget& owner, const QString& title, ExportJob job, const QString& success,
                 std::function<void(const QString&)> say);

/// The same job, which first refuses if one of its files is the one that is open, or any document or lesson.
ExportJob sparing(const QString& openFile, const QStringList& paths, ExportJob job);

} // namespace aitken

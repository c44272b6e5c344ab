#pragma once

#include "ui/export/export_job.h"

class QWidget;

namespace aitken {

/// Runs the job on a thread of its own, and writes its files. If that takes long, a small window shows its
/// progress and offers Cancel. `say` is then told how it went, beginning with `success` if it went well.
void startExport(QWidget& owner, const QString& title, ExportJob job, const QString& success,
                 std::function<void(const QString&)> say);

} // namespace aitken

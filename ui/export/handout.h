#pragma once

#include "core/scene/scene.h"

#include <QByteArray>

namespace aitken {

/// A4 pages with the problem, the settings, the verdict, the plots and the start of the table.
QByteArray handoutPdf(const Scene& scene);

} // namespace aitken

#pragma once

#include "ui/style/theme.h"

#include <QRectF>

namespace aitken {

struct CycleStages;

/// The cycle's V with one stage marked, and that stage's error and waves. Stages count from 1, and 0 is the
/// start.
void paintCycle(QPainter& painter, const QRectF& bounds, const CycleStages& cycle, int stage,
                const Theme& theme);

} // namespace aitken

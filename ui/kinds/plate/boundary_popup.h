#pragma once

#include "core/problem/plate/plate.h"

#include <QString>

#include <functional>

class QPoint;
class QWidget;

namespace aitken {

class Workbench;

/// Edits an edge or a rim where it stands on the screen. Each change is passed on as it is made.
void openBoundaryPopup(QWidget& owner, const QPoint& corner, Workbench& workbench, const QString& title,
                       const Boundary& boundary, const std::function<void(const Boundary&)>& onChange);

void openEdgePopup(QWidget& owner, const QPoint& corner, Workbench& workbench, Side side);

} // namespace aitken

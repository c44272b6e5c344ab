#pragma once

class QWidget;

namespace aitken {

class Workbench;

/// The few settings that a class plays with, in one row: the method, ω, the order of extrapolation and the
/// constants.
QWidget* makePresentersSettings(Workbench& workbench);

} // namespace aitken

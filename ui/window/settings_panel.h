#pragma once

class QWidget;

namespace aitken {

class Document;
class Workbench;

/// The method, the extrapolation, the plate's grid and the notes. What does not apply is hidden, and what a
/// lesson seldom needs is folded under More.
QWidget* makeSettingsPanel(Workbench& workbench);

/// The choice of method alone, for a presentation.
QWidget* makeMethodBox(Document& document);

} // namespace aitken

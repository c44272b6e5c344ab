#pragma once

class QWidget;

namespace aitken {

class Sketcher;

/// The centre and the size of the selected shape, as numbers to type over. It is hidden while there is none.
QWidget* makeFrameFields(Sketcher& sketcher);

} // namespace aitken

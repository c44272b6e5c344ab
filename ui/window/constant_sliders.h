#pragma once

#include <Qt>

class QWidget;

namespace aitken {

class Document;

/// A box and a slider for each constant, between the ends of its range. It is hidden while there are none.
/// In a row, the ends are left out.
QWidget* makeConstantSliders(Document& document, Qt::Orientation orientation = Qt::Vertical);

} // namespace aitken

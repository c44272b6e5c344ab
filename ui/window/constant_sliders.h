#pragma once

class QWidget;

namespace aitken {

class Document;

/// A box and a slider for each constant, between the ends of its range. It is hidden while there are none.
QWidget* makeConstantSliders(Document& document);

} // namespace aitken

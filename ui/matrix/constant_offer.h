#pragma once

class QWidget;

namespace aitken {

class Document;

/// A button that adds as a constant a name that a cell uses, or else one of a plate's formulas. It is hidden
/// while there is none.
QWidget* makeConstantOffer(Document& document, bool isOfSheet);

} // namespace aitken
